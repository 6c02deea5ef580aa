import type { Basis } from '../basis/basis.js';
import { equivalentRate, type Dated } from '../fund/measures.js';
import { discount, spotRate } from '../life/interest/discount.js';
import { sum } from '../sum.js';
import type { Period } from './period.js';

/** Interest under a curve: at the one rate that gives the same liability, or at each payment's own spot rate. */
export type CurveInterest = 'equivalent' | 'spot';

/** @param payments Those in the opening liability. Only a curve needs them. */
export function periodOf(
  basis: Basis,
  payments: Dated[],
  { years, inflation, interest = 'equivalent' }: Omit<Period, 'rate'> & { interest?: CurveInterest },
): Period {
  const real = rateOf(basis, payments, years, interest);
  return { years, inflation, rate: inflation === 0 ? real : (1 + real) * (1 + inflation) ** (1 / years) - 1 };
}

function rateOf(basis: Basis, payments: Dated[], years: number, interest: CurveInterest): number {
  const curve = basis.economy.discountRate;
  if (typeof curve === 'number') return curve;
  const equivalent = equivalentRate(basis, payments);
  if (equivalent === undefined) return curve[0];
  if (interest === 'equivalent' || years === 0) return equivalent;

  // Each payment's value earns interest until it is paid, or the period ends. One rate earns the same in all.
  const grown = (rateAt: (time: number) => number): number =>
    sum(payments, ([time, amount]) => amount * discount(curve, time) * (1 + rateAt(time)) ** Math.min(time, years));
  const target = grown((time) => spotRate(curve, time));
  let [low, high] = [Math.min(...curve), Math.max(...curve)];
  while (high - low > 1e-15) {
    const middle = (low + high) / 2;
    [low, high] = grown(() => middle) < target ? [middle, high] : [low, middle];
  }
  return low;
}
