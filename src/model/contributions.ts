import { translated, type Label } from '../language.js';
import type { Basis, Contribution } from '../basis/basis.js';
import type { Levied } from '../pensions/payment-ledger.js';
import { fx, plus, type Node, type Step, type Table } from '../worksheet/graph.js';
import { flowOf, type Annuity, type Paid } from './annuities.js';
import type { Service } from './exits.js';
import type { Flow, Remark } from './model.js';
import type { Payroll } from './payroll.js';
import { COMMON, heading, under } from './terms.js';
import { View } from './view.js';

const ON = {
  member: heading('money', 'On own pension', 'Sobre o benefício'),
  spouse: heading('money', "On spouse's part", 'Sobre a reversão'),
};

/** One contribution in one table. */
export interface Contributed {
  name: string;
  /** In roster units: on pay, or on each part of a pension. */
  amounts: Node[];
  views: View[];
  presentValue: Step;
  flows: Flow[];
  rule: Remark;
}

const BASE = heading('money', 'Contribution base', 'Base de contribuição');

/** Its name among the flows of pay. */
export const CONTRIBUTION_BASE = 'contribution-base';

const titleOf = (name: string): Label => translated(`Contribution: ${name}`, `Contribuição: ${name}`);

function contributionsOn({ plan }: Basis, wanted: Contribution['base']): Contribution[] {
  return plan.contributions.filter(({ base }) => base === wanted);
}

export function addPayContributions(
  basis: Basis,
  { table, view, whileWorking }: Service,
  payroll: Payroll,
): Contributed[] {
  return contributionsOn(basis, 'salary').map(({ name, amount: formula }) => {
    const label = titleOf(name);
    const amount = table.step(under(label, COMMON.amount), view.formula(formula, 'amount'), { when: whileWorking });
    const presentValue = table.step(under(label, COMMON.presentValue), fx`${amount} * ${payroll.factor}`);
    const flows = payroll.flows('contribution', name, amount);
    return { name, amounts: [amount], views: [view], presentValue, flows, rule: { label, rule: formula } };
  });
}

export function contributionBaseFlows({ contributionBase }: Basis, service: Service, payroll: Payroll): Flow[] {
  if (!contributionBase) return [];
  const { table, view, whileWorking: when } = service;
  return payroll.flows(
    'salaries',
    CONTRIBUTION_BASE,
    table.step(BASE, view.formula(contributionBase, 'amount'), { when }),
  );
}

/** On a pension that is awarded with some `probability`, at a time that has this `discount`. */
export function addPensionContributions(
  basis: Basis,
  table: Table,
  annuity: Annuity,
  paid: Paid,
  on: Levied,
  { probability = 1, discount = 1 }: Partial<Record<'probability' | 'discount', Node>> = {},
): Contributed[] {
  const { parts, factors, weights, factor } = annuity;
  return contributionsOn(basis, 'pension').map(({ name, amount: formula }) => {
    const label = titleOf(name);
    const views: View[] = [];
    const amounts = parts.map((part, index) => {
      if (part.of === 'grant') return 0;
      const benefit = paid.amounts[index];
      // Where there is no pension there is nothing to take a contribution from, whatever the formula says.
      const when = { test: index === 0 ? benefit : fx`${benefit} * ${factors[index]}`, within: table.when };
      const view = new View(table, { variables: { benefit }, when, group: label });
      views.push(view);
      const title = factor ? ON[index === 0 ? 'member' : 'spouse'] : { ...ON.member, label: part.label };
      return table.step(under(label, title), view.formula(formula, 'amount'), { when });
    });
    const value = plus(amounts.map((due, part) => fx`${weights[part]} * ${due} * ${factors[part]}`));
    const presentValue = table.step(under(label, COMMON.presentValue), fx`${probability} * ${discount} * ${value}`);
    const flows = amounts.flatMap((due, part) =>
      due === 0 ? [] : { ...flowOf(annuity, table, 'contribution', name, fx`${probability} * ${due}`, part), on },
    );
    return { name, amounts, views, presentValue, flows, rule: { label, rule: formula } };
  });
}
