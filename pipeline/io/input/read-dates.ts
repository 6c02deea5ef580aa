import { DateParser } from './date-parser.js';
import { Evidence } from './evidence.js';
import type { Cell } from './read-sheets.js';

/**
 * Reads a column's cells as YYYYMMDD, in the order of day and month that they show.
 * @returns Undefined for an empty cell, and NaN for one that is no date, or that could be two with nothing to settle it.
 */
export function readDates(cells: readonly (Cell | undefined)[]): (number | undefined)[] {
  const parser = new DateParser();
  const shown = cells.map((cell) =>
    parser.parseText(cell?.text ?? '', Evidence.first) > 0 ? parser.evidence : undefined,
  );
  const orders = [Evidence.first, Evidence.second].filter((order) => shown.includes(order));
  return cells.map((cell, at) => {
    if (cell === undefined || cell.type === 'empty') return undefined;
    const isUnsettled = shown[at] === Evidence.ambiguous && orders.length !== 1;
    return shown[at] === undefined || isUnsettled ? NaN : parser.parseText(cell.text, orders[0] ?? Evidence.first);
  });
}
