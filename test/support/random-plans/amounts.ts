// What benefits and contributions come to, with the named formulas, accounts and factors that they use.
import fc from 'fast-check';
import { ceil, floor } from '../oracle/formulas.js';
import { date } from '../oracle/time.js';
import { byGroup, table } from './assumptions.js';
import { lookUp } from './lookup-tables.js';
import { constant, maybe, oneOf } from './pairs.js';

export const DEFINE = { final: 'final_average(3)', earned: '0.02 * min(service, 35) * final' };
const earned = (v) => 0.02 * Math.min(v.service, 35) * v.average(3);

const account = fc.record({
  opening: maybe(['paid_in', (v) => v.paid_in], constant(0), ['salary * service', (v) => v.salary * v.service]),
  credit: oneOf(
    undefined,
    ['salary / 57', (v) => v.salary / 57],
    ['0.7 * salary', (v) => 0.7 * v.salary],
    ['if(service < 10, 0.1, 0.2) * final + age', (v) => (v.service < 10 ? 0.1 : 0.2) * v.average(3) + v.age],
  ),
  interest: maybe(constant(0.02), [
    'if(t < 0, 0.01, 0.03) - 0.004 * prior',
    (v) => (v.t < 0 ? 0.01 : 0.03) - 0.004 * v.prior,
  ]),
});

export const accounts = fc.record({ savings: account, accrued: account });

export const factors = fc.record({
  equivalence: fc.record({
    rate: oneOf(0.06, 0),
    mortality: maybe(
      table('at-83-iam-female'),
      byGroup(table('rp-2000-combined-male', { improvement: 'scale-aa-male', base_year: 2000 }), table('tv-73-77')),
    ),
  }),
});

export const amount = {
  basic: [
    constant(1000),
    ['earned', earned],
    ['max(earned, 0.5 * final)', (v) => Math.max(earned(v), 0.5 * v.average(3))],
    [
      '0.015 * (service + prior) * final_average(min(service, 30))',
      (v) => 0.015 * (v.service + v.prior) * v.average(Math.min(v.service, 30)),
    ],
    [
      'salary * abs(1 - 0.01 * (age - t)) + final_average(0.25) + year',
      (v) => v.salary * Math.abs(1 - 0.01 * (v.age - v.t)) + v.average(0.25) + v.year,
    ],
    [
      'floor(service) * 100 + round(age / 7) + final_average(0)',
      (v) => floor(v.service) * 100 + Math.round(v.age / 7) + v.salary,
    ],
  ],
  real: [
    ['savings', (v) => v.account('savings')],
    [
      'accrued + 0.1 * max(savings, earned)',
      (v) => v.account('accrued') + 0.1 * Math.max(v.account('savings'), earned(v)),
    ],
    ['earned * reduction(projected_service, age)', (v) => earned(v) * lookUp.reduction(v.projected_service, v.age)],
    [
      '50 * ceil(service) * loading(prior, sex) + t - hire_date',
      (v) => 50 * ceil(v.service) * lookUp.loading(v.prior, v.sex) + v.t - v.hire_date,
    ],
    ['savings / equivalence(age)', (v) => v.account('savings') / v.factor('equivalence', v.age)],
    ['earned * equivalence(62.2 - service / 10)', (v) => earned(v) * v.factor('equivalence', 62.2 - v.service / 10)],
    ['if(hire_date <= date(2011, 7, 14), earned, 0)', (v) => (v.hire_date <= date(2011, 7, 14) ? earned(v) : 0)],
  ],
};

const onSalary = (...amount) => ({ base: 'salary', amount });
const onPension = (...amount) => ({ base: 'pension', amount });

export const contribution = {
  basic: [
    onSalary(
      '0.05 * salary + 0.07 * max(0, salary - 5000)',
      (v) => 0.05 * v.salary + 0.07 * Math.max(0, v.salary - 5000),
    ),
    onSalary('0.001 * age * final', (v) => 0.001 * v.age * v.average(3)),
    onPension('0.14 * max(0, benefit - 2000)', (v) => 0.14 * Math.max(0, v.benefit - 2000)),
    onPension(
      'benefit * if(sex == "F", 0.01, 0.02) * prior',
      (v) => v.benefit * (v.sex === 'F' ? 0.01 : 0.02) * v.prior,
    ),
  ],
  real: [
    onSalary('levy(salary) + 0.001 * accrued', (v) => lookUp.levy(v.salary) + 0.001 * v.account('accrued')),
    onPension('15 + levy(benefit)', (v) => 15 + lookUp.levy(v.benefit)),
  ],
};
