import { exitPension } from '../benefits/pension.js';
import type { Rate } from '../valuation/basis.js';
import { careerRates } from '../valuation/formulas.js';
import { SEXES } from '../valuation/member.js';
import type { Projection } from '../valuation/projection.js';
import { inputsOfRate, rateAt, ratesWithin } from '../valuation/rates.js';
import { discountFactor, PAST_YEARS } from '../valuation/time.js';
import { AGES, COHORTS, type TallyLayout } from './layout.js';

/**
 * What depends on sex, age and time but not on the member, in a row for each year of each cohort: first the rates of
 * that kind, then the two unit values of each stream. A unit value is NaN until a member first needs it.
 */
export class CohortTable {
  readonly rates: Rate[];
  readonly width: number;
  readonly values: Float64Array;
  private readonly origins = new Int32Array(COHORTS).fill(-1);
  private used = 0;

  constructor(
    private readonly projection: Projection,
    private readonly layout: TallyLayout,
  ) {
    this.rates = careerRates(projection.basis).flatMap(sharedRates);
    this.width = this.rates.length + 2 * layout.streams.length;
    this.values = new Float64Array(COHORTS * (PAST_YEARS + layout.careerYears(0)) * this.width);
  }

  /** Where in a row a stream's unit value is. The spouse's follows it. */
  unitColumn(stream: number): number {
    return this.rates.length + 2 * stream;
  }

  /** Where a cohort's row for year 0 starts. */
  origin(cohort: number): number {
    return this.origins[cohort] >= 0 ? this.origins[cohort] : this.open(cohort);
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
    const at = this.origins[cohort] + t * this.width + this.unitColumn(index);
    this.values[at] = own;
    this.values[at + 1] = spouse;
  }

  /** Fills in the rates of one year. Most careers are never followed far into the past, so that waits until asked. */
  rate(cohort: number, t: number): void {
    const year = this.projection.basis.firstYear + t;
    const scope = { sex: SEXES[Math.floor(cohort / AGES)], age: (cohort % AGES) + t, t, year };
    const row = this.origins[cohort] + t * this.width;
    this.rates.forEach((rate, column) => (this.values[row + column] = rateAt(rate, scope)));
  }

  private open(cohort: number): number {
    const end = this.used + (PAST_YEARS + this.layout.careerYears(cohort % AGES)) * this.width;
    this.values.fill(NaN, this.used, end);
    this.origins[cohort] = this.used + PAST_YEARS * this.width;
    this.used = end;
    return this.origins[cohort];
  }
}

/** The largest parts of a rate that are the same for everyone in a cohort. */
function sharedRates(rate: Rate): Rate[] {
  const isShared = (part: Rate): boolean =>
    [...inputsOfRate(part)].every((input) => ['sex', 'age', 't', 'year'].includes(input));
  const shared = ratesWithin(rate).filter((part) => isShared(part) && inputsOfRate(part).size > 0);
  return shared.filter((part) => !shared.some((other) => other !== part && ratesWithin(other).includes(part)));
}
