import { rich } from './cells.js';
import { CHART_ROWS, headingRows } from './layout.js';
import type { Look, Role } from './styles.js';
import type { Block, Cell, Format, Line, RichCell, Table } from './types.js';

/** A cell with its look settled. */
export interface GridCell extends Look, Pick<RichCell, 'value' | 'formula' | 'unknown'> {
  /** How many columns it is merged over; `prose` is as many as make a comfortable line. */
  span?: number | 'prose';
}

/** A block's rows, each a list by column, in which a merged cell is followed by gaps. */
export function* gridRows(block: Block): Generator<(GridCell | undefined)[]> {
  if (block.kind === 'table') yield* tableRows(block);
  else if (block.kind === 'lines') yield* block.lines.map(lineRow);
  else if (block.kind === 'chart') yield* Array.from({ length: CHART_ROWS }, () => []);
  else yield [{ value: block.text, role: block.kind, format: 'text', span: 'prose' }];
}

function gridCell(cell: Cell, role: Role, usualFormat: Format): GridCell {
  if (typeof cell !== 'object') return { value: cell, role, format: usualFormat };
  return { ...cell, role, format: cell.format ?? usualFormat };
}

function lineRow({ label, value, format, note }: Line): GridCell[] {
  const cell = gridCell(value, 'body', format ?? (typeof rich(value).value === 'string' ? 'text' : 'number'));
  const start = gridCell(label, 'body', 'text');
  if (note !== undefined) return [start, cell, { value: note, role: 'body', format: 'text', span: 'prose' }];
  return [start, cell.format === 'text' ? { ...cell, span: 'prose' } : cell];
}

function* tableRows(table: Table): Generator<(GridCell | undefined)[]> {
  const { columns, rows, total } = table;
  const cellsOf = (row: Cell[], role: Role): GridCell[] => {
    if (row.length > columns.length) throw new RangeError('A row has more cells than its table has columns.');
    return columns.map(({ format }, column) => gridCell(row[column], role, format));
  };
  if (headingRows(table) === 2) yield groupRow(table);
  yield columns.map(({ heading, format }) => gridCell(heading, 'column', format === 'text' ? 'text' : 'number'));
  for (const row of rows) yield cellsOf(row, 'body');
  if (total) yield cellsOf(total, 'total');
}

function groupRow({ columns }: Table): (GridCell | undefined)[] {
  return columns.map(({ group }, column) => {
    if (group === undefined || group === columns[column - 1]?.group) return undefined;
    let span = 1;
    while (columns[column + span]?.group === group) span++;
    return { value: group, role: 'group', format: 'text', span };
  });
}
