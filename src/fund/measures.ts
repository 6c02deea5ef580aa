import type { Payment } from '../pensions/payment-ledger.js';
import { discount } from '../life/interest/discount.js';
import type { FundPayments } from './expand.js';
import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { memberMethods, methodColumn } from '../basis/basis.js';
import type { Figures, FundingPosition, Measures } from '../basis/results.js';
import { discountFactor } from '../basis/time.js';

export interface Fund {
  basis: Basis;
  totals: Figures;
  payments: FundPayments;
  firstYearPay: number;
  assets?: number;
  amortisationYears?: number;
}

export function measures(fund: Fund): Measures {
  const { basis, payments, firstYearPay, assets } = fund;
  const inPayment = [...payments.status.values()].flat();
  const benefits = byDate([...payments.benefit.values(), inPayment].flat());
  return {
    firstYearPay,
    duration: duration(basis, benefits),
    pucDuration: basis.methods.includes('puc')
      ? duration(basis, byDate([...payments.accrued.values(), inPayment].flat()))
      : undefined,
    equivalentRate: equivalentRate(basis, benefits),
    aggregate: assets !== undefined && basis.methods.includes('aggregate') ? aggregate(fund, assets) : undefined,
    funding: assets === undefined ? undefined : fundingPositions(fund, assets),
  };
}

export type Dated = [time: number, amount: number];

export function byDate(payments: Payment[]): Dated[] {
  const dates = new Map<number, Dated>();
  payments.forEach(({ time, amount }) => {
    const dated = dates.get(time);
    if (dated) dated[1] += amount;
    else dates.set(time, [time, amount]);
  });
  return [...dates.values()];
}

/** Macaulay's: the mean time to payment, weighted by present value. */
export function duration(basis: Basis, payments: Dated[]): number | undefined {
  const values = payments.map(([time, amount]): Dated => [time, amount * discountFactor(basis, time)]);
  const total = sum(values, ([, value]) => value);
  return total > 0 ? sum(values, ([time, value]) => time * value) / total : undefined;
}

export function equivalentRate(basis: Basis, payments: Dated[]): number | undefined {
  const curve = basis.economy.discountRate;
  if (!payments.some(([time, amount]) => time > 0 && amount > 0)) return undefined;
  if (typeof curve === 'number') return curve;
  const target = sum(payments, ([time, amount]) => amount * discount(curve, time));
  // Value is convex and falls as the rate rises, so from the curve's lowest rate Newton's steps never overshoot.
  let rate = Math.min(...curve);
  for (let step = Infinity, steps = 0; step > 1e-13 && steps < 1000; rate += step, steps++) {
    const values = payments.map(([time, amount]): Dated => [time, amount * discount(rate, time)]);
    step = ((sum(values, ([, value]) => value) - target) * (1 + rate)) / sum(values, ([time, value]) => time * value);
  }
  return rate;
}

function aggregate({ basis, totals, firstYearPay }: Fund, assets: number): Measures['aggregate'] {
  if (totals.pv_salaries === 0) return undefined;
  const onPensions = basis.plan.contributions.filter(({ base }) => base === 'pension');
  const rate = (totals.pvfb - sum(onPensions, ({ name }) => totals[`pvfc_${name}`]) - assets) / totals.pv_salaries;
  return { liability: assets, rate, normalCost: rate * firstYearPay };
}

function fundingPositions({ basis, totals, amortisationYears }: Fund, assets: number): FundingPosition[] {
  const instalments = Array.from({ length: amortisationYears ?? 0 }, (_, year) => discountFactor(basis, year + 1));
  const position = (against: string, liability: number): FundingPosition => ({
    against,
    liability,
    surplus: assets - liability,
    fundedRatio: liability > 0 ? assets / liability : undefined,
    amortisation: instalments.length > 0 ? Math.max(0, liability - assets) / sum(instalments) : undefined,
  });
  const methods = memberMethods(basis).map((method) => position(method, totals[methodColumn(method, 'liability')]));
  return [position('reserve', totals.reserve), ...methods];
}
