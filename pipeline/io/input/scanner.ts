import { decode } from './decode.js';
import { LIMITS } from './limits.js';
import { Mark, SumMark, TYPED_LINE_BREAK, type Dialect } from './source.js';

export type RecordFault = 'openQuote' | 'longLine' | 'manyColumns';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

/**
 * Walks over records without allocating: each cell is a range of `bytes`, less its quotes and padding.
 * A quotation mark is special only at the start of a cell, as in Excel. Lines may end in LF, CRLF or CR.
 */
export class Scanner {
  readonly bytes: Buffer;
  readonly typed: boolean;
  /** Of the current record. */
  count = 0;
  starts = new Int32Array(64);
  ends = new Int32Array(64);
  /** Lines before the current record, and before the next. */
  line = 0;
  nextLine = 0;
  /** Where the current record starts, and the next. */
  start = 0;
  position = 0;
  /** Set when the current record cannot be trusted to be one row. */
  fault: RecordFault | undefined = undefined;
  /** How many separators the current record has within cells that span lines. */
  enclosedSeparators = 0;
  private readonly separator: number;
  /** The cells of the current record that have doubled quotation marks. */
  private readonly escaped: number[] = [];

  constructor(bytes: Uint8Array, dialect: Dialect) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.separator = dialect.separator;
    this.typed = dialect.typed;
  }

  /** Moves to the next record, if there is one. */
  next(): boolean {
    const { bytes, separator } = this;
    const length = bytes.length;
    let at = this.position;
    if (at >= length) return false;
    this.beginRecord();
    let count = 0;
    let byte: number;
    do {
      if (count === this.starts.length) count = this.makeRoom(count);
      let start = at;
      byte = at < length ? bytes[at] : LF;
      while (byte <= SPACE && this.isPadding(byte)) byte = ++start < length ? bytes[start] : LF;
      at = start;
      if (byte === QUOTE && !this.typed) {
        at = this.scanQuoted(start, count);
        byte = at < length ? bytes[at] : LF;
      } else {
        while (byte !== separator && (byte > CR || (byte !== LF && byte !== CR))) byte = ++at < length ? bytes[at] : LF;
        this.setCell(count, start, at);
      }
      count++;
      at++;
    } while (byte === separator);
    if (byte === CR && at < length && bytes[at] === LF) at++;
    if (at - this.position > LIMITS.lineBytes) this.fault ??= 'longLine';
    this.position = Math.min(at, length);
    this.count = count;
    return true;
  }

  isEmpty(cell: number): boolean {
    return cell < 0 || cell >= this.count || this.starts[cell] === this.ends[cell];
  }

  isBlank(): boolean {
    for (let cell = 0; cell < this.count; cell++) if (this.starts[cell] !== this.ends[cell]) return false;
    return true;
  }

  /** The cell's `Mark`, or 0 for text. */
  mark(cell: number): number {
    if (!this.typed || this.isEmpty(cell)) return 0;
    const first = this.bytes[this.starts[cell]];
    if (first <= Mark.error) return first;
    return first === SumMark.number ? Mark.number : first === SumMark.error ? Mark.error : 0;
  }

  /** Whether the record has a formula that adds up a column. */
  hasSum(): boolean {
    for (let cell = 0; cell < this.count; cell++)
      if (this.mark(cell) !== 0 && this.bytes[this.starts[cell]] > Mark.error) return true;
    return false;
  }

  text(cell: number): string {
    if (this.isEmpty(cell)) return '';
    const text = decode(this.bytes, this.starts[cell] + (this.mark(cell) ? 1 : 0), this.ends[cell]).trim();
    if (this.typed) return text.replaceAll(TYPED_LINE_BREAK, '\n');
    return this.escaped.includes(cell) ? text.replaceAll('""', '"') : text;
  }

  texts(): string[] {
    const texts: string[] = [];
    for (let cell = 0; cell < this.count; cell++) texts.push(this.text(cell));
    return texts;
  }

  private beginRecord(): void {
    this.start = this.position;
    this.line = this.nextLine++;
    this.fault = undefined;
    this.enclosedSeparators = 0;
    if (this.escaped.length > 0) this.escaped.length = 0;
  }

  private isPadding(byte: number): boolean {
    return byte !== this.separator && isBlankByte(byte);
  }

  private setCell(cell: number, start: number, end: number): void {
    const { bytes } = this;
    while (end > start && bytes[end - 1] <= SPACE && this.isPadding(bytes[end - 1])) end--;
    this.starts[cell] = start;
    this.ends[cell] = end;
  }

  /** Returns where the cell ends. */
  private scanQuoted(opening: number, cell: number): number {
    const { bytes, separator } = this;
    const linesBefore = this.nextLine;
    let separators = 0;
    let doubled = false;
    let at = opening + 1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (at + 1 === bytes.length || bytes[at + 1] !== QUOTE) break;
        doubled = true;
        at++;
      } else if (byte === separator) separators++;
      else if (byte === CR || (byte === LF && bytes[at - 1] !== CR)) this.nextLine++;
    }
    const closing = at;
    let trailingText = false;
    for (at++; at < bytes.length && bytes[at] !== separator && bytes[at] !== LF && bytes[at] !== CR; at++) {
      trailingText ||= !this.isPadding(bytes[at]);
    }
    const spansLines = this.nextLine > linesBefore;
    if (closing >= bytes.length || (spansLines && trailingText)) this.fault = 'openQuote';
    if (spansLines) this.enclosedSeparators += separators;
    if (doubled) this.escaped.push(cell);
    let start = opening + 1;
    while (start < closing && this.isPadding(bytes[start])) start++;
    if (trailingText) this.setCell(cell, opening, at);
    else this.setCell(cell, start, closing);
    return at;
  }

  /** Returns the index for the next cell. Past the limit, cells overwrite the last one. */
  private makeRoom(count: number): number {
    if (count >= LIMITS.columns) {
      this.fault = 'manyColumns';
      return count - 1;
    }
    for (const name of ['starts', 'ends'] as const) {
      const grown = new Int32Array(count * 2);
      grown.set(this[name]);
      this[name] = grown;
    }
    return count;
  }
}

/** Besides spaces and tabs, the zeros of fixed-width exports and the DOS end-of-file byte. */
function isBlankByte(byte: number): boolean {
  return byte === SPACE || byte === 9 || byte === 0 || byte === 0x1a;
}

/** Where the last complete record of `bytes` ends, or 0. It follows the same rules of quoting as `Scanner`. */
export function lastRecordEnd(bytes: Buffer, separator: number): number {
  // A final CR may be half of a CRLF.
  const length = bytes.at(-1) === CR ? bytes.length - 1 : bytes.length;
  const firstQuote = bytes.indexOf(QUOTE);
  let end = firstQuote < 0 ? length : firstQuote;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  if (firstQuote < 0) return end;
  let cellStart = true;
  for (let at = end; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE && cellStart) {
      do {
        for (at++; at < length && bytes[at] !== QUOTE;) at++;
      } while (++at < length && bytes[at] === QUOTE);
      at--;
      cellStart = false;
    } else if (byte === LF || byte === CR) {
      end = at + 1;
      cellStart = true;
    } else cellStart = byte === separator || (cellStart && isBlankByte(byte));
  }
  return end;
}
