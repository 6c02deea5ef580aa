import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MemberMovement } from '../../../../src/gain-loss/member-losses.js';
import type { Query } from '../../../../src/gain-loss/queries.js';
import type { Source } from '../../../../src/gain-loss/sources.js';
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

  constructor(
    folder: string,
    language: Language,
    private readonly sources: Source[],
  ) {
    this.file = new CsvFile(join(folder, 'movement.csv'));
    this.dialect = csvDialect(language);
    const headings = [
      'id',
      'old_status',
      'new_status',
      'new_id',
      'opening',
      'normal_cost',
      'interest',
      'benefits',
      ...sources,
      'closing',
    ];
    this.file.write(csvLine(headings, this.dialect));
  }

  write(members: MemberMovement[]): void {
    const lines = members.map(({ id, before, after, opening, normalCost, interest, benefits, losses, closing }) => {
      const now = [after.map(({ status }) => status).join(' '), after.map((member) => member.id).join(' ')];
      return csvLine(
        [
          id,
          before,
          ...now,
          opening,
          normalCost,
          interest,
          benefits,
          ...this.sources.map((source) => losses[source]),
          closing,
        ],
        this.dialect,
        2,
      );
    });
    this.file.write(lines.join(''));
  }

  close(): void {
    this.file.close();
  }
}

/** The content of `movement.json`. */
export function movementJson({ name, dates, measure, versions, movement, experience, queries }: Comparison): object {
  const { opening, normalCost, interest, benefits, closing } = movement;
  const losses = Object.fromEntries(reportedLosses(versions).map((source) => [source, movement.losses[source]]));
  const counts: Record<string, number> = {};
  for (const { kind } of queries) counts[kind] = (counts[kind] ?? 0) + 1;
  return {
    name,
    opening_date: dates.opening,
    closing_date: dates.closing,
    method: measure,
    opening_method_version: versions.opening,
    closing_method_version: versions.closing,
    ...{ opening, normal_cost: normalCost, interest, benefits, losses, closing },
    members: experience.matrix,
    exits: experience.exits,
    amounts: experience.amounts,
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
