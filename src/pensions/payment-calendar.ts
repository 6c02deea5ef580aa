import { paymentPattern } from '../life/interest/payment-pattern.js';
import type { Basis } from '../basis/basis.js';
import { discountFactor, discountPoint, FUTURE_YEARS, PAST_YEARS } from '../basis/time.js';

/** A payment at `fraction` of the valuation year that it belongs to, of `weight` roster units. */
export interface DatedPart {
  fraction: number;
  weight: number;
  /** The fraction from which it is discounted. */
  point: number;
}

const ON_DEATH = [{ fraction: 0.5, weight: 1, inArrears: false }];

/**
 * The payment dates of all pensions that start at one fraction of a year. A pension's own year then straddles two
 * valuation years, so its payments fall in two runs: run 0 in the year of its anniversary, run 1 in the next.
 */
export class PaymentCalendar {
  readonly runs: [DatedPart[], DatedPart[]] = [[], []];
  /** At `slot(t, run)`: Σ weight · discount · fraction^k for k = 0, 1, 2. NaN until first needed. */
  private readonly moments = new Float64Array(slot(FUTURE_YEARS + 2, 0)).fill(NaN);
  private earliest = 0;
  private latest = 0;

  /** @param onDeath It is of lump sums in the middle of a pension's years, which no yearly units scale. */
  constructor(
    private readonly basis: Basis,
    readonly startFraction: number,
    readonly onDeath = false,
  ) {
    const units = onDeath ? 1 : basis.payments.perYear * basis.economy.capacityFactor;
    for (const { fraction, weight, inArrears } of onDeath ? ON_DEATH : paymentPattern(basis.payments)) {
      // A sum such as 7/12 + 5/12 must land on the year's boundary, not beside it.
      const time = Math.abs(startFraction + fraction - 1) < 1e-9 ? 1 : startFraction + fraction;
      const run = time > 1 || (time === 1 && !inArrears) ? 1 : 0;
      this.runs[run].push({ fraction: time - run, weight: weight * units, point: discountPoint(basis, time - run) });
    }
  }

  /** The discounted moments, complete for the years from `first` up to `end`. */
  discountedMoments(first: number, end: number): Float64Array {
    while (this.earliest > first) this.fill(--this.earliest);
    while (this.latest < end) this.fill(this.latest++);
    return this.moments;
  }

  private fill(t: number): void {
    this.runs.forEach((parts, run) => {
      const at = slot(t, run);
      this.moments.fill(0, at, at + 3);
      for (const { fraction, weight, point } of parts) {
        const value = weight * discountFactor(this.basis, t + point);
        for (let power = 0; power < 3; power++) this.moments[at + power] += value * fraction ** power;
      }
    });
  }
}

/** Where the three numbers for one run of valuation year `t` sit in an array of all years. */
export function slot(t: number, run: number): number {
  return ((t + PAST_YEARS) * 2 + run) * 3;
}
