import { fold } from '../../../src/fold.js';
import type { Figure, Findings } from './figures.js';
import { readSpan, type KeyRole } from './headings.js';
import { agesSaidIn, fromAttainedAges, settleSelectAges } from './select-ages.js';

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

/** What a sheet says of a select table's rows. */
export interface SelectRows {
  role: KeyRole;
  /** The durations are called service, as in tables of exits, whose custom is the attained age. */
  byService: boolean;
  /** The title and headings. */
  words: string;
}

/** Places each figure by age at entry and completed years, or by attained age if it is ultimate. */
export function placeSelect(cells: SelectCell[], rows: SelectRows, findings: Findings): Figure[] {
  const written = new Set(cells.flatMap(({ duration }) => duration.years ?? []));
  const first = written.has(0) ? 0 : 1;
  const period = Math.max(...written) - first + 1;
  const select = cells.flatMap(({ figure, duration: { years } }) =>
    years === undefined ? [] : { ...figure, duration: years - first },
  );
  const ultimate = (byAttained: boolean): Figure[] =>
    cells
      .filter(({ duration }) => duration.years === undefined)
      .map(({ figure, duration: { ahead }, attained }) => {
        return { ...figure, age: attained ?? figure.age + (byAttained ? 0 : (ahead ?? period)) };
      });
  let ages = rows.role === 'age' ? cells.find(({ duration }) => duration.shows)?.duration.shows : rows.role;
  if (findings.inputVersion === 2) ages ??= agesSaidIn(rows.words);
  const custom = rows.byService || cells.some(({ duration }) => duration.open) ? 'attained-age' : 'entry-age';
  ages ??= settleSelectAges(select, ultimate(true), { custom, ultimateByEntry: ultimate(false) }, findings);
  const byAttained = ages === 'attained-age';
  return [...(byAttained ? fromAttainedAges(select, findings) : select), ...ultimate(byAttained)];
}
