import { batchOf } from '../basis/member.js';
import { expandPayments } from '../fund/expand.js';
import { byDate, equivalentRate, type Dated } from '../fund/measures.js';
import { Tally } from '../fund/tally.js';
import { Valuer } from '../fund/valuer.js';
import { discount, spotRate } from '../life/interest/discount.js';
import { sum } from '../sum.js';
import type { Census } from './matched-member.js';
import type { Period } from './period.js';
import type { Measure } from './sources.js';

/** Interest under a curve: at the one rate that gives the same liability, or at each payment's own spot rate. */
export type CurveInterest = 'equivalent' | 'spot';

const BATCH = 4096;

export function periodOf(
  opening: Census,
  measure: Measure,
  { years, inflation, interest = 'equivalent' }: Omit<Period, 'rate'> & { interest?: CurveInterest },
): Period {
  const real = rateOf(opening, measure, years, interest);
  return { years, inflation, rate: inflation === 0 ? real : (1 + real) * (1 + inflation) ** (1 / years) - 1 };
}

function rateOf(opening: Census, measure: Measure, years: number, interest: CurveInterest): number {
  const curve = opening.basis.economy.discountRate;
  if (typeof curve === 'number') return curve;
  const payments = paymentsOf(opening, measure);
  const equivalent = equivalentRate(opening.basis, payments);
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

/** Those in the projected unit credit's liability. No other measure assigns payments to the past, so it has them all. */
function paymentsOf({ basis: whole, members }: Census, measure: Measure): Dated[] {
  const basis = { ...whole, methods: measure === 'puc' ? [measure] : [], results: [] };
  const [valuer, tally] = [new Valuer(basis), new Tally(basis)];
  for (let start = 0; start < members.length; start += BATCH)
    tally.add(valuer.value(batchOf(members.slice(start, start + BATCH))).tally);
  const { accrued, benefit, status } = expandPayments(tally);
  return byDate([...(measure === 'puc' ? accrued : benefit).values(), ...status.values()].flat());
}
