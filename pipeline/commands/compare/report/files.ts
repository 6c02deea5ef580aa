import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MemberMovement } from '../../../../src/gain-loss/member-losses.js';
import type { Query } from '../../../../src/gain-loss/queries.js';
import type { Movement, Source, STEPS } from '../../../../src/gain-loss/sources.js';
import { isoDate } from '../../../io/input/calendar.js';
import type { Language } from '../../../../src/language.js';
import { CsvFile } from '../../../io/output/csv-file.js';
import { csvDialect, csvLine, toCsv, type CsvDialect } from '../../../io/output/csv.js';
import { toJson } from '../../../io/output/json.js';
import { writeWorkbook } from '../../../io/workbook/index.js';
import type { Comparison } from '../compare.js';
import { comparisonSheets } from './sheets.js';
import { reportedLosses } from './statement.js';
import { WORDS } from './words.js';

export const MOVEMENT_WORKBOOK = 'movement.xlsx';

/** `movement.csv`, written as the members come. */
export class MemberMovements {
  private readonly file: CsvFile;
  private readonly dialect: CsvDialect;
  private readonly columns: [heading: string, of: (movement: Movement) => number][];

  constructor(folder: string, language: Language, has: Comparison['has'], isEstimate = false) {
    this.file = new CsvFile(join(folder, 'movement.csv'));
    this.dialect = csvDialect(language);
    type Column = (typeof this.columns)[number];
    const loss = (source: Source): Column => [source, ({ losses }) => losses[source]];
    const step = (name: (typeof STEPS)[number], heading: string = name): Column => [
      heading,
      (movement) => movement[name],
    ];
    // These come last, so that the other columns have the same place for every plan.
    const isOptional = (source: Source): boolean => source in has && source !== 'method_changes';
    this.columns = [
      ...[step('opening'), step('normalCost', 'normal_cost'), step('interest'), step('benefits')],
      ...reportedLosses({ has })
        .filter((source) => !isOptional(source))
        .map(loss),
      step('closing'),
      ...reportedLosses({ has }).filter(isOptional).map(loss),
      ...(has.terminalCost ? [step('terminalCost', 'terminal_cost')] : []),
      ...(has.curveInterest ? [step('curveInterest', 'curve_interest')] : []),
    ];
    if (isEstimate) this.columns.push(['estimate', () => 1]);
    const headings = ['id', 'old_status', 'new_status', 'new_id', ...this.columns.map(([heading]) => heading)];
    this.file.write(csvLine(headings, this.dialect));
  }

  write(members: MemberMovement[]): void {
    const lines = members.map((movement) => {
      const { id, before, after } = movement;
      const now = [after.map(({ status }) => status).join(' '), after.map((member) => member.id).join(' ')];
      return csvLine([id, before, ...now, ...this.columns.map(([, of]) => of(movement))], this.dialect, 2);
    });
    this.file.write(lines.join(''));
  }

  close(): void {
    this.file.close();
  }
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
  const { language, name, queries } = comparison;
  const shown = ({ kind }: Query, value?: string | number): string | number | undefined =>
    kind.endsWith('_date') ? isoDate(value as number) : value;
  const rows = queries.map((query) => [
    query.id,
    query.kind,
    shown(query, query.old),
    shown(query, query.new),
    WORDS[language].queries.kinds[query.kind],
  ]);
  const csv = toCsv([['id', 'query', 'old', 'new', 'message'], ...rows], csvDialect(language), {
    byteOrderMark: language !== 'en',
  });
  writeFileSync(join(folder, 'queries.csv'), csv);
  writeFileSync(join(folder, 'movement.json'), toJson(movementJson(comparison)));
  await writeWorkbook(join(folder, MOVEMENT_WORKBOOK), { language, title: name, sheets: comparisonSheets(comparison) });
}
