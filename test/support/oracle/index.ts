// The method of docs/method.md, one file a heading, payment by payment and with no thought for speed. It shares no code
// with the product.
import { valueActive } from './funding-methods.js';
import { valueInactive } from './inactive-members.js';
import { payOf } from './pay.js';
import { paymentsOf } from './payments.js';
import { resultsOf, total } from './results.js';
import { timeOf } from './time.js';

/** A member's `figures`, and their `flows` of benefits, contributions and salaries by year. */
export function oracle(model, member) {
  const columns = { sex: member.sex, ...member.numbers, ...member.texts };
  const facts = { model, member, columns, ...timeOf(model, member), ...paymentsOf(model) };
  const valuation = { ...facts, ...payOf(facts), ...resultsOf(facts) };
  const funding = member.status === 'active' ? valueActive(valuation) : valueInactive(valuation);

  const { figures, flows } = valuation;
  figures.pvfc = total(Object.keys(model.plan.contributions), (name) => figures[`pvfc_${name}`]);
  figures.reserve = figures.pvfb - figures.pvfc;
  for (const [method, [liability, cost]] of Object.entries(funding)) {
    Object.assign(figures, { [`${method}_liability`]: liability, [`${method}_normal_cost`]: cost });
  }
  const counted = Object.entries(figures).map(([name, value]) => [name, value * member.count]);
  return { figures: Object.fromEntries(counted), flows };
}
