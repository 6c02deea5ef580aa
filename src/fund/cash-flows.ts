import type { Payment } from '../pensions/payment-ledger.js';
import { sum } from '../sum.js';
import { byCause, memberMethods, type Basis, type MemberMethod } from '../basis/basis.js';
import type { Status } from '../basis/member.js';
import type { CashFlowYear } from '../basis/results.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import type { FundPayments } from './expand.js';
import type { Tally } from './tally.js';

/** By year. */
export interface Series {
  paid: number[];
  presentValue: number[];
}

/** Half of the last decimal that reports show. */
const INVISIBLE = 5e-5;

/** Year by year, up to the last in which anything is expected to happen. */
export function cashFlows(tally: Tally, payments: FundPayments): CashFlowYear[] {
  const { basis } = tally.layout;
  const inService = inServiceFlows(tally);
  const byYear = seriesMaker(basis);

  const salaries = inService('salaries', '');
  const exits = byCause((cause) => inService('exits', cause).paid);
  const byBenefit = basis.plan.benefits.map(({ name }) => byYear(payments.benefit.get(name)));
  const byStatus = new Map([...payments.status].map(([status, paid]) => [status, byYear(paid)]));
  const benefits = [...byBenefit, ...byStatus.values()];
  const paid = [...payments.benefit.values(), ...payments.status.values()].flat();
  const [toMembers, toSurvivors] = ['member', 'survivor'].map((to) => byYear(paid.filter(({ payee }) => payee === to)));
  const contributions = basis.plan.contributions.map(({ name, base }) =>
    base === 'pension' ? byYear(payments.contribution.get(name)) : inService('contribution', name),
  );

  const years = Array.from({ length: FUTURE_YEARS }, (_, t): CashFlowYear => {
    const named = (items: { name: string }[], series: Series[]): Record<string, number> =>
      Object.fromEntries(items.map(({ name }, index) => [name, series[index].paid[t]]));
    const to = (status: Status): number => (byStatus.get(status) as Series).paid[t];
    return {
      t,
      year: basis.firstYear + t,
      salaries: salaries.paid[t],
      benefits: sum(benefits, ({ paid }) => paid[t]),
      contributions: sum(contributions, ({ paid }) => paid[t]),
      pvSalaries: salaries.presentValue[t],
      pvBenefits: sum(benefits, ({ presentValue }) => presentValue[t]),
      pvContributions: sum(contributions, ({ presentValue }) => presentValue[t]),
      byBenefit: named(basis.plan.benefits, byBenefit),
      byStatus: {
        deferred: to('deferred'),
        retired: to('retired'),
        disabled: to('disabled'),
        beneficiary: to('beneficiary'),
      },
      byContribution: named(basis.plan.contributions, contributions),
      toMembers: toMembers.paid[t],
      toSurvivors: toSurvivors.paid[t],
      exits: byCause((cause) => exits[cause][t]),
    };
  });
  return upToLast(years, 0);
}

/** Gives the pay of those in service, a contribution on it, or their exits. */
export function inServiceFlows(tally: Tally): (account: 'salaries' | 'contribution' | 'exits', name: string) => Series {
  const tallied = tally.byYear();
  return (account, name) => {
    const [paid, presentValue] = [false, true].map((wanted) => {
      const parts = tallied.filter(
        ([flow]) =>
          flow.form === 'yearly' && flow.account === account && flow.name === name && !!flow.discounted === wanted,
      );
      return Array.from({ length: FUTURE_YEARS }, (_, t) => sum(parts, ([, amounts]) => amounts[t] ?? 0));
    });
    return { paid, presentValue };
  };
}

/** The cost of a benefit that is funded when it starts: the value of those that start in year 0. */
export function terminalCostOf(tally: Tally, benefit: string): number {
  return sum(tally.byYear(), ([{ form, name }, [cost]]) => (form === 'terminal-cost' && name === benefit ? cost : 0));
}

/** Under each method, by the benefit's name. They add up to the method's normal cost. */
export function normalCostsByBenefit(tally: Tally): Map<MemberMethod, Record<string, number>> {
  const tallied = tally.byYear();
  const under = (method: MemberMethod): [string, number][] =>
    tallied.flatMap(([flow, [cost]]) =>
      flow.form === 'normal-cost' && flow.method === method ? [[flow.name, cost]] : [],
    );
  return new Map(memberMethods(tally.layout.basis).map((method) => [method, Object.fromEntries(under(method))]));
}

/** Without the last years, if a report would show them as nothing but zeros. */
export function visibleYears(years: CashFlowYear[]): CashFlowYear[] {
  return upToLast(years, INVISIBLE);
}

function upToLast(years: CashFlowYear[], negligible: number): CashFlowYear[] {
  const last = years.findLastIndex(
    ({ salaries, benefits, contributions, pvBenefits, exits }) =>
      Math.max(salaries, benefits, contributions, pvBenefits, ...Object.values(exits)) > negligible,
  );
  return years.slice(0, Math.max(last, 0) + 1);
}

function seriesMaker(basis: Basis): (payments?: Payment[]) => Series {
  const discounts = new Map<number, number>();
  return (payments = []) => {
    const [paid, presentValue] = [new Float64Array(FUTURE_YEARS), new Float64Array(FUTURE_YEARS)];
    payments.forEach(({ t, time, amount }) => {
      paid[t] += amount;
      let discount = discounts.get(time);
      if (discount === undefined) discounts.set(time, (discount = discountFactor(basis, time)));
      presentValue[t] += amount * discount;
    });
    return { paid: Array.from(paid), presentValue: Array.from(presentValue) };
  };
}
