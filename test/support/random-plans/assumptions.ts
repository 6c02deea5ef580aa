import fc from 'fast-check';
import { ceil } from '../oracle/formulas.js';
import { rateBySex, tableRate } from '../oracle/rates.js';
import { date } from '../oracle/time.js';
import { lookUp } from './lookup-tables.js';
import { constant, maybe, oneOf } from './pairs.js';

export const table = (id, adjustments = {}, isMortality = true) => [
  { table: id, ...adjustments },
  tableRate(id, adjustments, isMortality),
];

export const bySex = ([male, ofMan], [female, ofWoman]) => [{ male, female }, rateBySex(ofMan, ofWoman)];

export const byGroup = ([teacher, ofTeacher], [others, ofOthers]) => [
  { by: 'category', cases: { teacher }, else: others },
  (v) => (v.category === 'teacher' ? ofTeacher : ofOthers)(v),
];

// In each list, the `basic` choices use no key of a real plan, and the `real` ones do.
const mortality = {
  basic: [
    bySex(table('at-2000-basic-male'), table('at-2000-basic-female')),
    table('winklevoss-disabled'),
    table('at-49-male', { shift: 3, scale: 1.5 }),
    table('br-ems-sb-2021-female', { shift: -2, scale: 0.75 }),
    table('rp-2000-combined-male', { improvement: 'scale-aa-male', base_year: 2020, shift: 1 }),
    [
      'min(1, 0.0001 * 1.09 ^ age * if(sex == "M", 1, 0.8))',
      (v) => Math.min(1, 1e-4 * 1.09 ** v.age * (v.sex === 'M' ? 1 : 0.8)),
    ],
  ],
  real: [
    table('at-49-male', { scale: 1.5, min: 0.01, max: 0.3 }),
    byGroup(bySex(table('tv-73-77'), table('tv-88-90')), table('at-49-male', { min: 0.004 })),
    bySex(byGroup(table('at-49-male'), table('tv-73-77')), table('at-83-iam-female')),
    ['min(1, exp(0.09 * age - 9.3))', (v) => Math.min(1, Math.exp(0.09 * v.age - 9.3))],
  ],
};

const growth = {
  basic: [
    constant(0),
    constant(0.03),
    constant(-0.01),
    [{ '0-34': 0.05, '35+': 0.01 }, (v) => (v.age < 0 ? 0 : v.age < 35 ? 0.05 : 0.01)],
    ['if(service < 15, 0.02, 0.01) + 0.002 * prior', (v) => (v.service < 15 ? 0.02 : 0.01) + 0.002 * v.prior],
    [{ rate: 0.04, when: 'year >= 2028 or t < -3' }, (v) => (v.year >= 2028 || v.t < -3 ? 0.04 : 0)],
    ['0.05 * 2000 / (2000 + salary)', (v) => (0.05 * 2000) / (2000 + v.salary)],
  ],
  real: [
    ['merit(max(0, service))', (v) => lookUp.merit(Math.max(0, v.service))],
    byGroup(constant(0.02), ['if(t < date(2020, 2, 29), 0.05, 0.01)', (v) => (v.t < date(2020, 2, 29) ? 0.05 : 0.01)]),
  ],
};

const disability = {
  basic: [constant(0), constant(0.004), table('alvaro-vindas', { scale: 1.5 }, false)],
  real: [table('light-media', { shift: 5, min: 0.001, max: 0.01 }, false), byGroup(constant(0), constant(0.01))],
};

const withdrawal = {
  basic: [
    constant(0),
    [
      { rate: '0.02 + 0.15 * 0.7 ^ service', when: 'age < 55' },
      (v) => (v.age < 55 ? 0.02 + 0.15 * 0.7 ** v.service : 0),
    ],
    [
      'if(category == "teacher" and not salary > 7000.5, 0.06, 0.01)',
      (v) => (v.category === 'teacher' && v.salary <= 7000.5 ? 0.06 : 0.01),
    ],
    bySex(constant(0.03), ['0.1 / (1 + service)', (v) => 0.1 / (1 + v.service)]),
  ],
  real: [
    ['turnover(sex, service)', (v) => lookUp.turnover(v.sex, v.service)],
    ['0.1 / ln(3 + savings / 1000)', (v) => 0.1 / Math.log(3 + v.account('savings') / 1000)],
    byGroup(constant(0.05), ['0.1 / ceil(1 + projected_service / 5)', (v) => 0.1 / ceil(1 + v.projected_service / 5)]),
  ],
};

const retirement = {
  basic: [
    constant(0),
    [
      { 55: 0.1, '56-58': 0.03, '60+': 1 },
      (v) => (v.age === 55 ? 0.1 : v.age > 55 && v.age < 59 ? 0.03 : +(v.age >= 60)),
    ],
    [{ rate: 0.4, when: 'age + service + prior >= 85.01' }, (v) => (v.age + v.service + v.prior >= 85.01 ? 0.4 : 0)],
  ],
  real: [[{ rate: 0.3, when: 't - birth_date >= 57' }, (v) => (v.t - v.birth_date >= 57 ? 0.3 : 0)]],
};

const retirementAtStart = maybe(
  [{ 60: 0.3 }, (v) => (v.age === 60 ? 0.3 : 0)],
  ['if(service >= 30, 1, 0.02)', (v) => (v.service >= 30 ? 1 : 0.02)],
);

const married = {
  basic: [0, 0.8],
  real: [
    1,
    bySex([{ '0-59': 0.85, '60+': 0.6 }, (v) => (v.age < 60 ? 0.85 : 0.6)], constant(0.5)),
    byGroup(constant(0.9), ['min(1, age / 100 + prior / 50)', (v) => Math.min(1, v.age / 100 + v.prior / 50)]),
  ],
};

/** Everything but the plan's rules. `pick` draws from a list, and `added` keeps or drops the keys of real plans. */
export const assumptions = ({ pick, added }) => ({
  method_version: oneOf(2, 2, 1),
  ages: oneOf('nearest-birthday', 'last-birthday'),
  economy: fc.record({
    discount_rate: oneOf(0.05, 0, -0.005, [0.02, 0.03, 0.035, 0.05, 0.045]),
    salary_growth: pick(growth),
    indexation: oneOf(0, 0.02),
    capacity_factor: oneOf(1, 0.98),
    ...added({ discount_at: maybe('payment', 'year-start', 'mid-year', 'year-end') }),
  }),
  payments: fc.record({
    per_year: oneOf(1, 13),
    frequency: oneOf(1, 2, 3, 12),
    timing: oneOf('due', 'immediate'),
    method: oneOf('exact', 'woolhouse'),
  }),
  mortality: fc.record({ healthy: pick(mortality), disabled: pick(mortality), spouse: pick(mortality) }),
  decrements: fc.record({
    death: pick(mortality),
    disability: pick(disability),
    withdrawal: pick(withdrawal),
    retirement: pick(retirement),
    conversion: oneOf('udd', 'constant-force', 'none'),
    exit_timing: oneOf('mid-year', 'start-of-year', 'end-of-year'),
    retirement_timing: oneOf('start-of-year', 'competing'),
    final_age: oneOf(62, 70),
    ...added({ retirement_at_start: retirementAtStart }),
  }),
  family: fc
    .record({
      married: pick(married),
      age_gap: oneOf(0, 3, -2),
      unknown_spouse: oneOf('assumed', 'none'),
      ...added({
        married_at: oneOf(undefined, 'start', 'exit', 'exit'),
        children: maybe([29, 33], [45], [24, 52, 52, 63]),
        child_age_limit: oneOf(undefined, 18, 21, 21),
      }),
    })
    .map((family) => ({ ...family, children: family.child_age_limit && family.children })),
});
