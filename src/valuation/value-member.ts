import { funding, type Funding } from '../funding/methods.js';
import { sum } from '../sum.js';
import type { MemberMethod } from './basis.js';
import { Career } from './career.js';
import { memberMethods, moneyColumns } from './columns.js';
import type { Member } from './member.js';
import type { Projection } from './projection.js';
import type { Figures } from './results.js';

interface PresentValues {
  pvfb: number;
  byBenefit: number[];
  salaries: number;
  byContribution: number[];
  funded: (method: MemberMethod) => Funding;
}

/** One member's row of results, by the plain route. */
export function valueMember(projection: Projection, member: Member): Figures {
  const { basis } = projection;
  const values = member.status === 'active' ? ofActive(projection, member) : ofInactive(projection, member);
  const pvfc = sum(values.byContribution);
  const methods = memberMethods(basis).map(values.funded);
  const row = [
    values.pvfb,
    ...values.byBenefit,
    values.salaries,
    pvfc,
    ...values.byContribution,
    values.pvfb - pvfc,
    ...methods.flatMap(({ liability, normalCost }) => [liability, normalCost]),
  ];
  return Object.fromEntries(moneyColumns(basis).map((column, index) => [column, row[index] * member.count]));
}

function ofActive(projection: Projection, member: Member): PresentValues {
  const { benefits, contributions } = projection.basis.plan;
  const career = new Career(projection.basis, member);
  const years = [...projection.years(career)];
  const payouts = years.flatMap((year) => year.payouts);
  return {
    pvfb: sum(payouts, (payout) => payout.presentValue),
    byBenefit: benefits.map((benefit) =>
      sum(payouts, (payout) => (payout.stream.benefit === benefit ? payout.presentValue : 0)),
    ),
    salaries: sum(years, (year) => year.payFactor * career.pay.at(year.t)),
    byContribution: contributions.map(
      (_, index) =>
        sum(years, (year) => year.payFactor * year.contributions[index]) +
        sum(payouts, (payout) => payout.probability * payout.contributions[index].presentValue),
    ),
    funded: (method) => funding(method, projection, career, years),
  };
}

function ofInactive(projection: Projection, member: Member): PresentValues {
  const { amount, factor, contributions } = projection.inPayment(member);
  return {
    pvfb: amount * factor,
    byBenefit: projection.basis.plan.benefits.map(() => 0),
    salaries: 0,
    byContribution: contributions.map(({ presentValue }) => presentValue),
    funded: () => ({ liability: amount * factor, normalCost: 0 }),
  };
}
