import { exitPension } from '../benefits/pension.js';
import { SEXES } from '../valuation/member.js';
import type { Projection } from '../valuation/projection.js';
import { discountFactor, PAST_YEARS } from '../valuation/time.js';
import { AGES, COHORTS, type TallyLayout } from './layout.js';

/** A row starts with a mark that is 0 until the row is filled. */
export const FILLED = 0;

/** Where in a row a stream's unit values are: with the reversion, then the recipient's and the spouse's apart. */
export function unitColumn(stream: number): number {
  return 1 + 3 * stream;
}

/**
 * What depends on sex, age and time but not on the member, in a row for each year of each cohort: the unit values of
 * each stream, which are NaN until a member first needs them, then the kernel's `SharedValues`.
 */
export class CohortTable {
  /** Rows that no member reaches are never touched, and so take no memory. */
  readonly values: Float64Array;
  private readonly rows: number;

  constructor(
    private readonly projection: Projection,
    private readonly layout: TallyLayout,
    readonly width: number,
  ) {
    this.rows = PAST_YEARS + layout.careerYears(0);
    this.values = new Float64Array(COHORTS * this.rows * width);
  }

  /** Where a cohort's row for year 0 starts. */
  origin(cohort: number): number {
    return (cohort * this.rows + PAST_YEARS) * this.width;
  }

  /** Fills in the unit values of one stream in one year. */
  price(cohort: number, t: number, index: number): void {
    const { basis, pensions } = this.projection;
    const { benefit, causes, fraction } = this.layout.streams[index];
    const person = { sex: SEXES[Math.floor(cohort / AGES)], age: cohort % AGES };
    const { own, spouse } =
      benefit.form === 'lump-sum'
        ? { own: discountFactor(basis, t + fraction), spouse: 0 }
        : pensions.unitValue(exitPension(basis, benefit, causes[0], person, t + fraction));
    const at = this.origin(cohort) + t * this.width + unitColumn(index);
    this.values[at] = own + benefit.reversion * spouse;
    this.values[at + 1] = own;
    this.values[at + 2] = spouse;
  }
}
