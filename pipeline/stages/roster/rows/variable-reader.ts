import { isErrorText, type CellReader } from './cell-reader.js';
import { DistinctCells } from './distinct.js';
import { NO_COLUMN, slotOf, type Slot, type Variable } from '../layout/layout.js';
import { DAYS_IN_YEAR } from '../layout/sprev.js';
import type { RosterBatch } from '../types.js';

const ERROR_CELL = -1;

/** Puts the current record's value of a column that formulas use into a row of the batch. */
export interface VariableReader {
  read(row: number): void;
}

export function variableReader(
  cells: CellReader,
  { name, type, slots, inDays }: Variable,
  batch: RosterBatch,
): VariableReader {
  if (type === 'number') return new NumberVariable(cells, slots, inDays, batch.numbers.get(name) as Float64Array);
  const { values, index } = batch.texts.get(name) as { values: string[]; index: Int32Array };
  return new TextVariable(cells, slots[0] ?? slotOf(name, NO_COLUMN), values, index);
}

class NumberVariable implements VariableReader {
  constructor(
    private readonly cells: CellReader,
    private readonly slots: Slot[],
    private readonly inDays: boolean,
    private readonly values: Float64Array,
  ) {}

  read(row: number): void {
    const { slots } = this;
    this.values[row] = slots.length === 0 ? NaN : this.inDays ? this.years() : this.cells.number(slots[0], true);
  }

  /** The Ministry's layout leaves a kind of service empty when there is none. */
  private years(): number {
    let days = 0;
    for (const slot of this.slots) {
      const value = this.cells.number(slot, true);
      if (value < 0) this.cells.fail('negative', slot);
      days += value || 0;
    }
    return days / DAYS_IN_YEAR;
  }
}

class TextVariable implements VariableReader {
  private readonly distinct: DistinctCells;
  private readonly placeOf: (value: string) => number;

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
    this.index[row] = !this.cells.isEmpty(column)
      ? this.distinct.get(column)
      : value === undefined
        ? 0
        : this.placeOf(value);
    if (this.index[row] === ERROR_CELL) this.cells.fail('errorCell', this.slot);
  }
}
