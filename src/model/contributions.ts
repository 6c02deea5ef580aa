import { translated, type Label } from '../language.js';
import type { Basis, Contribution } from '../basis/basis.js';
import { fx, plus, type Node, type Step, type Table } from '../worksheet/graph.js';
import type { Annuity } from './annuities.js';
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
  /** In roster units: on pay, or on each leg of a pension. */
  amounts: Step[];
  views: View[];
  presentValue: Step;
  flows: Flow[];
  rule: Remark;
}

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

/** On a pension of `amount`, which is awarded with some `probability` at a time that has this `discount`. */
export function addPensionContributions(
  basis: Basis,
  table: Table,
  { pension, factors, flow }: Annuity,
  { amount, probability = 1, discount = 1 }: Record<'amount', Node> & Partial<Record<'probability' | 'discount', Node>>,
): Contributed[] {
  return contributionsOn(basis, 'pension').map(({ name, amount: formula }) => {
    const label = titleOf(name);
    const views: View[] = [];
    const amounts = pension.legs.map(({ share }, leg) => {
      const benefit = fx`${share} * ${amount}`;
      // Where there is no pension there is nothing to take a contribution from, whatever the formula says.
      const when = { test: leg === 0 ? benefit : fx`${benefit} * ${factors[leg]}`, within: table.when };
      views.push(new View(table, { variables: { benefit }, when, group: label }));
      return table.step(
        under(label, ON[leg === 0 ? 'member' : pension.legs[leg].payee]),
        views[leg].formula(formula, 'amount'),
        { when },
      );
    });
    const value = plus(amounts.map((paid, leg) => fx`${paid} * ${factors[leg]}`));
    const presentValue = table.step(under(label, COMMON.presentValue), fx`${probability} * ${discount} * ${value}`);
    const flows = amounts.map((paid, leg) => flow('contribution', name, fx`${probability} * ${paid}`, leg));
    return { name, amounts, views, presentValue, flows, rule: { label, rule: formula } };
  });
}
