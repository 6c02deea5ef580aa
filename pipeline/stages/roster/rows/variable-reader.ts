import { inYears, originOf } from '../../../../src/formula/dates.js';
import { isoDate } from '../../../io/input/calendar.js';
import { NoDate } from '../../../io/input/date-parser.js';
import { Evidence } from '../../../io/input/evidence.js';
import { ZERO_DATES } from './ages.js';
import { isErrorText, SERIALS, type CellReader } from './cell-reader.js';
import type { CellKinds } from './findings.js';
import { DistinctCells } from './distinct.js';
import { NO_COLUMN, slotOf, type Slot, type Variable } from '../layout/layout.js';
import { DAYS_IN_YEAR } from '../layout/sprev.js';
import type { RosterBatch } from '../types.js';

/** An earlier year is a slip, as in 0203 for 2003. */
const EARLIEST_DATE = 1850_01_01;
const ERROR_CELL = -1;
/** A serial number from 1927 on. Below it is 9999, which often stands for "never". */
const LEAST_SERIAL = 10_000;

/** Puts the current record's value of a column that formulas use into a row of the batch. */
export interface VariableReader {
  read(row: number): void;
  kinds?: CellKinds;
}

export function variableReader(
  cells: CellReader,
  { name, type, slots, inDays, isDate, asTime = false, orHireDate }: Variable,
  batch: RosterBatch,
  dateIn: (slot: Slot, row: number) => number,
): VariableReader {
  const slot = slots[0] ?? slotOf(name, NO_COLUMN);
  const numbers = batch.numbers.get(name) as Float64Array;
  if (isDate) return new DateVariable(cells, slot, dateIn, numbers, orHireDate ? batch.hireDate : undefined);
  if (type === 'number') return new NumberVariable(cells, slots, inDays, asTime, numbers);
  const { values, index } = batch.texts.get(name) as { values: string[]; index: Int32Array };
  return new TextVariable(cells, slot, values, index);
}

/** The `readers` are of the layout's last variables. Each one's place in `defaulted` becomes 1 if it took its default. */
export function readVariables(cells: CellReader, readers: VariableReader[], row: number, defaulted: Uint8Array): void {
  const first = defaulted.length - readers.length;
  for (let index = 0; index < readers.length; index++) {
    cells.defaulted = false;
    readers[index].read(row);
    defaulted[first + index] = Number(cells.defaulted);
  }
}

const isNoDate = (date: number): boolean => date <= 0 || (date <= ZERO_DATES[2] && ZERO_DATES.includes(date));

class DateVariable implements VariableReader {
  private readonly origin: number;

  constructor(
    private readonly cells: CellReader,
    private readonly slot: Slot,
    private readonly dateIn: (slot: Slot, row: number) => number,
    private readonly values: Float64Array,
    private readonly standIns?: RosterBatch['hireDate'],
  ) {
    this.origin = originOf(isoDate(cells.layout.valuationDate));
  }

  read(row: number): void {
    const { cells, slot } = this;
    const errors = cells.errors.length;
    let date = this.dateIn(slot, row);
    if (this.standIns && isNoDate(date)) {
      date = this.standIns[row];
      cells.defaulted = true;
    }
    const isEmpty = isNoDate(date);
    this.values[row] = isEmpty ? NaN : inYears((date / 10_000) | 0, ((date / 100) | 0) % 100, date % 100) - this.origin;
    if (cells.errors.length > errors) {
      const isNumber = cells.errors[errors].kind === 'notDate' && !Number.isNaN(cells.quietNumber(slot.column));
      if (isNumber) cells.errors[errors].kind = 'numberAmongDates';
    } else if (!isEmpty && date < EARLIEST_DATE) cells.fail('impossibleDate', slot);
  }
}

class NumberVariable implements VariableReader {
  readonly kinds: CellKinds = { dates: 0, numbers: 0, either: 0 };

  constructor(
    private readonly cells: CellReader,
    private readonly slots: Slot[],
    private readonly inDays: boolean,
    private readonly asTime: boolean,
    private readonly values: Float64Array,
  ) {}

  read(row: number): void {
    const { slots } = this;
    this.values[row] = slots.length === 0 ? NaN : this.inDays ? this.years() : this.number(slots[0]);
  }

  private number(slot: Slot): number {
    const { cells, kinds } = this;
    const value = cells.number(slot, true);
    if (cells.blank || value === 0) return value;
    if (Number.isNaN(value)) this.noteDate(slot);
    // One plain number shows that a column which is not used as a time holds no dates.
    else if (value >= LEAST_SERIAL && (this.asTime || kinds.numbers === 0) && this.mayBeDate(value, slot))
      kinds.either++;
    else kinds.numbers++;
    return value;
  }

  private mayBeDate(value: number, { column }: Slot): boolean {
    if (value <= SERIALS.most) return this.asTime && column !== NO_COLUMN;
    const date = this.cells.dates.parseText(this.cells.scanner.text(column).padStart(8, '0'), Evidence.first);
    return date >= 1900_00_00 && date < 2200_00_00;
  }

  private noteDate({ column }: Slot): void {
    const { cells } = this;
    const error = cells.errors.at(-1);
    if (error?.kind !== 'notNumber' || error.column !== column) return;
    if (cells.dates.parseText(cells.scanner.text(column), Evidence.first) === NoDate.unreadable) return;
    this.kinds.dates++;
    cells.errors[cells.errors.length - 1].kind = 'dateAmongNumbers';
  }

  /** The Ministry's layout leaves a kind of service empty when there is none. */
  private years(): number {
    const { cells, slots } = this;
    const given = slots[0].value;
    if (given !== undefined && slots.every(({ column }) => cells.holdsNothing(column))) return cells.number(slots[0]);
    let days = 0;
    for (const slot of slots) {
      const value = given !== undefined && cells.holdsNothing(slot.column) ? 0 : cells.number(slot, true);
      if (value < 0) cells.fail('negative', slot);
      days += value || 0;
    }
    return days / DAYS_IN_YEAR;
  }
}

class TextVariable implements VariableReader {
  private readonly distinct: DistinctCells;
  private readonly placeOf: (value: string) => number;
  private placeOfValue: number | undefined = undefined;

  constructor(
    private readonly cells: CellReader,
    private readonly slot: Slot,
    values: string[],
    private readonly index: Int32Array,
  ) {
    const places = new Map([['', 0]]);
    this.placeOf = (value) => {
      if (isErrorText(value)) return ERROR_CELL;
      if (!places.has(value)) places.set(value, values.push(value) - 1);
      return places.get(value) as number;
    };
    this.distinct = new DistinctCells(cells.scanner, () => this.placeOf(cells.text(slot)));
  }

  read(row: number): void {
    const { column, value } = this.slot;
    if (!this.cells.isEmpty(column)) this.index[row] = this.distinct.get(column);
    else {
      this.index[row] = value === undefined ? 0 : (this.placeOfValue ??= this.placeOf(value));
      this.cells.defaulted = value !== undefined;
    }
    if (this.index[row] === ERROR_CELL) this.cells.fail('errorCell', this.slot);
  }
}
