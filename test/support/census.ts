import { reconcile } from '../../src/gain-loss/reconcile.js';
import { aged, basisOf } from './valuing.js';

/** A roster row. Without dates, as when a roster gives ages, unless `fields` have them. */
export const listed = (id, age, fields = {}) => aged(age, { id, birthDate: 0, hireDate: 0, ...fields });

/** The same row a year on, with nothing else changed but `fields`. */
export const aYearOn = (member, fields = {}) => ({
  ...member,
  ageMonths: member.ageMonths + 12,
  service: member.status === 'active' && (fields.status ?? 'active') === 'active' ? member.service + 1 : 0,
  spouse: member.spouse && { ...member.spouse, ageMonths: member.spouse.ageMonths + 12 },
  ...(member.children && { children: member.children.map((months) => months + 12) }),
  ...fields,
  numbers: {
    ...member.numbers,
    ...Object.fromEntries((member.dates ?? []).map((name) => [name, member.numbers[name] - 1])),
    ...fields.numbers,
  },
});

/** Reconciles `before` at the end of 2025 with `after` a year later, when the config's keys have had `changes`. */
export async function reconciled(keys, before, after, { changes = {}, rejected = [[], []], ...options } = {}) {
  const bases = [await basisOf(keys), await basisOf({ ...keys, valuation_date: '2026-12-31', ...changes })];
  const [opening, closing] = [before, after].map((members, at) => ({
    basis: bases[at],
    members,
    rejected: new Set(rejected[at]),
  }));
  return reconcile(opening, closing, { measure: 'puc', ...options });
}

/** The losses that reach half a cent. */
export const visibleLosses = ({ movement }) =>
  Object.fromEntries(Object.entries(movement.losses).filter(([, loss]) => !(Math.abs(loss) < 0.005)));

/** Pensions of 2% a year of service from 60, also for those who leave before. */
export const PENSION_PLAN = {
  mortality: { healthy: { male: 'at-2000-basic-male', female: 'at-2000-basic-female' } },
  decrements: { withdrawal: 'if(age < 55, 0.05, 0)', retirement: { '60+': 1 } },
  family: { married: 0.8, age_gap: 3 },
  plan: {
    benefits: {
      ret: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary', reversion: 0.6 },
      ves: { exit: 'withdrawal', form: 'pension', start_age: 60, amount: '0.02 * service * salary', reversion: 0.6 },
      sur: { exit: 'death', form: 'survivor-pension', amount: '0.3 * salary' },
    },
    in_payment: { reversion: 0.6, start_age: 60 },
  },
};
