import { pensionInPayment } from '../benefits/pension.js';
import type { MemberBatch } from '../valuation/member.js';
import type { Projection } from '../valuation/projection.js';
import type { Kernel } from './compile.js';
import type { TallyLayout } from './layout.js';
import { KeyIndex, pensionerOf, pensionKey } from './pension-key.js';

/** What is kept for each pension: its unit values, the batch that last met it, and where in that batch's dues. */
const PRICED = { own: 0, spouse: 1, batch: 2, at: 3, width: 4 };

/** Values members who are no longer active, and adds up their pensions by key for the cash flows. */
export class InPaymentValuer {
  private readonly pensions = new KeyIndex();
  private readonly priced: number[] = [];
  private readonly contributions: Float64Array;
  private readonly columns: { pvfc: number; contributions: number[]; reserve: number; liabilities: number[] };
  private batches = 0;
  private readonly dues: number[] = [];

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
    const { columns, contributions, dues, priced } = this;
    const unit = this.find(pensionKey(batch, row, cohort, basis.ages));
    const ownValue = priced[unit + PRICED.own];
    const spouseValue = priced[unit + PRICED.spouse];
    const due = priced[unit + PRICED.at] | 0;
    if (!this.kernel.contributionsInPayment(spouseValue > 0, contributions)) return false;

    const count = batch.count[row];
    const pvfb = count * (batch.amount[row] * (ownValue + basis.plan.inPayment.reversion * spouseValue));
    let pvfc = 0;
    dues[due] += count * batch.amount[row];
    for (let index = 0; index < columns.contributions.length; index++) {
      const own = contributions[2 * index];
      const spouse = contributions[2 * index + 1];
      const value = count * (own * ownValue + spouse * spouseValue);
      figures[at + columns.contributions[index]] = value;
      pvfc += value;
      dues[due + 1 + 2 * index] += count * own;
      dues[due + 2 + 2 * index] += count * spouse;
    }
    figures[at] = pvfb;
    figures[at + columns.pvfc] = pvfc;
    figures[at + columns.reserve] = pvfb - pvfc;
    for (const column of columns.liabilities) figures[at + column] = pvfb;
    return true;
  }

  startBatch(): void {
    this.batches++;
    this.dues.length = 0;
  }

  /** For each key in the batch: the key, Σ benefit, then each contribution on the member's and on the spouse's part. */
  batchDues(): Float64Array {
    return new Float64Array(this.dues);
  }

  /** Where the pension is in `priced`. */
  private find(key: number): number {
    const { priced, dues } = this;
    const unit = PRICED.width * this.pensions.of(key);
    if (unit === priced.length) this.price(key);
    if (priced[unit + PRICED.batch] !== this.batches) {
      priced[unit + PRICED.batch] = this.batches;
      priced[unit + PRICED.at] = dues.push(key);
      for (let index = 0; index <= this.contributions.length; index++) dues.push(0);
    }
    return unit;
  }

  private price(key: number): void {
    const { basis, pensions } = this.projection;
    try {
      const { own, spouse } = pensions.unitValue(pensionInPayment(basis, pensionerOf(key)));
      this.priced.push(own, spouse, 0, 0);
    } catch (error) {
      // The key keeps its place, with values that send any other member who has it to be explained.
      this.priced.push(NaN, NaN, 0, 0);
      throw error;
    }
  }
}
