import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Query } from '../../../../src/gain-loss/queries.js';
import type { Source, STEPS } from '../../../../src/gain-loss/sources.js';
import { isoDate } from '../../../io/input/calendar.js';
import type { Language } from '../../../../src/language.js';
import { CsvFile } from '../../../io/output/csv-file.js';
import { csvDialect, csvLine, toCsv } from '../../../io/output/csv.js';
import { toJson } from '../../../io/output/json.js';
import { writeWorkbook } from '../../../io/workbook/index.js';
import type { MovementColumns } from '../../../stages/comparison/movement-csv.js';
import type { Comparison } from '../compare.js';
import { comparisonSheets } from './sheets.js';
import { reportedLosses } from './statement.js';
import { WORDS } from './words.js';

export const MOVEMENT_WORKBOOK = 'movement.xlsx';

const QUERIES_AT_ONCE = 4096;

/** Those of `movement.csv`. */
export function movementColumns(language: Language, has: Comparison['has'], isEstimate = false): MovementColumns {
  type Column = MovementColumns['columns'][number];
  const loss = (source: Source): Column => [source, source];
  const step = (name: (typeof STEPS)[number], heading: string = name): Column => [heading, name];
  // These come last, so that the other columns have the same place for every plan.
  const isOptional = (source: Source): boolean => source in has && source !== 'method_changes';
  const columns = [
    ...[step('opening'), step('normalCost', 'normal_cost'), step('interest'), step('benefits')],
    ...reportedLosses({ has })
      .filter((source) => !isOptional(source))
      .map(loss),
    step('closing'),
    ...reportedLosses({ has }).filter(isOptional).map(loss),
    ...(has.terminalCost ? [step('terminalCost', 'terminal_cost')] : []),
    ...(has.curveInterest ? [step('curveInterest', 'curve_interest')] : []),
  ];
  if (isEstimate) columns.push(['estimate', 1]);
  return { dialect: csvDialect(language), columns };
}

/** The content of `movement.json`. */
export function movementJson(comparison: Comparison): object {
  const { name, dates, measure, versions, has, period, movement, experience, queries, isEstimate } = comparison;
  const { opening, normalCost, interest, benefits, closing } = movement;
  const losses = Object.fromEntries(reportedLosses(comparison).map((source) => [source, movement.losses[source]]));
  const counts: Record<string, number> = {};
  for (const { kind } of queries) counts[kind] = (counts[kind] ?? 0) + 1;
  return {
    name,
    estimate: isEstimate,
    opening_date: dates.opening,
    closing_date: dates.closing,
    method: measure,
    opening_method_version: versions.opening,
    closing_method_version: versions.closing,
    ...{ opening, normal_cost: normalCost, interest, benefits, losses, closing },
    ...(has.terminalCost && { terminal_cost: movement.terminalCost }),
    ...(has.curveInterest && { curve_interest: movement.curveInterest }),
    years: period.years,
    interest_rate: period.rate,
    ...(period.inflation !== 0 && { inflation: period.inflation }),
    ...(!isEstimate && { members: experience.matrix, exits: experience.exits, amounts: experience.amounts }),
    queries: counts,
  };
}

export async function writeComparison(folder: string, comparison: Comparison): Promise<void> {
  const { language, name } = comparison;
  writeQueries(join(folder, 'queries.csv'), comparison);
  writeFileSync(join(folder, 'movement.json'), toJson(movementJson(comparison)));
  await writeWorkbook(join(folder, MOVEMENT_WORKBOOK), { language, title: name, sheets: comparisonSheets(comparison) });
}

function writeQueries(path: string, { language, queries }: Comparison): void {
  const dialect = csvDialect(language);
  const lineOf = ({ id, kind, old, new: now }: Query): string => {
    const shown = [old, now].map((value) => (kind.endsWith('_date') ? isoDate(value as number) : value));
    return csvLine([id, kind, ...shown, WORDS[language].queries.kinds[kind]], dialect);
  };
  const file = new CsvFile(path);
  try {
    file.write(toCsv([['id', 'query', 'old', 'new', 'message']], dialect, { byteOrderMark: language !== 'en' }));
    for (let at = 0; at < queries.length; at += QUERIES_AT_ONCE)
      file.write(
        queries
          .slice(at, at + QUERIES_AT_ONCE)
          .map(lineOf)
          .join(''),
      );
  } finally {
    file.close();
  }
}
