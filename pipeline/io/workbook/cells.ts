import type { Cell, Format, RichCell, Value } from './types.js';

const LONGEST_TEXT = 32_767;
const DAY = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

export function rich(cell: Cell): RichCell {
  return typeof cell === 'object' ? cell : { value: cell };
}

export function valueOf(cell: Cell): Value {
  return typeof cell === 'object' ? cell.value : cell;
}

/** Text that XML can carry, cut to `longest` characters. Line breaks are kept. */
export function legalText(text: string, longest = LONGEST_TEXT): string {
  const cut = text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
  return cut.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, ' ');
}

/** What the file holds for a value: a date is a count of days, and text is made safe. */
export function stored(value: Value, format: Format): Value {
  if (typeof value !== 'string') return value;
  // Excel has no dates before 1900 and miscounts that year's first two months, so those stay text.
  if (format === 'date' && /^\d{4}-\d\d-\d\d$/.test(value) && value >= '1900-03-01') {
    const time = Date.parse(value);
    if (new Date(time || 0).toISOString().startsWith(value)) return (time - EXCEL_EPOCH) / DAY;
  }
  // Excel reads _x0041_ as the letter A unless its first underscore is itself escaped.
  return legalText(value).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}
