import { isFigure } from '../../../src/basis/fault.js';
import { NO_ROW, PAGE, pageOf, statusOf, type Roster } from '../../../src/gain-loss/roster.js';
import { FIGURES } from '../../../src/gain-loss/sources.js';
import type { MovementRows } from '../../../src/statement/movement-rows.js';
import { csvLine, csvNumber, csvText, type CsvDialect } from '../../io/output/csv.js';
import { WIDEST_MONEY, writeId, writeMoney } from '../../io/output/digits.js';

const NEWLINE = 0x0a;

export interface MovementColumns {
  dialect: CsvDialect;
  /** After the ids and the statuses. A number is the same in every row. */
  columns: [heading: string, figure: (typeof FIGURES)[number] | number][];
}

export function movementHeading({ dialect, columns }: MovementColumns): string {
  return csvLine(['id', 'old_status', 'new_status', 'new_id', ...columns.map(([heading]) => heading)], dialect);
}

/** Writes the rows of `movement.csv` straight into bytes. */
export class MovementCsv {
  private readonly dialect: CsvDialect;
  private readonly separator: number;
  private readonly mark: number;
  /** Each column's place among the figures, or -1 where `row` keeps its number. */
  private readonly places: Int32Array;
  private readonly row: Float64Array;
  private bytes = Buffer.alloc(0);
  private words = new DataView(this.bytes.buffer);
  private length = 0;

  constructor({ dialect, columns }: MovementColumns) {
    this.dialect = dialect;
    this.separator = dialect.separator.charCodeAt(0);
    this.mark = dialect.decimalMark.charCodeAt(0);
    this.places = Int32Array.from(columns, ([, figure]) => (typeof figure === 'number' ? -1 : FIGURES.indexOf(figure)));
    this.row = Float64Array.from(columns, ([, figure]) => (typeof figure === 'number' ? figure : 0));
  }

  /** The next rows overwrite these. */
  of(rows: MovementRows): Uint8Array {
    this.length = 0;
    for (let place = 0; place < rows.length; place++) this.add(rows, place);
    return this.bytes.subarray(0, this.length);
  }

  private add(rows: MovementRows, place: number): void {
    const { places, row } = this;
    const before = rows.before[place];
    const after = rows.after[place];
    if (before === NO_ROW) this.id(rows.closing, after);
    else this.id(rows.opening, before);
    this.status(rows.opening, before);
    if (after === NO_ROW) {
      const several = rows.several.get(place) ?? [];
      for (const field of ['status', 'id'] as const)
        this.text(csvText(several.map((member) => member[field]).join(' '), this.dialect) + this.dialect.separator);
    } else {
      this.status(rows.closing, after);
      this.id(rows.closing, after);
    }
    let fits = true;
    for (let at = 0; at < row.length; at++) {
      if (places[at] >= 0) row[at] = rows.figures[place * FIGURES.length + places[at]];
      fits &&= isFigure(row[at]);
    }
    // This refuses what is no number.
    if (!fits)
      return this.text(`${[...row].map((each) => csvNumber(each, this.dialect, 2)).join(this.dialect.separator)}\n`);
    this.makeRoom(row.length * WIDEST_MONEY);
    this.length = writeMoney(this.words, this.length - 1, row, 0, row.length, this.separator, this.mark);
    this.bytes[this.length++] = NEWLINE;
  }

  private id(roster: Roster, row: number): void {
    const page = pageOf(roster, row);
    this.makeRoom(2 * (page.idOffsets[(row % PAGE) + 1] - page.idOffsets[row % PAGE]));
    this.length = writeId(this.bytes, this.length, page, row % PAGE, this.dialect);
    this.bytes[this.length++] = this.separator;
  }

  private status(roster: Roster, row: number): void {
    const status = row === NO_ROW ? '' : statusOf(roster, row);
    this.makeRoom(status.length);
    const { bytes, length } = this;
    for (let at = 0; at < status.length; at++) bytes[length + at] = status.charCodeAt(at);
    this.length += status.length;
    bytes[this.length++] = this.separator;
  }

  private text(text: string): void {
    this.makeRoom(3 * text.length);
    this.length += this.bytes.write(text, this.length);
  }

  /** With a little more, for what ends a field. */
  private makeRoom(more: number): void {
    if (this.length + more + 8 <= this.bytes.length) return;
    const full = this.bytes;
    this.bytes = Buffer.alloc(2 * (this.length + more + 8));
    this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    full.copy(this.bytes);
  }
}
