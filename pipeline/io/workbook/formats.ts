import type { Language } from '../../../src/language.js';
import { csvDialect, csvNumber } from '../output/csv.js';
import type { Format, Value } from './types.js';

const FIXED: Partial<Record<Format, { code: string; decimals: number }>> = {
  whole: { code: '0', decimals: 0 },
  count: { code: '#,##0', decimals: 0 },
  money: { code: '#,##0.00', decimals: 2 },
  decimal: { code: '#,##0.00', decimals: 2 },
  factor: { code: '#,##0.000000', decimals: 6 },
  rate: { code: '0.00000000', decimals: 8 },
  percent: { code: '0.00%', decimals: 2 },
  'fine-percent': { code: '0.0000%', decimals: 4 },
};

/** Excel's code for a format. Excel puts in the reader's own decimal and thousands marks. */
export function formatCode(format: Format, language: Language): string {
  if (format === 'date') return language === 'pt-BR' ? 'dd/mm/yyyy' : 'yyyy-mm-dd';
  return FIXED[format]?.code ?? 'General';
}

/** A value as a reader of the language writes it, for sentences and the terminal. */
export function displayed(value: Value, format: Format, language: Language): string {
  if (typeof value !== 'number') {
    const text = String(value ?? '');
    return format === 'date' && language === 'pt-BR' ? text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1') : text;
  }
  const dialect = csvDialect(language);
  const fixed = FIXED[format];
  if (!fixed) return csvNumber(Number(value.toPrecision(12)), dialect);
  if (fixed.code.endsWith('%')) return `${csvNumber(value * 100, dialect, fixed.decimals)}%`;
  const digits = csvNumber(value, dialect, fixed.decimals);
  if (!fixed.code.includes(',')) return digits;
  const thousands = dialect.decimalMark === ',' ? '.' : ',';
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, thousands));
}

/** At least the characters that a number takes in a cell. Every cell is measured, so this does not format it. */
export function numberWidth(value: number, format: Format): number {
  const fixed = FIXED[format];
  if (!fixed) return Math.min(String(value).length, 13);
  const size = Math.abs(fixed.code.endsWith('%') ? value * 100 : value);
  const digits = Math.floor(Math.log10(size + 1)) + 1;
  const marks = Math.floor((digits - 1) / 3) + (value < 0 ? 1 : 0) + (fixed.code.endsWith('%') ? 2 : 0);
  return digits + marks + (fixed.decimals > 0 ? fixed.decimals + 1 : 0);
}
