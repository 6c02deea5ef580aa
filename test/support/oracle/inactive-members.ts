import { assumedSpouse, pension, recordBenefit, worth } from './benefits.js';
import { ageOf } from './time.js';

/** Adds to the results, and gives each method's liability and normal cost. */
export function valueInactive(valuation) {
  const { model, member, x, figures } = valuation;
  const { family, plan } = model;
  const { status, sex, spouse: known } = member;
  const self = { table: { beneficiary: 'spouse', disabled: 'disabled' }[status] ?? 'healthy', sex, age: x };
  const start = status === 'deferred' ? Math.max(0, (member.startAge ?? plan.in_payment.start_age) - x) : 0;
  const spouse = known
    ? { table: 'spouse', sex: known.sex, age: ageOf(model, known.ageMonths) }
    : assumedSpouse(valuation);
  const married = status === 'beneficiary' ? 0 : known ? 1 : family.unknown_spouse === 'none' ? 0 : family.married;
  const payments = pension(valuation, self, 0, start, spouse, married, (member.endAge ?? Infinity) - x);
  recordBenefit(valuation, payments, 1, member.amount, plan.in_payment.reversion, true);
  figures.pvfb = member.amount * worth(valuation, payments, plan.in_payment.reversion);
  return Object.fromEntries(['puc', 'tuc', 'ean_percent', 'ean_amount'].map((method) => [method, [figures.pvfb, 0]]));
}
