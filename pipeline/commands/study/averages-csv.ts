import type { AveragesOf } from '../../../src/experience/averages.js';
import { inCellOrder } from '../../../src/experience/cell-rates.js';
import type { Experience } from '../../../src/experience/cells.js';
import { builtInColumn } from '../../../src/fund/group-rows.js';
import type { Language } from '../../../src/language.js';
import { csvWithNames, type CsvValue } from '../../io/output/csv.js';
import { rounded } from './exposure-csv.js';

/** Pay growth, the share married and the age gap: a row for each group, sex, and age or service. */
export function averagesCsv(averages: AveragesOf[], { groupBy }: Experience, language: Language): string {
  const notSex = (_: string, at: number): boolean => builtInColumn(groupBy[at]) !== 'sex';
  const rows = averages.flatMap(({ assumption, cells }) =>
    cells
      .toSorted(inCellOrder(cells[0].age === undefined ? 'service' : 'age'))
      .map(({ group, sex, age, service, lives, actual, standardError, assumed }): CsvValue[] => [
        assumption,
        ...group.filter(notSex),
        sex,
        age,
        service,
        ...[lives, actual, standardError, assumed].map((figure) => figure && rounded(figure)),
      ]),
  );
  const headings = ['sex', 'age', 'service', 'lives', 'actual', 'standard_error', 'assumed'];
  return csvWithNames([['assumption', ...groupBy.filter(notSex), ...headings], ...rows], language);
}
