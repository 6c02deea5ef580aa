import type { Basis } from '../basis/basis.js';
import { STATUSES } from '../basis/member.js';
import type { CashFlowYear } from '../basis/results.js';

type Column = [heading: string, of: (year: CashFlowYear) => number];

/** Those of `cashflows.csv`. A name of the plan's always follows a prefix, so that no two can be the same. */
export function cashFlowColumns({ plan }: Basis): Column[] {
  const inactive = STATUSES.filter((status) => status !== 'active');
  return [
    ['t', (year) => year.t],
    ['year', (year) => year.year],
    ['salaries', (year) => year.salaries],
    ['benefits', (year) => year.benefits],
    ['contributions', (year) => year.contributions],
    ['pv_salaries', (year) => year.pvSalaries],
    ['pv_benefits', (year) => year.pvBenefits],
    ['pv_contributions', (year) => year.pvContributions],
    ...plan.benefits.map(({ name }): Column => [`benefit_${name}`, (year) => year.byBenefit[name]]),
    ...inactive.map((status): Column => [`inactive_${status}`, (year) => year.byStatus[status]]),
    ...plan.contributions.map(({ name }): Column => [`contribution_${name}`, (year) => year.byContribution[name]]),
    ['to_members', (year) => year.toMembers],
    ['to_survivors', (year) => year.toSurvivors],
  ];
}
