import type { Language } from '../../../src/language.js';
import { writeWhole } from '../output/output-folder.js';
import { printable } from '../../messages/problems.js';
import { csvDialect, toCsv } from '../output/csv.js';
import { checkOut, isWorkbook, writeCsvFile } from '../output/out-file.js';
import { rich } from './cells.js';
import { displayed } from './formats.js';
import type { Column, Format, RichCell, Table } from './types.js';

export interface PlainTable {
  /** The name of the workbook and its sheet. No form shows it above the headings, so that programs can read all three. */
  title: string;
  language: Language;
  columns: Pick<Column, 'heading' | 'format'>[];
  rows: (string | number | undefined)[][];
  /** How many columns stay in view in a workbook: 1 unless given. */
  keyColumns?: number;
}

/** Lines with text to the left and numbers to the right of their columns, rounded as their formats say. */
export function alignedText({
  language,
  columns,
  rows,
}: Pick<Table, 'columns' | 'rows'> & { language: Language }): string[] {
  const shown = ({ value, format, indent }: RichCell, usual: Format): string =>
    (indent ? '  ' : '') + printable(displayed(value, format ?? usual, language));
  const texts = [
    columns.map(({ heading }) => printable(heading)),
    ...rows.map((row) => columns.map(({ format }, column) => shown(rich(row[column]), format))),
  ];
  const widths = columns.map((_, column) => texts.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (text: string, column: number): string =>
    columns[column].format === 'text' ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return texts.map((row) => row.map(pad).join('  ').trimEnd());
}

/**
 * Prints a table, or writes it whole and at full precision to `out`, as CSV or a workbook by that path's ending.
 * @param inputs The files that the command read, which `out` may not replace.
 */
export async function writeTable(table: PlainTable, out?: string, inputs?: readonly string[]): Promise<void> {
  if (out === undefined) return console.log(alignedText(table).join('\n'));
  checkOut(out, inputs);
  const { title, language, columns, rows, keyColumns = 1 } = table;
  if (isWorkbook(out)) {
    const { writeWorkbook } = await import('./index.js');
    const sheet = { name: title, blocks: [{ kind: 'table' as const, columns, rows, filter: true, keyColumns }] };
    return writeWhole(out, (path) => writeWorkbook(path, { language, title, sheets: [sheet] }));
  }
  return writeCsvFile(out, toCsv([columns.map(({ heading }) => heading), ...rows], csvDialect(language)));
}
