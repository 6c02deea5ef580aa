import { familyOfInactive, familyTime } from './family.js';
import { memberOn } from './lives.js';
import { pension, startOf, termsOf } from './pensions.js';
import { discounted, recordBenefit, worth } from './results.js';

/** Adds to the results, and gives each method's liability and normal cost. */
export function valueInactive(valuation) {
  const { model, member, columns, x, figures } = valuation;
  const { status } = member;
  const isBeneficiary = status === 'beneficiary';
  const keys = { ...model.plan.in_payment, ...(isBeneficiary && { death_grant: undefined }) };
  const seen = { ...columns, age: x };
  const start = status === 'deferred' ? startOf(valuation, member.startAge ?? keys.start_age, seen, 0) : 0;
  const terms = termsOf(valuation, keys, seen, 0, start);
  terms.term = Math.min(terms.term, (member.endAge ?? Infinity) - x - start);

  const life = memberOn(
    valuation,
    model.mortality[{ beneficiary: 'spouse', disabled: 'disabled' }[status] ?? 'healthy'],
  );
  const family = isBeneficiary ? undefined : familyOfInactive(valuation, familyTime(valuation, 0, start));
  const streams = discounted(valuation, pension(valuation, terms, life, family)).map((stream) => ({
    ...stream,
    to: isBeneficiary ? 'survivors' : stream.to,
    chance: stream.family ? family.chance : 1,
  }));
  recordBenefit(valuation, streams, member.amount);
  figures.pvfb = worth(streams, member.amount);
  return Object.fromEntries(['puc', 'tuc', 'ean_percent', 'ean_amount'].map((method) => [method, [figures.pvfb, 0]]));
}
