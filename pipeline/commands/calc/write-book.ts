import type { DecimalMark } from '../../io/input/number-parser.js';
import { readNumbers } from '../../io/input/read-numbers.js';
import type { Cell } from '../../io/input/read-sheets.js';
import { csvNumber, csvText, type CsvDialect } from '../../io/output/csv.js';
import { isWorkbook, writeCsvFile } from '../../io/output/out-file.js';
import type { Format } from '../../io/workbook/types.js';
import { writeTable } from '../../io/workbook/write-table.js';
import { ADDED, isAdded, type Book } from './book.js';
import type { Valued } from './value-case.js';

interface OutputColumn {
  heading: string;
  cells: (Cell | undefined)[];
}

/** Prints the book with its values, in the dialect that it came in, or writes it to a CSV file or a workbook. */
export async function writeBook(book: Book, values: Valued[], decimal?: DecimalMark, out?: string): Promise<void> {
  const columns = outputColumns(book, values);
  const decimalMark = decimal ?? (book.separator === ';' ? ',' : '.');
  if (isWorkbook(out)) return writeXlsx(columns, decimalMark, out);

  // A tab or a bar separates fields just as the two usual separators do.
  const separator = (book.separator ?? (decimalMark === ',' ? ';' : ',')) as CsvDialect['separator'];
  const dialect = { separator, decimalMark };
  const lines = [
    columns.map(({ heading }) => csvText(heading, dialect)).join(separator),
    ...values.map((_, row) => columns.map(({ cells }) => csvField(cells[row], dialect)).join(separator)),
  ];
  const text = `${lines.join('\n')}\n`;
  if (out === undefined) process.stdout.write(text);
  else await writeCsvFile(out, text);
}

function outputColumns({ headings, rows }: Book, values: Valued[]): OutputColumn[] {
  const own = headings.map((heading, index) => ({ heading, cells: rows.map(({ cells }) => cells[index]) }));
  const methods = values.map(({ method }): Cell | undefined => (method ? { type: 'text', text: method } : undefined));
  return [
    ...own.filter(({ heading }) => !isAdded(heading)),
    ...(methods.some(Boolean) ? [{ heading: ADDED.method, cells: methods }] : []),
    { heading: ADDED.value, cells: values.map(({ value }) => ({ type: 'number', text: String(value) })) },
  ];
}

function csvField(cell: Cell | undefined, dialect: CsvDialect): string {
  if (!cell?.text) return '';
  if (cell.type === 'number') return csvNumber(Number(cell.text), dialect);
  // A negative number starts as a formula does, but must come back as it was typed.
  if (!/^[-+][\d.,]+(e[-+]?\d+)?%?( [-+]?\d+)*$/i.test(cell.text)) return csvText(cell.text, dialect);
  return cell.text.includes(dialect.separator) ? `"${cell.text}"` : cell.text;
}

function writeXlsx(columns: OutputColumn[], decimal: DecimalMark, out: string): Promise<void> {
  const values = columns.map(({ cells }) => cells.map((cell) => workbookValue(cell, decimal)));
  const formatOf = ({ heading, cells }: OutputColumn, index: number): Format => {
    if (heading === ADDED.value) return 'factor';
    if (values[index].some((value) => typeof value === 'number')) return 'number';
    return cells.every((cell) => !cell?.text || cell.type === 'date') ? 'date' : 'text';
  };
  return writeTable(
    {
      title: 'calc',
      language: decimal === ',' ? 'pt-BR' : 'en',
      columns: columns.map((column, index) => ({ heading: column.heading, format: formatOf(column, index) })),
      rows: values[0].map((_, row) => values.map((column) => column[row])),
    },
    out,
  );
}

/** Text becomes a number only if nothing is lost: 007 and a 16-digit policy number stay text. */
function workbookValue(cell: Cell | undefined, decimal: DecimalMark): string | number | undefined {
  if (!cell?.text) return undefined;
  if (cell.type === 'number') return Number(cell.text);
  if (!/^-?(?!0\d|\d{16})(\d+|[\d.,]+[.,]\d+|\d+[.,]\d+e[-+]?\d+)%?$/i.test(cell.text)) return cell.text;
  const [value] = readNumbers([cell], decimal).values;
  return Number.isNaN(value) ? cell.text : value;
}
