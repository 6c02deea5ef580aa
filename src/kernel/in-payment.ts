import type { UnitValue } from '../benefits/pension-values.js';
import { pensionInPayment } from '../benefits/pension.js';
import type { MemberBatch } from '../valuation/member.js';
import type { Projection } from '../valuation/projection.js';
import type { Kernel } from './compile.js';
import type { TallyLayout } from './layout.js';
import { pensionerOf, pensionKey } from './pension-key.js';

interface Priced extends UnitValue {
  /** The batch that last met this pension, and where in its dues. */
  batch: number;
  at: number;
}

/** Values members who are no longer active, and adds up their pensions by key for the cash flows. */
export class InPaymentValuer {
  private readonly priced = new Map<number, Priced>();
  private readonly contributions: Float64Array;
  private readonly columns: { pvfc: number; contributions: number[]; reserve: number; liabilities: number[] };
  private batches = 0;
  private dues: number[] = [];

  constructor(
    private readonly projection: Projection,
    private readonly kernel: Kernel,
    { columns, onPension }: TallyLayout,
  ) {
    this.contributions = new Float64Array(2 * onPension.length);
    const reserve = columns.indexOf('reserve');
    this.columns = {
      pvfc: columns.indexOf('pvfc'),
      contributions: onPension.map(({ name }) => columns.indexOf(`pvfc_${name}`)),
      reserve,
      liabilities: columns.flatMap((name, index) => (index > reserve && name.endsWith('_liability') ? index : [])),
    };
  }

  /** Writes the member's money columns from `figures[at]` on, where all is 0. False if a formula is out of range. */
  value(batch: MemberBatch, row: number, cohort: number, figures: Float64Array, at: number): boolean {
    const { basis } = this.projection;
    const { columns, contributions, dues } = this;
    const unit = this.unit(pensionKey(batch, row, cohort, basis.ages));
    if (!this.kernel.contributionsInPayment(unit.spouse > 0, contributions)) return false;

    const count = batch.count[row];
    const pvfb = count * (batch.amount[row] * (unit.own + basis.plan.inPayment.reversion * unit.spouse));
    let pvfc = 0;
    dues[unit.at] += count * batch.amount[row];
    for (let index = 0; index < columns.contributions.length; index++) {
      const own = contributions[2 * index];
      const spouse = contributions[2 * index + 1];
      const value = count * (own * unit.own + spouse * unit.spouse);
      figures[at + columns.contributions[index]] = value;
      pvfc += value;
      dues[unit.at + 1 + 2 * index] += count * own;
      dues[unit.at + 2 + 2 * index] += count * spouse;
    }
    figures[at] = pvfb;
    figures[at + columns.pvfc] = pvfc;
    figures[at + columns.reserve] = pvfb - pvfc;
    for (const column of columns.liabilities) figures[at + column] = pvfb;
    return true;
  }

  startBatch(): void {
    this.batches++;
    this.dues = [];
  }

  /** For each key in the batch: the key, Σ benefit, then each contribution on the member's and on the spouse's part. */
  batchDues(): Float64Array {
    return new Float64Array(this.dues);
  }

  private unit(key: number): Priced {
    let unit = this.priced.get(key);
    if (!unit) {
      const { own, spouse } = this.projection.pensions.unitValue(
        pensionInPayment(this.projection.basis, pensionerOf(key)),
      );
      this.priced.set(key, (unit = { own, spouse, batch: 0, at: 0 }));
    }
    if (unit.batch !== this.batches) {
      unit.batch = this.batches;
      unit.at = this.dues.push(key);
      for (let index = 0; index <= this.contributions.length; index++) this.dues.push(0);
    }
    return unit;
  }
}
