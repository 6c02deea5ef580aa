import type { Language } from '../../../../src/language.js';
import { csvDialect, csvLine } from '../../../io/output/csv.js';
import { inLanguage } from '../../../messages/catalogue.js';
import type { RejectedRow } from '../types.js';

/** The first line of `rejected.csv`. */
export function rejectedCsvHeader(language: Language): string {
  return csvLine(['file', 'sheet', 'line', 'id', 'reason', 'cells'], csvDialect(language));
}

/** One line for each row. Sources differ in their columns, so the cells share one field, each with its heading. */
export function rejectedCsvLines(rows: (Omit<RejectedRow, 'line'> & { line?: number })[], language: Language): string {
  const dialect = csvDialect(language);
  const lines = rows.map(({ file, sheet, line, id, problems, headings, cells }) => {
    const reasons = problems.map((problem) => {
      const { column, value, message } = language === 'en' ? problem : inLanguage(problem, language);
      return column === undefined ? message : `${column}${value ? ` = ${value}` : ''}: ${message}`;
    });
    const original = cells
      .map((cell, column) => cell && `${headings[column] || `#${column + 1}`}: ${cell}`)
      .filter(Boolean);
    const oneLine = (parts: string[]): string => parts.join(' | ').replace(/\r\n?|\n/g, '\\n');
    return csvLine([file, sheet, line, id, oneLine(reasons), oneLine(original)], dialect);
  });
  return lines.join('');
}
