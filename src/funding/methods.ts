import { sum } from '../sum.js';
import type { MemberMethod } from '../valuation/basis.js';
import type { Career } from '../valuation/career.js';
import { checkedValue } from '../valuation/fault.js';
import type { Payout, ProjectedYear, Projection } from '../valuation/projection.js';
import { discountFactor, yearlyUnits } from '../valuation/time.js';

export interface Funding {
  liability: number;
  normalCost: number;
}

/** How a method splits an active member's projected benefits between past service and the coming year. */
export function funding(method: MemberMethod, projection: Projection, career: Career, years: ProjectedYear[]): Funding {
  if (method === 'ean-percent' || method === 'ean-amount') return entryAgeNormal(method, projection, career, years);
  const credit = method === 'puc' ? projectedUnitCredit : traditionalUnitCredit;
  const parts = years.flatMap(({ payouts }) => payouts.map((payout) => credit(career, payout)));
  return { liability: sum(parts, (part) => part.liability), normalCost: sum(parts, (part) => part.normalCost) };
}

export function projectedUnitCredit({ member: { service } }: Career, { presentValue, time }: Payout): Funding {
  if (service + time === 0) return { liability: presentValue, normalCost: 0 };
  const perYear = presentValue / (service + time);
  return { liability: perYear * service, normalCost: perYear * Math.min(1, time) };
}

export function traditionalUnitCredit(career: Career, { stream, t, time, probability, factor }: Payout): Funding {
  const accruedBy = (frozenAt: 0 | 1): number =>
    probability * factor * checkedValue(stream.benefit.amount, career.accruedScopeAt(t, time, frozenAt), 'amount');
  const liability = accruedBy(0);
  return { liability, normalCost: accruedBy(1) - liability };
}

/** An entry-age method's result, and the present values that lead to it. */
export interface EntryAgeFunding extends Funding {
  benefitsFromEntry: number;
  partYearPay: number;
  /** With the part year. */
  payFromEntry: number;
  /** The cost of one unit of pay. */
  level: number;
  futurePay: number;
  firstYearPay: number;
}

export function entryAgeNormal(
  method: MemberMethod,
  projection: Projection,
  career: Career,
  years: ProjectedYear[],
): EntryAgeFunding {
  const pay = ({ t, payFactor }: Pick<ProjectedYear, 't' | 'payFactor'>): number =>
    payFactor * (method === 'ean-percent' ? career.pay.at(t) : 1);
  const entry = entryTime(career);
  const fromEntry = [...projection.years(career, entry)];
  const { basis, member } = career;
  // The months before the first whole year earn benefit, so they bear cost too.
  const part = basis.methodVersion === 1 ? 0 : member.service + entry;
  const partYearPay = pay({ t: entry, payFactor: part * yearlyUnits(basis) * discountFactor(basis, entry) });
  const [benefitsFromEntry, payFromEntry] = [benefitsOf(fromEntry), partYearPay + sum(fromEntry, pay)];
  const level = payFromEntry > 0 ? benefitsFromEntry / payFromEntry : 0;
  const [futurePay, firstYearPay] = [sum(years, pay), pay(years[0])];
  const result = { liability: benefitsOf(years) - level * futurePay, normalCost: level * firstYearPay };
  return { ...result, benefitsFromEntry, partYearPay, payFromEntry, level, futurePay, firstYearPay };
}

/** Where the entry-age methods start a career. */
export function entryTime({ member }: Career): number {
  return 0 - Math.floor(member.service);
}

function benefitsOf(years: ProjectedYear[]): number {
  return sum(years, ({ payouts }) => sum(payouts, (payout) => payout.presentValue));
}
