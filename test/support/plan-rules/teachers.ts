import { lookupTable } from '../oracle/formulas.js';
import { rateBySex, tableRate } from '../oracle/rates.js';
import { date } from '../oracle/time.js';
import { withDefaults } from './defaults.js';

const merit = lookupTable({ values: { 0: 0.085, 3: 0.045, 25: 0.03 }, between: 'linear' });
const turnover = lookupTable({
  values: {
    general: { 0: 0.2, 1: 0.15, 3: 0.09, 6: 0.05, 15: 0.02 },
    teacher: { 0: 0.14, 2: 0.1, 5: 0.06, 10: 0.03, 20: 0.01 },
  },
});
const reduction = lookupTable({
  values: { 5: { 55: 0.45, 60: 0.65, 65: 1 }, 20: { 55: 0.6, 60: 0.8, 65: 1 }, 30: { 55: 0.75, 62: 1 } },
  between: 'linear',
});
const [ofTeachers, ofOthers] = ['at-2000-loaded', 'rp-2000-combined'].map((id) =>
  rateBySex(tableRate(`${id}-male`), tableRate(`${id}-female`)),
);

const unreduced = ({ age, projected_service: served }) =>
  served >= 5 && (age >= 65 || (age + served >= 80 && age >= 62));
const early = (v) => v.service >= 5 && v.age >= 55;
const earned = (v) => 0.023 * v.service * v.average(5);
const pension = (v) => earned(v) * (unreduced(v) ? 1 : reduction(v.projected_service, v.age));
const retiring = { exit: ['retirement'], when: early, form: 'pension' };
const vested = (v) => v.service >= 5;

export default withDefaults({
  economy: { discount_rate: 0.07, salary_growth: (v) => merit(Math.max(0, v.service)) },
  payments: { per_year: 12, timing: 'immediate' },
  mortality: {
    healthy: (v) => (v.category === 'teacher' ? ofTeachers : ofOthers)(v),
    disabled: tableRate('rp-2000-combined-male', { shift: 3, min: 0.04 }),
  },
  decrements: {
    disability: tableRate('alvaro-vindas', {}, false),
    withdrawal: (v) => (early(v) ? 0 : turnover(v.category, v.service)),
    retirement: (v) => (unreduced(v) ? 0.2 : early(v) ? 0.03 : 0),
    conversion: 'constant-force',
  },
  family: { married: 0.8, age_gap: 3 },
  plan: {
    factors: { equivalence: { rate: 0.06, mortality: tableRate('at-83-iam-female') } },
    accounts: { savings: { opening: (v) => v.paid_in, credit: (v) => 12 * 0.0825 * v.salary, interest: 0.02 } },
    benefits: {
      life_only: {
        ...retiring,
        share: 0.7,
        amount: pension,
        indexation: (v) => (v.hire_date < date(2011, 7, 1) ? 0.03 : 0),
        death_grant: 10000,
      },
      ten_certain: { ...retiring, share: 0.3, amount: (v) => 0.97 * pension(v), guarantee: 10 },
      bridge: {
        ...retiring,
        when: (v) => early(v) && v.age < 62,
        amount: (v) => 5 * v.service,
        term: (v) => 62 - v.age,
      },
      vested: {
        exit: ['withdrawal'],
        when: vested,
        choice: 'on_leaving',
        form: 'pension',
        amount: earned,
        start_age: (v) => Math.min(65, Math.max(62, 80 - v.service)),
      },
      refund: {
        exit: ['withdrawal', 'retirement'],
        when: (v) => !early(v),
        choice: 'on_leaving',
        form: 'lump-sum',
        amount: (v) => v.account('savings'),
      },
      disability: {
        exit: ['disability'],
        form: 'pension',
        amount: (v) => Math.max(150, earned(v)),
        term: (v) => (v.service < 10 ? v.service : 120),
      },
      death_annuity: {
        exit: ['death'],
        when: vested,
        choice: 'on_death',
        form: 'survivor-pension',
        amount: (v) => (earned(v) * v.factor('equivalence', 65)) / v.factor('equivalence', v.age),
      },
      death_grant: {
        exit: ['death'],
        choice: 'on_death',
        form: 'lump-sum',
        amount: (v) => Math.max(v.account('savings'), Math.min(80000, 24 * v.salary)),
      },
    },
    in_payment: {
      start_age: (v) => (v.category === 'teacher' ? 62 : 65),
      indexation: (v) => 0.03 * v.parity,
      guarantee: (v) => v.guarantee_left,
      survivors: (v) => v.benefit * v.spouse_share * v.spouse,
    },
    contributions: { member: { base: 'salary', amount: (v) => 0.0825 * v.salary } },
  },
});
