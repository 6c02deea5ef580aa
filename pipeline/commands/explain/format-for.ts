import type { Format, Value } from '../../io/workbook/types.js';

/** A format for the values of a named formula, which may be money, a rate, an age, a condition or text. */
export function formatFor(values: Value[]): Format {
  if (values.some((value) => typeof value === 'string')) return 'text';
  const numbers = values.filter((value) => typeof value === 'number');
  const largest = Math.max(0, ...numbers.map(Math.abs));
  if (largest >= 1e15 || (largest < 1000 && numbers.every(Number.isInteger))) return 'number';
  return largest >= 100 ? 'money' : 'factor';
}
