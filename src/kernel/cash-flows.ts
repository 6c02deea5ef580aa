import type { Payment } from '../benefits/payment-ledger.js';
import { sum } from '../sum.js';
import type { Basis } from '../valuation/basis.js';
import { byCause } from '../valuation/exits.js';
import type { Status } from '../valuation/member.js';
import type { CashFlowYear } from '../valuation/results.js';
import { discounter, FUTURE_YEARS } from '../valuation/time.js';
import type { FundPayments } from './expand.js';
import { YEAR } from './layout.js';
import type { Tally } from './tally.js';

/** By year. */
interface Series {
  paid: number[];
  presentValue: number[];
}

/** Half of the last decimal that reports show. */
const INVISIBLE = 5e-5;

/** Year by year, up to the last in which anything is expected to happen. */
export function cashFlows({ layout, sums }: Tally, payments: FundPayments): CashFlowYear[] {
  const { basis, onSalary, onPension } = layout;
  const inService = (offset: number): number[] =>
    Array.from({ length: FUTURE_YEARS }, (_, t) => (t < layout.careerYears(0) ? sums[layout.year(t) + offset] : 0));
  const byYear = seriesMaker(basis);

  const salaries = { paid: inService(YEAR.salaries), presentValue: inService(YEAR.pvSalaries) };
  const exits = byCause((_, index) => inService(YEAR.exits + index));
  const byBenefit = payments.byBenefit.map(byYear);
  const byStatus = new Map([...payments.byStatus].map(([status, paid]) => [status, byYear(paid)]));
  const benefits = [...byBenefit, ...byStatus.values()];
  const contributions = basis.plan.contributions.map((contribution): Series => {
    if (contribution.base === 'pension') return byYear(payments.contributions[onPension.indexOf(contribution)]);
    const at = YEAR.contributions + 2 * onSalary.indexOf(contribution);
    return { paid: inService(at), presentValue: inService(at + 1) };
  });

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
      exits: byCause((cause) => exits[cause][t]),
    };
  });
  return upToLast(years, 0);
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

function seriesMaker(basis: Basis): (payments: Payment[]) => Series {
  const discount = discounter(basis);
  return (payments) => {
    const [paid, presentValue] = [0, 0].map(() => new Array<number>(FUTURE_YEARS).fill(0));
    for (const { t, time, amount } of payments) {
      paid[t] += amount;
      presentValue[t] += amount * discount(time);
    }
    return { paid, presentValue };
  };
}
