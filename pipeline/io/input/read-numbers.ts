import { Evidence } from './evidence.js';
import { decimalFormat, NumberParser, type DecimalMark } from './number-parser.js';
import type { Cell } from './read-sheets.js';

export interface NumberColumn {
  /** One for each cell: undefined if it is empty, and NaN if it is not a number or is `ambiguous`. */
  values: (number | undefined)[];
  /** The setting, or else the mark that the cells show, if they show just one. */
  decimal?: DecimalMark;
  /** The cells, such as 1.234, that could be read two ways with nothing to settle it. Ask for the setting. */
  ambiguous: number[];
}

/**
 * Reads a column's cells as numbers. The decimal mark is `decimal` if given, and otherwise the one that the cells
 * show. To let a column follow the rest of its sheet, pass the `decimal` that all the sheet's cells give.
 */
export function readNumbers(cells: readonly (Cell | undefined)[], decimal?: DecimalMark): NumberColumn {
  const parser = new NumberParser();
  const shown = cells.map((cell) =>
    cell?.type === 'text' && !Number.isNaN(parser.parseText(cell.text, Evidence.first))
      ? parser.evidence
      : Evidence.none,
  );
  const [point, comma] = [shown.includes(Evidence.first), shown.includes(Evidence.second)];
  const mark = decimal ?? (point === comma ? undefined : point ? '.' : ',');
  const format = mark && decimalFormat(mark);
  const ambiguous = format ? [] : [...shown.keys()].filter((index) => shown[index] === Evidence.ambiguous);
  const values = cells.map((cell, index) => {
    if (cell === undefined || cell.type === 'empty') return undefined;
    if (cell.type !== 'text') return cell.type === 'number' ? Number(cell.text) : NaN;
    const unsettled = shown[index] === Evidence.ambiguous && !format;
    const contrary = decimal !== undefined && shown[index] === 3 - decimalFormat(decimal);
    return unsettled || contrary ? NaN : parser.parseText(cell.text, format ?? Evidence.first);
  });
  return { values, decimal: mark, ambiguous };
}
