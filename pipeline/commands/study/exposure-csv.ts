import { addUp, type Experience } from '../../../src/experience/cells.js';
import { builtInColumn } from '../../../src/fund/group-rows.js';
import type { Language } from '../../../src/language.js';
import { csvWithNames, type CsvValue } from '../../io/output/csv.js';

/** Enough for any check, and short of the digits that depend on the order of a sum. */
export function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

/** A row for each group, sex, and age or service. */
export function exposureCsv(experience: Experience, language: Language): string {
  const { by, groupBy, tables, cells } = experience;
  const notSex = (_: string, at: number): boolean => builtInColumn(groupBy[at]) !== 'sex';
  const figures = ['actual', 'exposure', ...tables.map((name) => `expected_${name}`)];
  const byAmount = cells[0].amount ? figures.map((name) => `amount_${name}`) : [];
  const rows = addUp(experience, (cell) => [cell.group, cell.sex, cell[by]]).map(
    ({ key, actual, exposure, expected, amount }): CsvValue[] => [
      ...key.group.filter(notSex),
      key.sex,
      key[by],
      ...[actual, exposure, ...expected.map(({ count }) => count)].map(rounded),
      ...(amount ? [amount.actual, amount.exposure, ...expected.map((each) => each.amount)] : []).map(rounded),
    ],
  );
  return csvWithNames([[...groupBy.filter(notSex), 'sex', by, ...figures, ...byAmount], ...rows], language);
}
