import { say } from '../../messages/catalogue.js';
import { serialToDate } from './calendar.js';
import { limitUnpacked, refuseDamaged, refuseFile, sayRecordFault, type Origin } from './faults.js';
import { LIMITS } from './limits.js';
import { Mark, SumMark, TYPED_LINE_BREAK, TYPED_SEPARATOR, type Block } from './source.js';

// Smaller than a CSV file's blocks, because a sheet is slow to unpack and its first block is read twice.
const BLOCK_CHARACTERS = 1 << 17;
const [LF, DASH, ZERO] = [10, 45, 48];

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

const NUMBER_MARK = String.fromCharCode(Mark.number);

/** The same as marking `isoDate`, in one step: a large sheet has a million dates. */
function dateCell(date: number): string {
  const digit = (place: number): number => ZERO + (((date / place) | 0) % 10);
  // prettier-ignore
  return String.fromCharCode(
    Mark.date, digit(1e7), digit(1e6), digit(1e5), digit(1e4), DASH, digit(1e3), digit(100), DASH, digit(10), digit(1),
  );
}

export function numberCell(value: number, style: NumberStyle, date1904: boolean): string {
  if (!Number.isFinite(value)) return markedCell('error', '#NUM!');
  const date = style === 'date' ? serialToDate(value, date1904) : 0;
  if (date > 0) return dateCell(date);
  const padded = typeof style === 'number' && Number.isSafeInteger(value) && value >= 0;
  return NUMBER_MARK + (padded ? String(value).padStart(style, '0') : String(value));
}

/** Collects a sheet's cells into blocks in which each row is the line of the same number. */
export class TypedRows {
  private bytes = Buffer.allocUnsafeSlow(1 << 12);
  private length = 0;
  private rowStart = 0;
  /** How many more bytes there are than characters: in all, and before the row's start. */
  private surplus = 0;
  private surplusAbove = 0;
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
    this.repeat(TYPED_SEPARATOR, column - this.column);
    this.write(cell);
    this.column = this.filled = column;
    if (this.length - this.rowStart > LIMITS.lineBytes)
      refuseFile({ ...this.origin, line: row }, sayRecordFault('longLine'));
  }

  get isFull(): boolean {
    return this.rowStart - this.surplusAbove >= BLOCK_CHARACTERS;
  }

  /** The complete rows so far. */
  take(fraction: number): Block {
    const bytes = new Uint8Array(this.bytes.subarray(0, this.rowStart));
    this.bytes.copyWithin(0, this.rowStart, this.length);
    this.length -= this.rowStart;
    this.surplus -= this.surplusAbove;
    this.rowStart = this.surplusAbove = 0;
    this.written += bytes.length;
    limitUnpacked(this.origin, this.written, LIMITS.unpackedBytes);
    return { bytes, fraction };
  }

  takeLast(): Block {
    this.rowStart = this.length;
    return this.take(1);
  }

  private moveTo(row: number): void {
    if (!(row > this.row && row <= LIMITS.sheetRows)) refuseDamaged(this.origin, say.input.rowNumber({ row }));
    this.repeat(LF, Math.floor(row - this.row));
    this.rowStart = this.length;
    this.surplusAbove = this.surplus;
    this.row = row;
    this.column = 0;
    this.filled = -1;
  }

  private repeat(byte: number, times: number): void {
    const bytes = this.room(times);
    for (let time = 0; time < times; time++) bytes[this.length++] = byte;
  }

  /** Most cells are short and in ASCII, which a loop copies sooner than a call to `Buffer.write` returns. */
  private write(text: string): void {
    const bytes = this.room(3 * text.length);
    const start = this.length;
    let ascii = 0;
    for (let code; ascii < text.length && (code = text.charCodeAt(ascii)) < 0x80; ascii++) bytes[start + ascii] = code;
    const size = ascii === text.length ? ascii : bytes.write(text, start);
    this.length += size;
    this.surplus += size - text.length;
  }

  private room(more: number): Buffer<ArrayBuffer> {
    if (this.length + more <= this.bytes.length) return this.bytes;
    limitUnpacked(this.origin, this.length, LIMITS.smallFileBytes);
    const grown = Buffer.allocUnsafeSlow(Math.ceil(1.5 * (this.length + more)));
    this.bytes.copy(grown, 0, 0, this.length);
    return (this.bytes = grown);
  }
}
