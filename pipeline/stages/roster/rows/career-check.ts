import { inYears, originOf } from '../../../../src/formula/dates.js';
import { isoDate } from '../../../io/input/calendar.js';
import type { Slot } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';
import { YOUNGEST_WORKER } from './ages.js';
import type { CellReader } from './cell-reader.js';

/** Holds the Ministry's dates of a career, and its days of earlier service, against an active's birth and hire. */
export class CareerCheck {
  private readonly origin: number;
  private readonly columns: { slot: Slot; inDays: boolean; values: Float64Array }[];

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    this.origin = originOf(isoDate(cells.layout.valuationDate));
    this.columns = cells.layout.variables
      .filter(({ type, inDays, orHireDate, slots }) => type === 'number' && (inDays || orHireDate) && slots.length > 0)
      .map(({ name, inDays, slots: [slot] }) => ({ slot, inDays, values: batch.numbers.get(name) as Float64Array }));
  }

  check(row: number): void {
    const { cells, batch, columns } = this;
    if (columns.length === 0 || cells.errors.length > 0) return;
    const [born, hired] = [this.timeOf(batch.birthDate[row]), this.timeOf(batch.hireDate[row])];
    for (const { slot, inDays, values } of columns) {
      const start = inDays ? hired - values[row] : values[row];
      // The hire date has had its own checks.
      if (start === hired) continue;
      if (inDays) {
        if (start < Math.min(hired, born + YOUNGEST_WORKER)) cells.warn('insuredYoung', slot, { age: YOUNGEST_WORKER });
      } else if (start >= 0) cells.fail('afterValuation', slot);
      else if (start <= born) cells.fail('hiredBeforeBirth', slot);
      else if (start < born + YOUNGEST_WORKER) cells.warn('hiredYoung', slot, { age: YOUNGEST_WORKER });
    }
  }

  /** NaN for no date. */
  private timeOf(date: number): number {
    return inYears((date / 10_000) | 0, ((date / 100) | 0) % 100, date % 100) - this.origin;
  }
}
