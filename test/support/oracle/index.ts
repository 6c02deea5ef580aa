// The method of docs/method.md, payment by payment and with no thought for speed. It shares no code
// with the product.
import { balanceOf } from './accounts.js';
import { valueActive } from './funding-methods.js';
import { valueInactive } from './inactive-members.js';
import { salaryOf } from './pay.js';
import { paymentsOf } from './payments.js';
import { resultsOf, total } from './results.js';
import { timeOf } from './time.js';
import { viewAt } from './view.js';

/**
 * A member's `figures`, their `flows` by year, and the present `values` of those. The flows are `salaries`, `contributions` and
 * `benefits`, which are also split into `to_members` and `to_survivors`.
 */
export function oracle(model, member) {
  const columns = { sex: member.sex, ...member.numbers, ...member.texts };
  const view = (t, time, frozen) => viewAt(valuation, t, time, frozen);
  const facts = { model, member, columns, view, ...timeOf(model, member), ...paymentsOf(model) };
  const valuation = { ...facts, S: salaryOf(facts), balance: balanceOf(facts), ...resultsOf(facts) };
  const funding = member.status === 'active' ? valueActive(valuation) : valueInactive(valuation);

  const { figures, flows, values } = valuation;
  figures.pvfc = total(Object.keys(model.plan.contributions), (name) => figures[`pvfc_${name}`]);
  figures.reserve = figures.pvfb - figures.pvfc;
  for (const [method, [liability, cost]] of Object.entries(funding)) {
    Object.assign(figures, { [`${method}_liability`]: liability, [`${method}_normal_cost`]: cost });
  }
  const counted = Object.entries(figures).map(([name, value]) => [name, value * member.count]);
  return { figures: Object.fromEntries(counted), flows, values };
}
