import type { CellReader } from './cell-reader.js';
import type { Issue } from './findings.js';
import { columnsOf } from '../layout/layout.js';

const COMMA = 44;

/** A CSV row with too few or too many cells may have its values under the wrong headings. */
export function shapeError({ scanner, layout }: CellReader): Issue | undefined {
  const { count, line } = scanner;
  const { width, headings } = layout;
  if (scanner.typed || (count >= width && count <= headings.length)) return undefined;
  if (count < width) return { kind: 'shortRow', line, details: { cells: count, columns: width } };
  let overflows = false;
  for (let column = headings.length; column < count; column++) overflows ||= !scanner.isEmpty(column);
  const splitAmount = [layout.fields.salary, layout.fields.benefit, layout.fields.deferred_benefit]
    .flatMap(columnsOf)
    .some(
      (column) =>
        layout.dialect.separator === COMMA &&
        !scanner.isEmpty(column) &&
        /^\d{1,3}(?:\.\d+)?$/.test(scanner.text(column + 1)),
    );
  return overflows || splitAmount
    ? { kind: 'longRow', line, details: { cells: count, columns: headings.length } }
    : undefined;
}

/** Why the current record cannot be trusted to be one row. */
export function recordFault({ scanner, layout }: CellReader): typeof scanner.fault {
  // Two stray quotation marks make one cell of all the rows between them.
  return (
    scanner.fault ??
    (scanner.enclosedSeparators >= Math.max(3, layout.width - 1) && holdsRows(scanner.texts(), layout.dialect.separator)
      ? 'openQuote'
      : undefined)
  );
}

/** Prose has a space after its commas and semicolons; a row has not. */
function holdsRows(cells: string[], separator: number): boolean {
  const pieces = (cell: string): string[] => cell.split(String.fromCharCode(separator)).slice(1);
  return cells.some(
    (cell) => /[\r\n]/.test(cell) && pieces(cell).filter((piece) => !/^ \p{L}{2}/u.test(piece)).length >= 3,
  );
}
