import type { Language } from '../../../src/language.js';

export interface CsvDialect {
  separator: ',' | ';';
  decimalMark: '.' | ',';
}

/** Undefined and null are empty fields. */
export type CsvValue = string | number | null | undefined;

/** Fixed decimals for every column, or for each. Without them, numbers keep their full precision. */
export type Decimals = number | readonly (number | undefined)[];

/** What Excel expects of a CSV file where the language is spoken. */
export function csvDialect(language: Language): CsvDialect {
  return language === 'pt-BR' ? { separator: ';', decimalMark: ',' } : { separator: ',', decimalMark: '.' };
}

const FORMULA_START = /^(?:\s*[=+\-@]|[\t\r])/;

/** A field that stays text: led by `'` if a spreadsheet would take it for a formula, and quoted when it must be. */
export function csvText(text: string, dialect: CsvDialect): string {
  const inert = FORMULA_START.test(text) ? `'${text}` : text;
  // A spreadsheet may split on a semicolon or tab whatever the file's separator, and so start a formula mid-field.
  const quoted = /["\r\n\t;]/.test(inert) || inert.includes(dialect.separator);
  return quoted ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvNumber(value: number, dialect: CsvDialect, decimals?: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`A report cannot hold ${value}.`);
  const digits = decimals === undefined ? String(value) : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  return digits.replace('.', dialect.decimalMark);
}

/** One row, with its line end. */
export function csvLine(row: readonly CsvValue[], dialect: CsvDialect, decimals?: Decimals): string {
  const fields = row.map((value, column) =>
    typeof value === 'number'
      ? csvNumber(value, dialect, typeof decimals === 'object' ? decimals[column] : decimals)
      : csvText(value ?? '', dialect),
  );
  return `${fields.join(dialect.separator)}\n`;
}

export const BYTE_ORDER_MARK = '\ufeff';

/** Excel needs the byte-order mark to read accents. Plain ASCII goes without, as some programs take it for text. */
export function marked(text: string): string {
  return /\P{ASCII}/u.test(text) && !text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text;
}

/** A whole file, with a byte-order mark if it has an accent or `byteOrderMark` asks. For one in parts, see `CsvFile`. */
export function toCsv(
  rows: readonly (readonly CsvValue[])[],
  dialect: CsvDialect,
  { decimals, byteOrderMark = false }: { decimals?: Decimals; byteOrderMark?: boolean } = {},
): string {
  return marked((byteOrderMark ? BYTE_ORDER_MARK : '') + rows.map((row) => csvLine(row, dialect, decimals)).join(''));
}

export function csvWithNames(rows: CsvValue[][], language: Language, decimals?: Decimals): string {
  return toCsv(rows, csvDialect(language), { decimals });
}
