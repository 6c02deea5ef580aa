import { rateBySex, tableRate } from '../oracle/rates.js';
import { withDefaults } from './defaults.js';

const vested = { exit: ['retirement', 'withdrawal'], when: (v) => v.service >= 10, form: 'lump-sum' };

export default withDefaults({
  economy: { discount_rate: [0.028, 0.031, 0.033, 0.035, 0.036], salary_growth: () => 0.025 },
  payments: { per_year: 14, frequency: 1 },
  mortality: { healthy: rateBySex(tableRate('tv-73-77'), tableRate('tv-88-90')) },
  decrements: {
    withdrawal: ({ age }) => (age < 30 ? 0.1 : age < 45 ? 0.05 : age < 62 ? 0.01 : 0),
    exit_timing: 'end-of-year',
    final_age: 62,
  },
  plan: {
    benefits: {
      last_sixteen: {
        exit: ['retirement'],
        form: 'lump-sum',
        amount: (v) => Math.min(v.service, 16) * v.average(1),
        attribution: { from: (v) => v.service - 16 },
      },
      capped: {
        exit: ['retirement', 'death'],
        form: 'lump-sum',
        amount: (v) => 0.5 * Math.min(v.service, 20) * v.salary,
        attribution: 'formula',
      },
      vesting: { ...vested, amount: () => 10000, attribution: { to: 10 } },
      stepped: {
        ...vested,
        amount: (v) => (v.service >= 20 ? 5 : 1) * v.salary,
        attribution: { to: (v) => (v.service >= 20 ? 20 : 10) },
      },
      instalments: { exit: ['retirement'], form: 'pension', amount: (v) => 0.1 * v.salary, term: 5, guarantee: 5 },
    },
    in_payment: { start_age: 62 },
  },
});
