import type { Layout, Slot } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';
import type { CellReader } from './cell-reader.js';
import { ACTIVE, DEFERRED } from './statuses.js';

/** Above this, sums of money would lose their cents; such a figure is a document number in the wrong column. */
export const LARGEST_AMOUNT = 1e12;
const AMOUNT_HEADING = /pens|benef|provent|aposent|rend|rent|sal[aá]|sueldo|pay|wage|remun/i;

/** Reads a member's salary or benefit, and how many members the row stands for. */
export class AmountReader {
  /** Of the last record, whatever its status: NaN if empty or unreadable. */
  salary = NaN;
  benefit = NaN;
  private readonly fields: Layout['fields'];

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    const { fields } = cells.layout;
    this.fields = fields;
  }

  read(row: number, status: number): void {
    const { cells, batch, fields } = this;
    const isActive = status === ACTIVE;
    const slot = isActive ? fields.salary : status === DEFERRED ? this.deferredSlot() : fields.benefit;
    const other = cells.quietAmount(isActive ? fields.benefit : fields.salary);
    const amount = status < 0 ? cells.quietAmount(slot) : cells.number(slot);
    this.salary = isActive ? amount : other;
    this.benefit = isActive ? other : amount;
    batch.amount[row] = amount;
    if (status >= 0) {
      if (cells.blank) this.failNoAmount(slot);
      else if (amount === 0) cells.warn('zeroAmount', slot);
      else this.checkSize(amount, slot);
    }
    const count = cells.number(fields.count);
    batch.count[row] = cells.blank ? 1 : count;
    if (count === 0) cells.warn('zeroAmount', fields.count);
    this.checkSize(count, fields.count);
  }

  /** Deferred pensions may have a column of their own, beside those in payment. */
  private deferredSlot(): Slot {
    const { benefit, deferred_benefit: deferred } = this.fields;
    const own = this.cells.quietAmount(deferred);
    if (this.cells.blank) return benefit;
    const usual = this.cells.quietAmount(benefit);
    if (usual > 0 && own > 0 && usual !== own)
      this.cells.warn('twoAmounts', deferred, { heading: this.cells.layout.headings[benefit.column] ?? benefit.name });
    return usual > 0 ? benefit : deferred;
  }

  private failNoAmount(slot: Slot): void {
    const { cells } = this;
    const { watched, headings } = cells.layout;
    const other = watched.find(({ column }) => AMOUNT_HEADING.test(headings[column]) && cells.quietNumber(column) > 0);
    if (other && slot.column >= 0)
      cells.fail('missingHere', slot, {
        name: slot.name,
        heading: headings[slot.column],
        other: headings[other.column],
      });
    else cells.failMissing(slot);
  }

  private checkSize(value: number, slot: Slot): void {
    if (value < 0) this.cells.fail('negative', slot);
    else if (value > LARGEST_AMOUNT) this.cells.fail('tooLarge', slot);
  }
}
