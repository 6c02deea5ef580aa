import { numberWidth } from './formats.js';
import { gridRows, type GridCell } from './grid.js';
import type { Role } from './styles.js';
import type { Block } from './types.js';

// Widths are in Excel's unit, the width of a digit, and heights in points.
const NARROWEST = 8;
const WIDEST_TEXT = 58;
const WIDEST_HEADING = 28;
const PADDING = 3;
/** For bold type, and for the wider font that stands in where Calibri is missing. */
const SPARE = 1.1;
const PROSE_WIDTH = 104;
const TALLEST_ROW = 409;
export const ROW_HEIGHT = 15;

const FONT_SCALE: Partial<Record<Role, number>> = { title: 1.55, heading: 1.2, notice: 1.05, column: 1.05 };

const MARGIN: Partial<Record<Role, number>> = { heading: 2, note: 4, notice: 8, column: 2 };

const NARROW = new Set(' ,.:;()fijlrtí');
const WIDE = new Set('ABCDEFGHKMNOPQRSTUVWXYZÁÂÃÉÊÓÔÕÚÇmw%');

export interface Widths {
  columns: number[];
  /** How many columns a sentence runs across. */
  proseColumns: number;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Columns wide enough for every number. Long text wraps instead. */
export function fitWidths(blocks: Block[]): Widths {
  const columns = [NARROWEST];
  let proseStart = 0;
  for (const block of blocks) {
    for (const row of gridRows(block)) {
      row.forEach((cell, column) => {
        if (cell?.span === 'prose') proseStart = Math.max(proseStart, column);
        else columns[column] = Math.max(columns[column] ?? NARROWEST, cell ? neededWidth(cell) + PADDING : 0);
      });
    }
  }
  // Sentences need room after the labels, even where no table gives the sheet enough columns.
  const wanted = Math.max(PROSE_WIDTH, sum(columns.slice(0, proseStart)) + PROSE_WIDTH / 2);
  if (sum(columns) < wanted - NARROWEST) columns.push(wanted - sum(columns));
  const reached = columns.findIndex((_, column) => sum(columns.slice(0, column + 1)) >= wanted);
  return { columns, proseColumns: reached < 0 ? columns.length : reached + 1 };
}

function neededWidth({ value, format, role, span, indent }: GridCell): number {
  if (value === undefined || (typeof span === 'number' && span > 1)) return 0;
  if (typeof value === 'number') return Math.ceil(numberWidth(value, format) * SPARE);
  const text = String(value);
  if (role !== 'column' && role !== 'group')
    return Math.min(Math.ceil(textWidth(text) * SPARE) + (indent ? 3 : 0), WIDEST_TEXT);
  return Math.min(Math.ceil(widthOnTwoLines(text) * (FONT_SCALE.column as number)) + 1, WIDEST_HEADING);
}

function widthOnTwoLines(text: string): number {
  const halves = [...text.matchAll(/ /g)].map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  return halves.reduce((least, lines) => Math.min(least, Math.max(...lines.map(textWidth))), textWidth(text));
}

/** In Calibri, capitals are wider than digits and most small letters are narrower. */
function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += NARROW.has(character) ? 0.55 : WIDE.has(character) ? 1.25 : 1;
  return width;
}

export function spanOf({ span = 1 }: GridCell, column: number, widths: Widths): number {
  return span === 'prose' ? Math.max(widths.proseColumns - column, 1) : span;
}

/** Excel does not fit a row to merged cells, nor to anything on opening a file, so the height is worked out here. */
export function rowHeight(row: (GridCell | undefined)[], widths: Widths): number {
  let height = ROW_HEIGHT;
  row.forEach((cell, column) => {
    if (typeof cell?.value !== 'string') return;
    const scale = FONT_SCALE[cell.role] ?? 1;
    const room = sum(widths.columns.slice(column, column + spanOf(cell, column, widths))) - PADDING;
    const lines = sum(cell.value.split('\n').map((paragraph) => lineCount(paragraph, room / scale)));
    height = Math.max(height, Math.ceil(lines * ROW_HEIGHT * scale) + (MARGIN[cell.role] ?? 0));
  });
  return Math.min(height, TALLEST_ROW);
}

function lineCount(paragraph: string, room: number): number {
  if (textWidth(paragraph) <= room) return 1;
  let lines = 1;
  let used = 0;
  for (const word of paragraph.split(' ')) {
    const width = textWidth(word);
    if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    lines += Math.max(Math.ceil(width / room) - 1, 0);
    used += (width > room ? width % room : width) + textWidth(' ');
  }
  return lines;
}
