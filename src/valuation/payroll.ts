import { paymentPattern } from '../interest/payment-pattern.js';
import type { Basis } from './basis.js';
import { discountFactor, yearlyUnits } from './time.js';

/** A year's pay of one roster unit is `whole` for someone who stays, and `lost` less for someone who leaves in it. */
export interface PayYear {
  whole: number;
  lost: number;
}

/** As paid, or discounted to time 0 if the year `t` is given. */
export function payYear(basis: Basis, t?: number): PayYear {
  const { exitTiming } = basis.decrements;
  const year = { whole: 0, lost: 0 };
  for (const { fraction, weight } of paymentPattern(basis.payments)) {
    const value = weight * yearlyUnits(basis) * (t === undefined ? 1 : discountFactor(basis, t + fraction));
    year.whole += value;
    year.lost += value * (exitTiming === 'start-of-year' ? 1 : exitTiming === 'mid-year' ? fraction : 0);
  }
  return year;
}
