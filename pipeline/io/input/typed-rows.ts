import { say } from '../../messages/catalogue.js';
import { serialToDate, isoDate } from './calendar.js';
import { limitUnpacked, refuseDamaged, refuseFile, sayRecordFault, type Origin } from './faults.js';
import { LIMITS } from './limits.js';
import { Mark, SumMark, TYPED_LINE_BREAK, TYPED_SEPARATOR, type Block } from './source.js';

// Smaller than a CSV file's blocks, because a sheet is slow to unpack and its first block is read twice.
const BLOCK_CHARACTERS = 1 << 17;
const SEPARATOR = String.fromCharCode(TYPED_SEPARATOR);

export function textCell(text: string): string {
  return /\p{Cc}/u.test(text)
    ? text.replace(/\r\n|\p{Cc}/gu, (code) => (/[\r\n]/.test(code) ? TYPED_LINE_BREAK : ' '))
    : text;
}

export function markedCell(mark: keyof typeof Mark, text: string): string {
  return String.fromCharCode(Mark[mark]) + textCell(text);
}

/**
 * As in SUM(F2:F90), SUM(F40,F90) or SUM(Staff[Pay]). A range along a row, such as SUM(D2:F2), is one member's pay, and
 * F2/SUM(F2:F90) is one member's share.
 */
const COLUMN_SUM =
  /^\+?(?:ROUND\()?(?:SUM|SUBTOTAL)\((?:\d+, ?)?(?:\$?([A-Z]+)[$\d]*[:,+] ?\$?\1(?![A-Z])|[\w.]*\[[^[\]@]+\]\))/i;

/** The cell, with a `SumMark` if its formula adds up a column. */
export function withFormula(cell: string, formula: string): string {
  const kind = (['number', 'error'] as const).find((name) => cell.charCodeAt(0) === Mark[name]);
  return kind && COLUMN_SUM.test(formula.slice(0, 200)) ? String.fromCharCode(SumMark[kind]) + cell.slice(1) : cell;
}

/** What a number format makes of a number: a date, or a code padded with zeros to so many digits. */
export type NumberStyle = 'date' | 'plain' | number;

export function numberStyle(format: string): NumberStyle {
  if (/^0{2,30}$/.test(format)) return format.length;
  const letters = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  return /[dy]|mmm/i.test(letters) ? 'date' : 'plain';
}

export function numberCell(value: number, style: NumberStyle, date1904: boolean): string {
  if (!Number.isFinite(value)) return markedCell('error', '#NUM!');
  const date = style === 'date' ? serialToDate(value, date1904) : 0;
  if (date > 0) return markedCell('date', isoDate(date));
  const padded = typeof style === 'number' && Number.isSafeInteger(value) && value >= 0;
  return markedCell('number', padded ? String(value).padStart(style, '0') : String(value));
}

/** Collects a sheet's cells into blocks in which each row is the line of the same number. */
export class TypedRows {
  private text = '';
  private rowStart = 0;
  private written = 0;
  private row = 1;
  private column = 0;
  private filled = -1;

  constructor(private readonly origin: Origin) {}

  /** Rows count from 1 and columns from 0. Cells must come in order. */
  add(row: number, column: number, cell: string): void {
    if (cell === '') return;
    if (row !== this.row) this.moveTo(row);
    if (column >= LIMITS.columns) refuseFile({ ...this.origin, line: row }, sayRecordFault('manyColumns'));
    if (!(column > this.filled)) refuseDamaged({ ...this.origin, line: row }, say.input.cellOrder());
    this.text += column === this.column + 1 ? SEPARATOR + cell : SEPARATOR.repeat(column - this.column) + cell;
    this.column = this.filled = column;
    if (this.text.length - this.rowStart > LIMITS.lineBytes)
      refuseFile({ ...this.origin, line: row }, sayRecordFault('longLine'));
    limitUnpacked(this.origin, this.text.length, LIMITS.smallFileBytes);
  }

  get isFull(): boolean {
    return this.rowStart >= BLOCK_CHARACTERS;
  }

  /** The complete rows so far. */
  take(fraction: number): Block {
    const bytes = new TextEncoder().encode(this.text.slice(0, this.rowStart));
    this.text = this.text.slice(this.rowStart);
    this.rowStart = 0;
    this.written += bytes.length;
    limitUnpacked(this.origin, this.written, LIMITS.unpackedBytes);
    return { bytes, fraction };
  }

  takeLast(): Block {
    this.rowStart = this.text.length;
    return this.take(1);
  }

  private moveTo(row: number): void {
    if (!(row > this.row && row <= LIMITS.sheetRows)) refuseDamaged(this.origin, say.input.rowNumber({ row }));
    this.text += '\n'.repeat(row - this.row);
    this.rowStart = this.text.length;
    this.row = row;
    this.column = 0;
    this.filled = -1;
  }
}
