import { total } from './results.js';
import { FIRST_YEAR } from './time.js';

/** The benefits that an exit gives, each with the chance that it is `taken` and the `payments` of an amount of 1. */
export function benefitsOn(valuation, cause, chance, t, time) {
  const { model, member, x, S, view } = valuation;
  const { family, plan } = model;
  const seen = view(t, time, S(t));
  const self = { table: cause === 'disability' ? 'disabled' : 'healthy', sex: member.sex, age: x };
  const spouse = assumedSpouse(valuation);
  return Object.entries(plan.benefits).flatMap(([name, benefit]) => {
    if (chance === 0 || !benefit.exit.includes(cause) || (benefit.when && !benefit.when(seen))) return [];
    const taken = chance * (benefit.share?.(seen) ?? 1) * (benefit.form === 'survivor-pension' ? family.married : 1);
    const payments = {
      'lump-sum': () => [{ z: time, year: t, own: 1, spouse: 0 }],
      'survivor-pension': () => pension(valuation, spouse, time, time, undefined, 0),
      pension: () =>
        pension(valuation, self, time, Math.max(time, (benefit.start_age ?? 0) - x), spouse, family.married),
    }[benefit.form]();
    return { name, benefit, taken, payments, amount: benefit.amount(seen) };
  });
}

export function assumedSpouse({ model: { family }, member: { sex }, x }) {
  return { table: 'spouse', sex: sex === 'M' ? 'F' : 'M', age: x + (sex === 'M' ? -1 : 1) * family.age_gap };
}

/** The chance of living from time `from` to any later time. */
function living(model, life, from) {
  const origin = Math.floor(from);
  const l = [1];
  for (let t = origin; l.at(-1) > 0; t++) {
    l.push(l.at(-1) * (1 - model.mortality[life.table]({ sex: life.sex, age: life.age + t, year: FIRST_YEAR + t })));
  }
  const at = (z, k = Math.floor(z - origin)) => (k + 1 >= l.length ? 0 : l[k] + (z - origin - k) * (l[k + 1] - l[k]));
  return (z) => at(z) / at(from);
}

/** The payments of a unit pension. */
export function pension({ model, yearly, parts }, life, from, start, spouse, married, end = Infinity) {
  const [own, partner] = [living(model, life, from), spouse ? living(model, spouse, start) : () => 0];
  const payments = [];
  for (let k = 0; start + k < end && own(start + k) + partner(start + k) > 0; k++) {
    for (const { f, w, arrears } of parts) {
      const z = start + k + f;
      const size = w * yearly * (1 + model.economy.indexation) ** k;
      const year = arrears ? Math.ceil(z) - 1 : Math.floor(z);
      payments.push({ z, year, own: size * own(z), spouse: size * (own(start) - own(z)) * married * partner(z) });
    }
  }
  return payments;
}

export const worth = ({ v }, payments, reversion) => total(payments, (p) => v(p.z) * (p.own + reversion * p.spouse));

/** Records a benefit in the flows, with the contributions on it. */
export function recordBenefit(
  { model: { plan }, columns, v, figures, record },
  payments,
  chance,
  amount,
  reversion,
  isPension,
) {
  for (const p of payments) record('benefits', p.year, chance * amount * (p.own + reversion * p.spouse));
  for (const [name, { base, amount: on }] of Object.entries(plan.contributions)) {
    for (const p of base === 'pension' && isPension ? payments : []) {
      const due =
        chance *
        (on({ ...columns, benefit: amount }) * p.own + on({ ...columns, benefit: reversion * amount }) * p.spouse);
      record('contributions', p.year, due);
      figures[`pvfc_${name}`] += due * v(p.z);
    }
  }
}
