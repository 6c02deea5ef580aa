import { legalText } from './cells.js';
import type { Addresses, Block, Line, Sheet, Table } from './types.js';

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_NAME = 31;
export const CHART_ROWS = 20;

/** A block and the rows that it takes, numbered from 1 as in Excel. */
export interface Placed<Kind = Block> {
  block: Kind;
  firstRow: number;
  lastRow: number;
}

export interface SheetLayout extends Sheet {
  placed: Placed[];
}

export function headingRows(table: Table): number {
  return table.columns.some(({ group }) => group !== undefined) ? 2 : 1;
}

/** A for column 0, AA for column 26. */
export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Gives each sheet a legal name, unlike those of the sheets `beside` it, and each block its rows. */
export function layOut(sheets: Sheet[], beside: SheetLayout[] = []): SheetLayout[] {
  // Excel keeps the name History for itself.
  const taken = new Set(['history', ...beside.map(({ name }) => name.toLowerCase())]);
  return sheets.map((sheet) => ({ ...sheet, name: freeName(sheet.name, taken), placed: place(sheet) }));
}

function freeName(wanted: string, taken: Set<string>): string {
  const legal = wanted.replace(/[\\/?*[\]:\s]+/g, ' ').replaceAll("'", '’');
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = (legalText(legal.trim(), LONGEST_NAME - suffix.length).trim() || 'Sheet') + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

function place({ name, blocks }: Sheet): Placed[] {
  let lastRow = 0;
  return blocks.map((block, index) => {
    const firstRow = lastRow + (index === 0 || followsClosely(blocks[index - 1], block) ? 1 : 2);
    lastRow = firstRow + rowCount(block) - 1;
    if (lastRow > MOST_ROWS) throw new RangeError(`Sheet "${name}" needs more than Excel's ${MOST_ROWS} rows.`);
    if (block.kind === 'table' && block.columns.length > MOST_COLUMNS) {
      throw new RangeError(`Sheet "${name}" needs more than Excel's ${MOST_COLUMNS} columns.`);
    }
    return { block, firstRow, lastRow };
  });
}

function followsClosely(previous: Block, block: Block): boolean {
  return previous.kind === 'heading' || (block.kind === 'note' && previous.kind !== 'chart');
}

function rowCount(block: Block): number {
  if (block.kind === 'table') return headingRows(block) + block.rows.length + (block.total ? 1 : 0);
  if (block.kind === 'lines') return block.lines.length;
  return block.kind === 'chart' ? CHART_ROWS : 1;
}

/** The addresses as seen from a sheet. From none, as a chart needs them, they all name their sheet. */
export function addressBook(sheets: SheetLayout[]): (from?: SheetLayout) => Addresses {
  const starts = new Map<Table | Line, { sheet: SheetLayout; row: number }>();
  for (const sheet of sheets) {
    for (const { block, firstRow } of sheet.placed) {
      if (block.kind === 'table') starts.set(block, { sheet, row: firstRow + headingRows(block) });
      if (block.kind === 'lines')
        block.lines.forEach((line, index) => starts.set(line, { sheet, row: firstRow + index }));
    }
  }
  return (from) => {
    const address = (item: Table | Line, local: (start: number) => string): string => {
      const start = starts.get(item);
      if (!start) throw new Error('A formula or chart refers to a table or line that is on no sheet.');
      return (start.sheet === from ? '' : `'${start.sheet.name}'!`) + local(start.row);
    };
    return {
      line: (line) => address(line, (start) => `$B$${start}`),
      cell: (table, row, column) => address(table, (start) => `${columnLetters(column)}${start + row}`),
      column: (table, column, firstRow = 0, lastRow = table.rows.length - 1) =>
        address(table, (start) =>
          [firstRow, lastRow].map((row) => `$${columnLetters(column)}$${start + row}`).join(':'),
        ),
    };
  };
}
