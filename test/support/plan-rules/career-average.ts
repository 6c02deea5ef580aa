import { rateBySex, tableRate } from '../oracle/rates.js';
import { withDefaults } from './defaults.js';

const improved = (sex) => tableRate(`rp-2000-combined-${sex}`, { improvement: `scale-aa-${sex}`, base_year: 2000 });
const accrued = (v) => v.account('accrued');
const vested = (v) => v.service >= 2;
const pension = { form: 'pension', attribution: 'formula', guarantee: 5, reversion: 0.5 };

export default withDefaults({
  economy: { discount_rate: 0.05, salary_growth: () => 0.035, indexation: 0.025 },
  payments: { per_year: 12 },
  mortality: { healthy: rateBySex(improved('male'), improved('female')), disabled: tableRate('winklevoss-disabled') },
  decrements: {
    disability: tableRate('light-media', {}, false),
    withdrawal: (v) => (v.age < 55 ? 0.12 * Math.exp(-0.1 * v.service) : 0),
    retirement: (v) => (v.age >= 55 && v.age <= 64 ? 0.08 : 0),
    retirement_at_start: (v) => (v.age === 60 ? 0.3 : 0),
    retirement_timing: 'competing',
    final_age: 65,
  },
  family: {
    married: rateBySex(
      (v) => (v.age < 70 ? 0.85 : 0.7),
      (v) => (v.age < 70 ? 0.75 : 0.45),
    ),
    married_at: 'exit',
    age_gap: 3,
  },
  plan: {
    accounts: {
      accrued: { opening: (v) => v.earned, credit: (v) => v.salary / 57, interest: 0.02 },
      savings: {
        opening: (v) => v.paid_in,
        credit: (v) => 12 * 0.06 * v.salary,
        interest: (v) => (v.t < 0 ? 0.01 : 0.03),
      },
    },
    benefits: {
      retirement: {
        ...pension,
        exit: ['retirement'],
        amount: (v) => accrued(v) * (1 - 0.04 * Math.max(0, 65 - v.age)),
      },
      ill_health: {
        exit: ['disability'],
        form: 'pension',
        amount: (v) => accrued(v) + (0.5 * Math.max(0, 65 - v.age) * v.salary) / 57,
        indexation: 0.02,
        death_grant: (v) => 3 * v.benefit,
      },
      preserved: {
        ...pension,
        exit: ['withdrawal'],
        when: vested,
        amount: accrued,
        start_age: 65,
        revaluation: 0.02,
        death_in_deferment: true,
      },
      refund: {
        exit: ['withdrawal', 'death'],
        when: (v) => !vested(v),
        form: 'lump-sum',
        amount: (v) => v.account('savings'),
        attribution: 'formula',
      },
      widow: {
        exit: ['death'],
        when: vested,
        form: 'survivor-pension',
        amount: (v) => 0.5 * accrued(v),
        attribution: 'formula',
      },
    },
    in_payment: {
      start_age: 65,
      revaluation: 0.02,
      guarantee: (v) => v.guarantee_left,
      survivors: (v) => v.benefit * v.spouse_share * v.spouse,
      death_in_deferment: true,
      death_grant: 2000,
    },
    contributions: { member: { base: 'salary', amount: (v) => 0.06 * v.salary } },
  },
});
