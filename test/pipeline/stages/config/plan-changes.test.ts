import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { merge } from '../../../../pipeline/stages/config/merge.js';
import { FUND, ROSTER, valuedFund } from '../../../support/fund.js';
import { aged, basisOf, configOf, expectFigures, valued } from '../../../support/valuing.js';
import { byAge } from '../../io/tables/loading.js';

describe('a change laid over', () => {
  const [M, F] = ['at-49-male', 'at-49-female'];
  const grouped = { by: 'grade', cases: { male: M, rate: { male: M, female: F } }, else: F };
  const scaled = (table) => ({ table, scale: 0.9 });
  const PLACES = [
    (rate) => ({ mortality: { healthy: rate } }),
    (rate) => ({ family: { married: rate } }),
    (rate) => ({ decrements: { retirement_at_start: rate } }),
    (rate) => ({ plan: { factors: { f: { mortality: rate } } } }),
    (rate) => ({ scenarios: { s: { plan: { factors: { f: { mortality: rate } } } } } }),
  ];

  it.each([
    [grouped, { scale: 0.9 }, { by: 'grade', cases: { male: scaled(M), rate: { male: scaled(M), female: scaled(F) } }, else: scaled(F) }], // prettier-ignore
    [grouped, { cases: { male: { scale: 0.9 }, x: F } }, { ...grouped, cases: { ...grouped.cases, male: scaled(M), x: F } }], // prettier-ignore
    [grouped, { else: M }, { ...grouped, else: M }],
    [grouped, { by: 'class' }, { ...grouped, by: 'class' }],
    [grouped, { by: 'fund', cases: { a: M } }, { by: 'fund', cases: { a: M } }],
    [grouped, { male: M, female: F }, { male: M, female: F }],
    [{ by: 'g', cases: { a: { 60: 0.1 } } }, { cases: { a: { 65: 1 } } }, { by: 'g', cases: { a: { 65: 1 } } }],
    [{ table: 'x.csv' }, { by: 'service' }, { table: 'x.csv', by: 'service' }],
    [M, { min: 0.01 }, { table: M, min: 0.01 }],
    [{ 60: 0.3 }, { 62: 0.5 }, { 62: 0.5 }],
  ])('the rate %j by %j, wherever a rate stands', (base, change, result) => {
    for (const at of PLACES) expect(merge(at(base), at(change))).toEqual(at(result));
  });

  it('a reversion by survivors, or the reverse, replaces it', () => {
    const at = (terms) => ({ plan: { in_payment: terms, benefits: { b: { amount: 1, ...terms } } } });
    const [one, other] = [at({ reversion: 0.6 }), at({ survivors: 'benefit' })];
    expect([merge(one, other), merge(other, one)]).toEqual([other, one]);
  });
});

const MEMBERS = [
  aged(50, { service: 12, amount: 1000, texts: { grade: 'a' } }),
  aged(70, { status: 'retired', sex: 'F', amount: 800, texts: { grade: 'b' } }),
];
const totalsOf = (basis) => valued(basis, MEMBERS).totals;

/** A plan with most kinds of key, as it is written for these values. */
function planWith({ point = 0, scale = 1, shift = 0, accrual = 0.02, interest = 0.03, guarantee = 5, married = 0.8 }) {
  return {
    tables: { accrual: { values: { 0: accrual } }, q: { values: { 0: 0.01, 80: 0.1, 100: 1 } } },
    economy: { discount_rate: 0.05, indexation: 0.01 + point },
    mortality: {
      healthy: {
        by: 'grade',
        cases: { a: { table: 'at-49-male', scale, shift, min: 0.02 } },
        else: `if(age + ${shift} >= 100, 1, ${scale} * q(age + ${shift}))`,
      },
    },
    decrements: { final_age: 60, retirement_at_start: { 55: 0.3 } },
    family: { married: { by: 'grade', cases: { a: married }, else: 0.5 }, children: [45], child_age_limit: 21 },
    plan: {
      accounts: { savings: { credit: '0.1 * salary', interest } },
      factors: { own: { rate: 0.06, mortality: 'at-49-female' }, healthy: { rate: 0.04 } },
      benefits: {
        pension: {
          ...{ exit: 'retirement', form: 'pension', amount: 'accrual(age) * service * salary + savings / own(age)' },
          ...{
            indexation: `if(age < 58, 0.02, 0) + ${point}`,
            guarantee,
            survivors: '0.3 * benefit * (spouse + children)',
          },
        },
        grant: { exit: 'death', form: 'lump-sum', amount: 'salary * healthy(age)' },
      },
      in_payment: { indexation: 0.03 + point, reversion: 0.5 },
    },
  };
}

describe('a plan with tables, accounts, factors and rates by a column', async () => {
  const { basis, scenarios } = await configOf({
    ...planWith({}),
    sensitivities: true,
    scenarios: {
      table: { tables: { accrual: { values: { 0: 0.03 } } } },
      account: { plan: { accounts: { savings: { interest: 0.06 } } } },
      term: { plan: { benefits: { pension: { guarantee: 10 } } } },
      family: { family: { married: { cases: { a: 0.4 } } } },
    },
  });

  it.each([
    ['table', { accrual: 0.03 }],
    ['account', { interest: 0.06 }],
    ['term', { guarantee: 10 }],
    ['family', { married: 0.4 }],
    ['indexation_up', { point: 0.01 }],
    ['mortality_down', { scale: 0.9 }],
    ['life_up', { shift: -1 }],
  ])('has the scenario %s as if edited by hand', async (name, change) => {
    const totals = totalsOf(scenarios.find((each) => each.name === name).basis);
    expectFigures(totals, totalsOf(await basisOf(planWith(change))));
    expect(Math.abs(totals.pvfb - totalsOf(basis).pvfb)).toBeGreaterThan(1);
  });
});

it('finds, keeps and verifies the table files of every key, from the config that names them', async () => {
  const rates = byAge('age,qx', 0, 110, (age) => (age === 110 ? 1 : 0.05));
  const base = {
    ...FUND,
    tables: { months: { file: 'a.csv', by: ['grade', 'service'] } },
    decrements: {
      retirement_at_start: 'b.csv',
      withdrawal: { by: 'grade', cases: { table: '0.01 * 2' }, else: 'c.csv' },
    },
    family: { married: { table: 'd.csv' } },
    plan: {
      in_payment: { start_age: 60 },
      factors: { f: { rate: 0.06, mortality: 'e.csv' } },
      benefits: { b: { exit: 'retirement', form: 'lump-sum', amount: 'months(grade, service) * service * f(65)' } },
    },
  };
  const months = (value) => `grade,service,months\nteacher,-1,${value}\ngeneral,-1,1`;
  const files = {
    ...Object.fromEntries(['b', 'c', 'd', 'e'].map((name) => [`base/${name}.csv`, rates])),
    ...{ 'base/a.csv': months(2), 'a.csv': months(3), 'base/base.json': JSON.stringify(base) },
    'fund.json': JSON.stringify({
      ...{ extends: 'base/base.json', roster: 'roster.csv' },
      scenarios: { more: { tables: { months: { file: 'a.csv' } } } },
    }),
  };
  const { out, problems } = await valuedFund({}, files);
  expect(problems.map(describeProblem).filter((text) => text.includes('No member has'))).toEqual([
    expect.stringMatching(/base.json:1: warning: decrements.withdrawal.cases.table: No member has "table"/),
  ]);
  for (const name of Object.keys(files)) rmSync(join(out, '..', name));
  expect((await verify(out)).differences).toEqual([]);
});

it.each([
  [{ 50: 1 }, 'age', /fund.json:\d+: error: .*months has no value for key 1 = 45.*50/s],
  [{ teacher: 1 }, 'grade', /fund.json:\d+: error: .*months has no value for key 1 = "general"/s],
])('stops at a key outside the table %j, and names the member', async (values, key, pattern) => {
  const keys = { tables: { months: { values } }, decrements: { withdrawal: `0.01 * months(${key})` } };
  const { problems } = await valuedFund({ ...keys, ages: 'last-birthday', methods: ['puc'] }).catch((error) => error);
  const text = problems.map(describeProblem).join('\n');
  expect(text).toMatch(pattern);
  expect(text).toMatch(key === 'age' ? '007' : '008');
});

describe('a config from before the newer built-in names', () => {
  const NAMES = ['children', 'spouse', 'spouse_age', 'exp', 'ln', 'ceil', 'date', 'projected_service'];
  const paying = (amount, define = {}) => ({
    plan: { define, in_payment: { start_age: 60 }, benefits: { b: { exit: 'death', form: 'lump-sum', amount } } },
  });

  it('keeps its named formulas', async () => {
    const define = Object.fromEntries(NAMES.map((name, index) => [name, 2 ** index]));
    const [named, plain] = [await basisOf(paying(NAMES.join(' + '), define)), await basisOf(paying(255))];
    expectFigures(totalsOf(named), totalsOf(plain));
  });

  it('keeps its roster columns', async () => {
    const names = NAMES.filter((name) => name !== 'spouse_age');
    const roster = ROSTER.trim().replace(/^.+$/gm, (row, at) => [row, at === 0 ? names : names.map(() => 1)].join());
    const { totals } = await valuedFund(paying(names.join(' + ')), { 'roster.csv': roster });
    expect(totals.pvfb).toBe((await valuedFund(paying(7))).totals.pvfb);
  });
});
