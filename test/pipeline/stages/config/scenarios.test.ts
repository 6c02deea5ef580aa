import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../../../support/files.js';
import { FUND, valuedFund } from '../../../support/fund.js';

const { economy, decrements, plan } = FUND;

/** A row of scenarios.csv against a run of its own. A column that the run lacks must be empty. */
async function expectRow(rows, name, keys) {
  const { scenario, ...row } = rows.find(({ scenario }) => scenario === name);
  const figures = Object.entries(row).filter(([, text]) => text !== '');
  const { totals } = await valuedFund(keys);
  expect(Object.fromEntries(figures.map(([column, text]) => [column, Number(text)])), scenario).toEqual(
    Object.fromEntries(Object.entries(totals).map(([column, figure]) => [column, expect.closeTo(figure, 2)])),
  );
}

const rowsOf = async (keys) => readCsv(join((await valuedFund(keys)).out, 'scenarios.csv'));

describe('a scenario equals its config run alone', async () => {
  const bonus = { exit: 'withdrawal', form: 'lump-sum', amount: 'bonus * service', when: 'grade == "teacher"' };
  const earned = '0.03 * service * salary';
  // The changes, then the whole sections that they should make.
  const cases = {
    ages: [{ ages: 'last-birthday' }],
    curve: [{ economy: { discount_rate: [0.02, 0.04] } }, { economy: { ...economy, discount_rate: [0.02, 0.04] } }],
    payments: [{ payments: { per_year: 14, frequency: 4, timing: 'immediate' } }],
    'final age': [{ decrements: { final_age: 59 } }, { decrements: { ...decrements, final_age: 59 } }],
    retirement: [{ decrements: { retirement: { 65: 1 } } }, { decrements: { ...decrements, retirement: { 65: 1 } } }],
    'start age': [
      { plan: { in_payment: { start_age: 65 } } },
      { plan: { ...plan, in_payment: { reversion: 0.6, start_age: 65 } } },
    ],
    formula: [{ plan: { define: { earned } } }, { plan: { ...plan, define: { earned } } }],
    columns: [
      { plan: { benefits: { grant: null, bonus } }, methods: ['tuc'] },
      { plan: { ...plan, benefits: { pension: plan.benefits.pension, bonus } }, methods: ['tuc'] },
    ],
    spouses: [{ family: { married: 0.5, age_gap: -1, unknown_spouse: 'none' } }],
  };
  const rows = await rowsOf({
    scenarios: Object.fromEntries(Object.entries(cases).map(([name, [changes]]) => [name, changes])),
  });

  it('with the base first, and no two alike', async () => {
    expect(rows.map(({ scenario }) => scenario)).toEqual(['base', ...Object.keys(cases)]);
    expect(new Set(rows.map(({ pvfb }) => pvfb)).size).toBe(rows.length);
    await expectRow(rows, 'base', {});
  });

  it.each(Object.keys(cases))('%s', (name) => expectRow(rows, name, cases[name].at(-1)));

  it('and the same changes in a file that extends the base', async () => {
    const [changes, whole] = cases.columns;
    const files = {
      'base.json': JSON.stringify(FUND),
      'fund.json': JSON.stringify({ extends: 'base.json', ...changes }),
    };
    expect((await valuedFund({}, files)).totals).toEqual((await valuedFund(whole)).totals);
  });
});

describe('a sensitivity equals the config edited by hand', async () => {
  const edited = ({ discount = 0, growth = 0, indexation = 0, scale = 1, shift = 0 }) => ({
    economy: {
      discount_rate: [0.03 + discount, 0.05 + discount],
      salary_growth: `if(age < 50, 0.03, 0) + if(t >= 0, ${growth}, 0)`,
      indexation: 0.01 + indexation,
    },
    mortality: {
      healthy: {
        male: {
          table: 'at-49-male',
          scale: 0.8 * scale,
          shift: shift - 2,
          improvement: 'scale-aa-male',
          base_year: 2010,
        },
        female: { table: 'at-49-female', scale, shift },
      },
      disabled: `if(age + ${shift} >= 100, 1, ${scale} * 0.001 * 1.05 ^ (age + ${shift}))`,
    },
    decrements: { ...decrements, death: { rate: 0.01 * scale, when: `age + ${shift} >= 50` } },
  });
  const rows = await rowsOf({ ...edited({}), sensitivities: true });

  it.each([
    ['discount_rate_up', { discount: 0.01 }],
    ['discount_rate_down', { discount: -0.01 }],
    ['salary_growth_up', { growth: 0.01 }],
    ['salary_growth_down', { growth: -0.01 }],
    ['indexation_up', { indexation: 0.01 }],
    ['indexation_down', { indexation: -0.01 }],
    ['mortality_up', { scale: 1.1 }],
    ['mortality_down', { scale: 0.9 }],
    ['life_up', { shift: -1 }],
    ['life_down', { shift: 1 }],
  ])('%s', (name, change) => expectRow(rows, name, edited(change)));
});
