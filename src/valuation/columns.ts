import { MEMBER_METHODS, type Basis, type MemberMethod } from './basis.js';

export function memberMethods(basis: Basis): MemberMethod[] {
  return basis.methods.filter((method): method is MemberMethod => MEMBER_METHODS.some((known) => known === method));
}

export function methodColumn(method: MemberMethod, figure: 'liability' | 'normal_cost'): string {
  return `${method.replace('-', '_')}_${figure}`;
}

/** The money columns of a member's result, in the order of `members.csv`. */
export function moneyColumns(basis: Basis): string[] {
  return [
    'pvfb',
    ...basis.plan.benefits.map(({ name }) => `pvfb_${name}`),
    'pv_salaries',
    'pvfc',
    ...basis.plan.contributions.map(({ name }) => `pvfc_${name}`),
    'reserve',
    ...memberMethods(basis).flatMap((method) => [
      methodColumn(method, 'liability'),
      methodColumn(method, 'normal_cost'),
    ]),
  ];
}
