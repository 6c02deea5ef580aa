import { columnsOfStatuses } from './find-status.js';
import type { Field } from './headings.js';
import { columnsOf, isGiven, NO_COLUMN, type Slot } from './layout.js';
import type { ColumnMatcher } from './match-columns.js';
import type { InputVersion } from '../../../io/input/source.js';
import { codeKey, DISABILITY, isNothing, meaningOf, UNKNOWN } from './words.js';

const SOMEONE_ELSE = /njuge|conj|spouse|\bsp\b|espos|conyuge|partner|institu|depend|filh|child/;
/** The kinds of retirement other than for disability. */
const RETIREMENT =
  /\b(?:idade|tempo|compulsoria|voluntaria|especial|normal|antecipada|programad[oa]|velhice|age|early|service|vejez|edad|anticipada|vieillesse)\b/;

interface Sample {
  headings: string[];
  rows: string[][];
  version: InputVersion;
}

/** Gives the status, the sex and the kind of retirement to a column that plainly holds them, whatever its heading. */
export function findByContent(
  fields: Record<Field, Slot>,
  matcher: ColumnMatcher,
  { headings, rows, version }: Sample,
  needsStatus: boolean,
): void {
  const adopt = (field: Field, candidates: number[]): void => {
    const columns = candidates.filter((column) => !matcher.ignored.includes(column));
    if (columns.length === 1 && fields[field].column === NO_COLUMN && !matcher.isSettled(field))
      fields[field].column = columns[0];
  };
  const holding = (test: (keys: string[]) => boolean): number[] => {
    const taken = Object.values(fields).flatMap(columnsOf);
    const free = [...headings.keys()].filter(
      (column) => headings[column] !== '' && !taken.includes(column) && !SOMEONE_ELSE.test(matcher.keys[column]),
    );
    const distinct = (column: number): string[] => [...new Set(rows.map((cells) => cells[column] ?? ''))];
    return free.filter((column) =>
      test(
        distinct(column)
          .filter((text) => !isNothing(text))
          .map((text) => codeKey(text.slice(0, 200))),
      ),
    );
  };
  if (needsStatus) adopt('status', columnsOfStatuses(rows, headings, fields, version));
  if (version === 1) return;
  const bothSexes = (keys: string[]): boolean => {
    const sexes = new Set(keys.map((key) => meaningOf('sex', key, fields.sex.codes)));
    return sexes.size === 2 && !sexes.has(UNKNOWN);
  };
  if (!isGiven(fields.sex)) adopt('sex', holding(bothSexes));
  const kindsOfRetirement = (keys: string[]): boolean =>
    keys.some((key) => DISABILITY.test(key)) &&
    keys.some((key) => !DISABILITY.test(key)) &&
    keys.every((key) => key.split(' ').length <= 5 && (DISABILITY.test(key) || RETIREMENT.test(key)));
  adopt('retirement_type', holding(kindsOfRetirement));
}
