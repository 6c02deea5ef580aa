// Random plans and rosters. Every rate and formula comes twice: as a config says it, and as a plain function of the
// variables, which the oracle uses so that it shares no code with the product.
import fc from 'fast-check';
import { project, readCsv } from './files.js';

const published = (id) => new Map(readCsv(project(`tables/${id}.csv`)).map((row) => [+row.age, +(row.qx ?? row.rate)]));

function table(id, { shift = 0, scale = 1, improvement = undefined, base_year = undefined } = {}, isMortality = true) {
  const [rates, falls] = [published(id), improvement && published(improvement)];
  const first = Math.min(...rates.keys());
  const read = ({ age, year }) => {
    const q = rates.get(age + shift) ?? (!isMortality ? 0 : age + shift < first ? rates.get(first) : 1);
    if (isMortality && q === 1) return 1;
    const fall = falls ? falls.get(Math.min(120, Math.max(1, age + shift))) : 0;
    return Math.min(1, q * scale * (1 - fall) ** (year - (base_year ?? year)));
  };
  return [{ table: id, shift, scale, improvement, base_year }, read];
}

const bySex = ([male, ofMan], [female, ofWoman]) => [{ male, female }, (v) => (v.sex === 'M' ? ofMan(v) : ofWoman(v))];
const constant = (value) => [value, () => value];
const oneOf = (...choices) => fc.constantFrom(...choices);

const mortality = oneOf(
  bySex(table('at-2000-basic-male'), table('at-2000-basic-female')),
  table('winklevoss-disabled'),
  table('at-49-male', { shift: 3, scale: 1.5 }),
  table('br-ems-sb-2021-female', { shift: -2, scale: 0.75 }),
  table('rp-2000-combined-male', { improvement: 'scale-aa-male', base_year: 2020, shift: 1 }),
  [
    'min(1, 0.0001 * 1.09 ^ age * if(sex == "M", 1, 0.8))',
    (v) => Math.min(1, 1e-4 * 1.09 ** v.age * (v.sex === 'M' ? 1 : 0.8)),
  ],
);

const growth = oneOf(
  constant(0),
  constant(0.03),
  constant(-0.01),
  [{ '0-34': 0.05, '35+': 0.01 }, (v) => (v.age < 0 ? 0 : v.age < 35 ? 0.05 : 0.01)],
  ['if(service < 15, 0.02, 0.01) + 0.002 * prior', (v) => (v.service < 15 ? 0.02 : 0.01) + 0.002 * v.prior],
  [{ rate: 0.04, when: 'year >= 2028 or t < -3' }, (v) => (v.year >= 2028 || v.t < -3 ? 0.04 : 0)],
  ['0.05 * 2000 / (2000 + salary)', (v) => (0.05 * 2000) / (2000 + v.salary)],
);

const disability = oneOf(constant(0), constant(0.004), table('alvaro-vindas', { scale: 1.5 }, false));

const withdrawal = oneOf(
  constant(0),
  [{ rate: '0.02 + 0.15 * 0.7 ^ service', when: 'age < 55' }, (v) => (v.age < 55 ? 0.02 + 0.15 * 0.7 ** v.service : 0)],
  [
    'if(category == "teacher" and not salary > 7000.5, 0.06, 0.01)',
    (v) => (v.category === 'teacher' && v.salary <= 7000.5 ? 0.06 : 0.01),
  ],
  bySex(constant(0.03), ['0.1 / (1 + service)', (v) => 0.1 / (1 + v.service)]),
);

const retirement = oneOf(
  constant(0),
  [
    { 55: 0.1, '56-58': 0.03, '60+': 1 },
    (v) => (v.age === 55 ? 0.1 : v.age > 55 && v.age < 59 ? 0.03 : +(v.age >= 60)),
  ],
  [{ rate: 0.4, when: 'age + service + prior >= 85.01' }, (v) => (v.age + v.service + v.prior >= 85.01 ? 0.4 : 0)],
);

const DEFINE = { final: 'final_average(3)', earned: '0.02 * min(service, 35) * final' };
const earned = (v) => 0.02 * Math.min(v.service, 35) * v.average(3);

const amount = oneOf(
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
    (v) => Math.floor(v.service) * 100 + Math.round(v.age / 7) + v.salary,
  ],
);

const CAUSES = ['death', 'disability', 'withdrawal', 'retirement'];

const benefit = fc.record({
  exit: fc.subarray(CAUSES, { minLength: 1 }),
  form: oneOf('pension', 'pension', 'lump-sum', 'survivor-pension'),
  amount,
  when: oneOf(
    undefined,
    undefined,
    ['service >= 3', (v) => v.service >= 3],
    ['t <= 10 or sex != "F"', (v) => v.t <= 10 || v.sex !== 'F'],
  ),
  share: oneOf(undefined, constant(0.3), ['min(1, service / 20)', (v) => Math.min(1, v.service / 20)]),
  start_age: oneOf(undefined, 60, 62.25),
  reversion: oneOf(0, 0.6),
});

const contribution = oneOf(
  {
    base: 'salary',
    amount: [
      '0.05 * salary + 0.07 * max(0, salary - 5000)',
      (v) => 0.05 * v.salary + 0.07 * Math.max(0, v.salary - 5000),
    ],
  },
  { base: 'salary', amount: ['0.001 * age * final', (v) => 0.001 * v.age * v.average(3)] },
  { base: 'pension', amount: ['0.14 * max(0, benefit - 2000)', (v) => 0.14 * Math.max(0, v.benefit - 2000)] },
  {
    base: 'pension',
    amount: [
      'benefit * if(sex == "F", 0.01, 0.02) * prior',
      (v) => v.benefit * (v.sex === 'F' ? 0.01 : 0.02) * v.prior,
    ],
  },
);

const named = (item, maxLength) =>
  fc.array(item, { maxLength }).map((items) => Object.fromEntries(items.map((value, index) => [`n${index}`, value])));

const keys = fc.record({
  method_version: oneOf(2, 2, 1),
  ages: oneOf('nearest-birthday', 'last-birthday'),
  economy: fc.record({
    discount_rate: oneOf(0.05, 0, -0.005, { curve: [0.02, 0.03, 0.035, 0.05, 0.045] }),
    salary_growth: growth,
    indexation: oneOf(0, 0.02),
    capacity_factor: oneOf(1, 0.98),
  }),
  payments: fc.record({
    per_year: oneOf(1, 13),
    frequency: oneOf(1, 2, 3, 12),
    timing: oneOf('due', 'immediate'),
    method: oneOf('exact', 'woolhouse'),
  }),
  mortality: fc.record({ healthy: mortality, disabled: mortality, spouse: mortality }),
  decrements: fc.record({
    death: mortality,
    disability,
    withdrawal,
    retirement,
    conversion: oneOf('udd', 'constant-force', 'none'),
    exit_timing: oneOf('mid-year', 'start-of-year', 'end-of-year'),
    retirement_timing: oneOf('start-of-year', 'competing'),
    final_age: oneOf(62, 70),
  }),
  family: fc.record({ married: oneOf(0, 0.8), age_gap: oneOf(0, 3, -2), unknown_spouse: oneOf('assumed', 'none') }),
  plan: fc.record({
    benefits: named(benefit, 4),
    in_payment: fc.record({ reversion: oneOf(0, 0.5), start_age: oneOf(60) }),
    contributions: named(contribution, 3),
  }),
});

/** One side of each [as written, as a function] pair. */
function side(value, index) {
  if (Array.isArray(value)) return typeof value[1] === 'function' ? value[index] : value;
  if (typeof value !== 'object') return value;
  return value.curve ?? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, side(item, index)]));
}

/** `config` is for the product, and `model` for the oracle. */
export const plans = keys
  // Rates that are taken as dependent must not add up to more than 1.
  .filter(({ decrements }) => decrements.conversion !== 'none' || decrements.retirement_timing === 'start-of-year')
  .map((pairs) => {
    const config = side(pairs, 0);
    config.plan.define = DEFINE;
    const methods = ['puc', 'tuc', 'ean-percent', 'ean-amount'];
    return {
      config: { valuation_date: '2025-12-31', roster: 'roster.csv', methods, ...config },
      model: side(pairs, 1),
    };
  });

const sex = oneOf('F', 'M');
const months = (from, to) => fc.integer({ min: 12 * from, max: 12 * to });
const common = {
  sex,
  amount: fc.integer({ min: 0, max: 2_000_000 }).map((cents) => cents / 100),
  count: oneOf(1, 1, 3),
  numbers: fc.record({ prior: fc.integer({ min: 0, max: 9 }) }),
  texts: fc.record({ category: oneOf('teacher', 'general', '') }),
};

const active = fc
  .record({ ...common, status: oneOf('active'), ageMonths: months(18, 72), career: oneOf(0, 0.02, 0.3, 0.61, 1) })
  .map(({ career, ...member }) => ({ ...member, service: Math.floor(career * (member.ageMonths - 12 * 18)) / 12 }));

const inactive = fc.record({
  ...common,
  status: oneOf('deferred', 'retired', 'disabled', 'beneficiary'),
  ageMonths: months(0, 118),
  service: oneOf(0),
  spouse: fc.option(fc.record({ sex, ageMonths: months(18, 112) }), { nil: undefined, freq: 2 }),
  startAge: oneOf(undefined, 65),
  endAge: oneOf(undefined, undefined, 21, 80),
});

export const rosters = fc.array(fc.oneof(active, inactive), { minLength: 1, maxLength: 6 });
