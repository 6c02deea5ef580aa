import { floor, valueOf } from './formulas.js';
import { ageOf } from './time.js';

// A family has its `chance`, the time `from` which it exists, a `spouse`, and its `children`'s ages at time 0.

/** The time φ at which the family of a pension that is awarded at `time` is taken to exist. */
export const familyTime = ({ model }, time, start) => (model.family.married_at === 'exit' ? time : start);

export function assumedFamily({ model: { family, mortality }, member: { sex }, columns, x }, from) {
  const born = (family.children ?? []).filter((age) => age <= x + from);
  return {
    chance: valueOf(family.married, { ...columns, age: floor(x + from) }),
    from,
    spouse: { rate: mortality.spouse, sex: sex === 'M' ? 'F' : 'M', age: x + (sex === 'M' ? -1 : 1) * family.age_gap },
    children: born.map((age) => x - age),
  };
}

export function familyOfInactive(valuation, from) {
  const { model, member } = valuation;
  const listed = model.family.child_age_limit === undefined ? [] : (member.children ?? []);
  if (!member.spouse && listed.length === 0)
    return model.family.unknown_spouse === 'none' ? undefined : assumedFamily(valuation, from);
  const { sex, ageMonths } = member.spouse ?? {};
  const spouse = member.spouse && { rate: model.mortality.spouse, sex, age: ageOf(model, ageMonths) };
  return { chance: 1, from, spouse, children: listed.map((months) => ageOf(model, months)) };
}

/** How many children are dependants at a payment. */
export function dependentChildren({ model }, { children }, z, arrears) {
  const limit = model.family.child_age_limit;
  if (limit === undefined) return 0;
  return children.filter((age) => (arrears ? age + z <= limit : age + z < limit)).length;
}
