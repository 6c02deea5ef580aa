import { basename } from 'node:path';
import type { Language } from '../../../../src/language.js';
import { csvDialect, csvLine } from '../../../io/output/csv.js';
import type { ExcludedRow } from '../types.js';

export function excludedCsvHeader(language: Language): string {
  return csvLine(['file', 'sheet', 'line', 'id', 'column', 'value', 'salary', 'benefit'], csvDialect(language));
}

/** With no folder and no wording, so that the run's saved inputs give the same lines in any release. */
export function excludedCsvLines(rows: ExcludedRow[], language: Language): string {
  const dialect = csvDialect(language);
  const oneLine = (text: string): string => text.replace(/\r\n?|\n/g, '\\n');
  const lines = rows.map(({ file, sheet, line, id, column, value, salary, benefit }) =>
    csvLine([basename(file), sheet, String(line), ...[id, column, value].map(oneLine), salary, benefit], dialect, 2),
  );
  return lines.join('');
}
