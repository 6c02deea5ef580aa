import { fold } from '../../../src/fold.js';
import { say } from '../../messages/catalogue.js';
import { readNumbers } from '../input/read-numbers.js';
import type { Row } from '../input/read-sheets.js';
import { columnLetters } from '../workbook/layout.js';
import type { Findings } from './figures.js';
import { keyRole } from './headings.js';
import { textAt } from './layout.js';
import { stretchOf } from './lookup-entries.js';

/** Where a lookup table's keys and values are in a sheet. */
export interface LookupLayout {
  headings?: Row;
  body: Row[];
  /** The column of each key. In a grid, of the first alone: the second is in the headings. */
  keys: number[];
  values: number[];
  /** Of a grid: whether its corner says which key runs down. */
  grid?: { isNamed: boolean };
}

const filled = ({ cells }: Row): number[] => [...cells.keys()].filter((index) => cells[index].text);

function isNumber(row: Row, index: number): boolean {
  const { values, ambiguous } = readNumbers([row.cells[index]]);
  return Number.isFinite(values[0]) || ambiguous.length > 0;
}

const isNumberKey = (row: Row, index: number): boolean =>
  isNumber(row, index) || !!stretchOf({ text: textAt(row, index) });

const plain = (text: string): string => fold(text.replace(/\(.*\)/, '').replace(/[^\p{L}\p{M}\d]+/gu, ' '));

/** Which key a heading names, if any: in the same words, or else as "idade" names `age`. */
function keyNamed(heading: string, by: string[]): number | undefined {
  const same = by.findIndex((name) => plain(name) === plain(heading));
  if (same >= 0) return same;
  const role = keyRole(heading, 2);
  const alike = [...by.keys()].filter((key) => role && keyRole(by[key], 2) === role);
  return alike.length === 1 ? alike[0] : undefined;
}

export function headingOf(headings: Row | undefined, index: number): string {
  return textAt(headings, index) || columnLetters(index);
}

export function lookupLayout(rows: Row[], by: string[], column: string | undefined, findings: Findings): LookupLayout {
  const namesAll = (row: Row): boolean =>
    by.every((_, key) => row.cells.some(({ text }) => text && keyNamed(text, by) === key));
  const wide = rows.filter((row) => filled(row).length > 1);
  const top = wide.slice(0, 20).find(namesAll) ?? wide.at(0) ?? findings.refuse(say.lookup.oneColumn());
  const above = rows.slice(0, rows.indexOf(top));
  const lost = above.find((row) => filled(row).length === 1 && isNumber(row, filled(row)[0]));
  if (lost) findings.warn({ line: lost.line, ...say.lookup.note() });
  const body = withoutNotes(rows.slice(above.length + 1), findings);
  const used = [...new Set([top, ...body].flatMap(filled))].sort((one, other) => one - other);
  if (by.length === 2 && column === undefined) {
    const [first, ...across] = used;
    // The keys' names may have a row of their own, above the keys that run across.
    if (filled(top).length === 2 && body.length > 1 && !textAt(body[0], first) && !isNumberKey(top, filled(top)[1])) {
      const corner = filled(top).map((index) => textAt(top, index));
      return grid({ headings: body[0], body: body.slice(1), keys: [first], values: across }, corner, by, findings);
    }
    if (!namesAll(top) && isGrid(top, body, used, by, findings)) {
      const corner = textAt(top, first).split(/[\\/|×]| (?:x|by|por|vs) /i);
      return grid({ headings: top, body, keys: [first], values: across }, corner, by, findings);
    }
  }
  const isData = !namesAll(top) && column === undefined && isNumber(top, used.at(-1) as number);
  return list(isData ? { body: [top, ...body] } : { headings: top, body }, used, by, column, findings);
}

/** A source, a remark or a row of totals under the table. */
function withoutNotes(rows: Row[], findings: Findings): Row[] {
  const end = rows.findLastIndex((row) => filled(row).length > 1 || isNumberKey(row, filled(row)[0])) + 1;
  for (const row of rows.slice(end))
    findings.warn({ line: row.line, value: textAt(row, filled(row)[0]), ...say.lookup.note() });
  const last = rows[end - 1];
  if (end === 0 || !/^(total|totals|totais|soma|sum):?$/i.test(textAt(last, filled(last)[0])))
    return rows.slice(0, end);
  findings.warn({ line: last.line, ...say.tableSheet.totals() });
  return rows.slice(0, end - 1);
}

/** A list of two keys repeats its first, and a grid does not. */
function isGrid(top: Row, body: Row[], [first, ...rest]: number[], by: string[], findings: Findings): boolean {
  const corner = textAt(top, first);
  const down = body.map((row) => fold(textAt(row, first)));
  const areKeys = rest.every((index) => !textAt(top, index) || isNumberKey(top, index));
  if (!corner || corner.includes('\\') || (areKeys && rest.length > 2)) return true;
  if (areKeys && keyNamed(corner, by) !== undefined) return true;
  if (areKeys && (isNumberKey(top, first) || down.includes(fold(corner)))) return false;
  if (areKeys && body.every((row) => isNumberKey(row, first))) return true;
  if (new Set(down).size < down.length) return false;
  if (rest.length !== 2 || (!areKeys && keyNamed(corner, by) === 0 && keyRole(by[1], 2) === 'sex')) return true;
  return findings.refuse({ line: top.line, ...say.lookup.listOrGrid({ by }) });
}

function grid(layout: LookupLayout, corner: string[], by: string[], findings: Findings): LookupLayout {
  const headings = layout.headings as Row;
  const [down, across] = corner.map((part) => keyNamed(part, by));
  if (down === 1 || across === 0)
    findings.refuse({ line: headings.line, value: corner.join(' \\ '), ...say.lookup.turnedGrid({ by }) });
  const bare = layout.values.find((index) => !textAt(headings, index));
  if (bare !== undefined) refuseUnheaded(layout.body, bare, findings);
  return { ...layout, grid: { isNamed: down === 0 || across === 1 } };
}

function list(
  { headings, body }: Pick<LookupLayout, 'headings' | 'body'>,
  used: number[],
  by: string[],
  column: string | undefined,
  findings: Findings,
): LookupLayout {
  const line = (headings ?? body[0]).line;
  const shown = (indexes: number[]): string[] => indexes.map((index) => headingOf(headings, index));
  const named = by.map((name, key) => {
    const alike = used.filter((index) => keyNamed(textAt(headings, index), by) === key);
    const same = alike.filter((index) => plain(textAt(headings, index)) === plain(name));
    const found = same.length > 0 ? same : alike;
    if (found.length > 1) findings.refuse({ line, ...say.lookup.keyTwice({ key: name, headings: shown(found) }) });
    return found.at(0);
  });
  const others = used.filter((index) => !named.includes(index));
  const chosen =
    column === undefined ? undefined : others.find((index) => fold(headingOf(headings, index)) === fold(column));
  if (column !== undefined && chosen === undefined)
    findings.refuse({ line, value: column, ...say.lookup.noSuchColumn({ headings: shown(others) }) });
  const free = others.filter((index) => index !== chosen);
  const keys = named.map((index) => index ?? free.shift());
  const values = chosen === undefined ? free.filter((index) => body.some((row) => isNumber(row, index))) : [chosen];
  const past = free.find((index) => headings && index > (filled(headings).at(-1) as number) && index > values[0]);
  if (past !== undefined && body.some((row) => isNumber(row, past))) refuseUnheaded(body, past, findings);
  if (keys.includes(undefined) || (chosen === undefined && free.length === 0))
    findings.refuse({ line, ...say.lookup.missingColumn({ by, headings: shown(used) }) });
  if (values.length > 1) findings.refuse({ line, ...say.lookup.severalValues({ by, headings: shown(values) }) });
  // Among spare columns, order alone cannot tell which is the key.
  if (named.includes(undefined) && chosen !== undefined && free.some((index) => index < chosen) && by.length > 1)
    findings.refuse({ line, ...say.lookup.missingColumn({ by, headings: shown(used) }) });
  return { headings, body, keys: keys as number[], values: [values.at(0) ?? (free.at(-1) as number)] };
}

function refuseUnheaded(body: Row[], index: number, findings: Findings): never {
  const row = body.find((each) => textAt(each, index));
  findings.refuse({
    line: row?.line,
    column: columnLetters(index),
    value: textAt(row, index),
    ...say.lookup.unheaded(),
  });
}
