import { fold } from '../../src/fold.js';
import type { Figure, Findings } from './figures.js';
import { readSpan, type KeyRole } from './headings.js';

/** A select table's duration, as a column's heading or a row's cell gives it. */
export interface Duration {
  /** As written, so from 0 or from 1. The ultimate rates have none. */
  years?: number;
  /** For ultimate rates, how far their age is past the row's, if the heading says: 2 in qx+2. */
  ahead?: number;
  /** What the notation shows the row's age to be: q[x]+1 goes by age at entry, and q[x−1]+1 by attained age. */
  shows?: KeyRole;
  /** Written as "5+", the custom of tables by attained age. */
  open?: boolean;
}

const LONGEST_SELECT_PERIOD = 120;

export function readDuration(written: string): Duration | undefined {
  const text = fold(written)
    .replace(/[\s_(){}.]/g, '')
    .replace(/[−–]/g, '-');
  const select = /^(?:1,?000)?[qlp]\[x(-\d+)?\](?:\+(\d+))?$/.exec(text);
  if (select) {
    const [, back, years] = select;
    return years ? { years: Number(years), shows: back ? 'attained-age' : 'entry-age' } : { years: 0 };
  }
  const ultimate = /^(?:1,?000)?[qlp]x(?:\+(\d+))?$/.exec(text);
  if (ultimate) return { ahead: Number(ultimate[1] ?? 0), shows: ultimate[1] ? 'entry-age' : undefined };
  if (/^q?(ult|ultimate|ultima|ultimo|final)$/.test(text)) return {};
  const span = readSpan(text.replace(/^(durations?|duracao|dur|select|service|year|ano|q)/, ''));
  if (!span || span.band || span.from > LONGEST_SELECT_PERIOD) return undefined;
  return span.open ? { open: true } : { years: span.from };
}

/** A figure at its row's age, before it is known which age that is. */
export interface SelectCell {
  figure: Figure;
  duration: Duration;
  /** From a column of attained ages beside the ultimate rates. */
  attained?: number;
}

/** Places each figure by age at entry and completed years, or by attained age if it is ultimate. */
export function placeSelect(cells: SelectCell[], rows: KeyRole, byService: boolean, findings: Findings): Figure[] {
  const written = new Set(cells.flatMap(({ duration }) => duration.years ?? []));
  const first = written.has(0) ? 0 : 1;
  const period = Math.max(...written) - first + 1;
  const byAttained = (rows === 'age' ? meaningOfAge(cells, byService, findings) : rows) === 'attained-age';
  const placed = cells.map(({ figure, duration: { years, ahead }, attained }) => {
    if (years === undefined) return { ...figure, age: attained ?? figure.age + (byAttained ? 0 : (ahead ?? period)) };
    return { ...figure, age: figure.age - (byAttained ? years - first : 0), duration: years - first };
  });
  return placed.filter(({ age }) => age >= 0);
}

function meaningOfAge(cells: SelectCell[], byService: boolean, findings: Findings): KeyRole {
  const shown = cells.find(({ duration }) => duration.shows)?.duration.shows;
  if (shown) return shown;
  const attained = byService || cells.some(({ duration }) => duration.open);
  findings.warn({
    message: `The ages of this select table are taken as ${attained ? 'attained ages' : 'ages at entry'}.`,
    cure: 'To settle it, head their column entry_age or attained_age.',
  });
  return attained ? 'attained-age' : 'entry-age';
}
