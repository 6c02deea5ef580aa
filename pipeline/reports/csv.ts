import type { Language } from '../language.js';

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

/** A whole file. Excel needs the byte-order mark to read accents; some programs take it for part of a heading. */
export function toCsv(
  rows: readonly (readonly CsvValue[])[],
  dialect: CsvDialect,
  { decimals, byteOrderMark = false }: { decimals?: Decimals; byteOrderMark?: boolean } = {},
): string {
  return (byteOrderMark ? '\ufeff' : '') + rows.map((row) => csvLine(row, dialect, decimals)).join('');
}

/** A file that holds the user's own names, whose accents Excel shows only after a byte-order mark. */
export function csvWithNames(rows: CsvValue[][], language: Language, decimals?: Decimals): string {
  const byteOrderMark = language !== 'en' && /\P{ASCII}/u.test(rows.join());
  return toCsv(rows, csvDialect(language), { decimals, byteOrderMark });
}
