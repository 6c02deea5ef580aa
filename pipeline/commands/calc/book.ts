import { fold } from '../../../src/fold.js';
import { readSheets, type Row, type Sheet } from '../../io/input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import { nearest } from '../../messages/suggest.js';
import { likelyHeadings } from '../../io/tables/headings.js';
import { FIELD_NAMES, flagOf, type FieldName } from './fields.js';
import { totalRows } from './totals.js';

/** The columns that the command adds. */
export const ADDED = { method: 'value_method', value: 'value' } as const;

/** What people call the columns that have a default. Left unused, one of these would give a plausible wrong value. */
const OTHER_NAMES: Partial<Record<FieldName, RegExp>> = {
  function: /^(funcao|funcion|fonction|product|produto)$/,
  ages: /^(x|idades?|edad(es)?|(issue|entry).age)$/,
  term: /^(n|prazo|years|anos|temporariedade|policy.term)$/,
  defer: /^(u|deferr?(al|ment|ed)(.period)?|diferimento|carencia)$/,
  frequency: /^(m|frequencia|fracionamento|periodicidade)$/,
  amount: /^(sum.(as|in)sured|benefit|beneficio|capital(.segurado)?|importancia.segurada)$/,
  guaranteed: /^(guarantee(.period)?|garantia|prazo.(minimo.)?garantido)$/,
  rate: /^(i|interest(.rate)?|juros|taxa(.de.juros)?)$/,
  table: /^(tabua|tabela|mortality)$/,
};

/** A table of cases as it was typed. Without a file, it is the one case that the flags give. */
export interface Book {
  file?: string;
  sheet?: string;
  /** Of a CSV file. */
  separator?: string;
  headings: string[];
  /** Where each of the known columns is. */
  columns: Map<FieldName, number>;
  rows: Row[];
  warnings: Problem[];
}

export function bookOfFlags(texts: Map<FieldName, string>): Book {
  const headings = [...texts.keys()];
  const cells = [...texts.values()].map((text) => ({ type: 'text' as const, text }));
  const columns = new Map(headings.map((name, index) => [name, index]));
  return { headings, columns, rows: [{ line: 1, cells }], separator: ',', warnings: [] };
}

export async function readBook(file: string, sheetName?: string): Promise<Book> {
  const { name: sheet, separator, rows } = chooseSheet(file, await readByHeadings(file), sheetName);
  const headingAt = rows.findIndex(isHeading);
  const { line, cells } = rows[headingAt];
  const headings = cells.map((cell) => cell.text);
  const warnings: Problem[] = [];
  const warn = (problem: Omit<Problem, 'severity'>): number =>
    warnings.push({ severity: 'warning', file, sheet, line, ...problem });
  for (const above of rows.slice(0, headingAt)) warn({ line: above.line, ...say.calc.aboveHeadings() });

  if (headingAt === rows.length - 1) warn(say.calc.noCases());

  const columns = new Map<FieldName, number>();
  for (const [index, column] of headings.entries()) {
    const field = fieldOf(column);
    if (!field) continue;
    if (columns.has(field)) refuse({ file, sheet, line, column, ...say.calc.repeatedColumn() });
    columns.set(field, index);
  }
  const absent = FIELD_NAMES.filter((name) => !columns.has(name));
  for (const column of headings.filter((heading) => heading && !fieldOf(heading))) {
    const meant = meantBy(column, absent);
    if (isAdded(column)) warn({ column, ...say.calc.replaced() });
    else if (meant) warn({ column, ...say.calc.unused({ meant }) });
  }
  const body = rows.slice(headingAt + 1);
  const totals = totalRows(body, columns);
  for (const total of totals) warn({ line: total.line, ...say.calc.totals() });
  return { file, sheet, separator, headings, columns, rows: body.filter((row) => !totals.has(row)), warnings };
}

/** A cell may hold bars between tables and commas within a law, so the separator is the one that parts the headings. */
async function readByHeadings(file: string): Promise<Sheet[]> {
  for (const separator of [undefined, ',', ';', '\t', '|']) {
    const sheets = await readSheets(file, { separator }).catch((error: unknown) => {
      if (error instanceof InputError) return [];
      throw error;
    });
    if (sheets.some(({ name, rows }) => name !== undefined || rows.some(isHeading))) return sheets;
  }
  return readSheets(file);
}

function meantBy(heading: string, fields: FieldName[]): FieldName | undefined {
  const meant = fields.find((name) => OTHER_NAMES[name]?.test(fold(heading))) ?? nearest(heading, fields);
  return meant as FieldName | undefined;
}

export function isAdded(heading: string): boolean {
  return Object.values<string>(ADDED).includes(fold(heading));
}

/** Where a problem with a field is: in the file's column if the row fills it, or else in the flag if there is one. */
export function placeOf(book: Book, row: Row, field?: FieldName, flagText?: string): Partial<Problem> {
  const index = field && book.columns.get(field);
  const value = index === undefined ? undefined : row.cells[index]?.text;
  const flag = field && `--${flagOf(field)}`;
  if (book.file === undefined) return { column: flag, value };
  const place = { file: book.file, sheet: book.sheet, line: row.line };
  if (!value && flagText !== undefined) return { ...place, column: flag, value: flagText };
  return { ...place, column: index === undefined ? field : book.headings[index], value };
}

function fieldOf(heading: string): FieldName | undefined {
  const name = fold(heading).replace(/[ -]/g, '_');
  return name === 'age' ? 'ages' : FIELD_NAMES.find((field) => field === name);
}

function isHeading({ cells }: Row): boolean {
  const known = cells.filter((cell) => fieldOf(cell.text));
  // One known word could be a title's label, as in "Rate | 5%", unless it is a column that cases can hardly lack.
  return known.length > 1 || known.some(({ text }) => ['function', 'ages'].includes(fieldOf(text) as string));
}

function refuseHeadings(file: string, sheets: Sheet[]): never {
  const sheet = sheets.find(({ rows }) => rows.length > 0);
  const row = likelyHeadings(sheet?.rows ?? []);
  const headings = row?.cells.flatMap(({ text }) => text || []) ?? [];
  const missing = ['function', 'ages', 'rate'].filter((name) => !headings.some((each) => fieldOf(each) === name));
  const renames = headings.flatMap((heading) => {
    const meant = !fieldOf(heading) && meantBy(heading, FIELD_NAMES);
    return meant ? { heading, meant } : [];
  });
  refuse({
    file,
    sheet: sheet?.name,
    line: row?.line,
    ...say.calc.noHeadings({ headings: row && headings, missing, renames }),
  });
}

function chooseSheet(file: string, sheets: Sheet[], name?: string): Sheet {
  const names = (some: Sheet[]): string[] => some.flatMap((sheet) => sheet.name ?? []);
  const named = sheets.filter((sheet) => (name === undefined ? !sheet.hidden : fold(sheet.name ?? '') === fold(name)));
  if (name !== undefined && named.length === 0) {
    refuse({ file, column: '--cases-sheet', value: name, ...say.calc.noSuchSheet({ sheets: names(sheets) }) });
  }
  const found = named.filter((sheet) => sheet.rows.some(isHeading));
  if (found.length === 0) refuseHeadings(file, named);
  if (found.length > 1) {
    refuse({ file, ...say.calc.severalSheets({ sheets: names(found) }) });
  }
  return found[0];
}
