import { describe, expect, it } from 'vitest';
import { merge } from '../../../../pipeline/stages/config/merge.js';
import { tableForm } from '../../../../pipeline/stages/config/rate-forms.js';
import { basisKeys } from '../../../../pipeline/stages/config/schema.js';
import { tableOptions } from '../../../../pipeline/io/tables/reference.js';
import { settingsSheet } from '../../../../pipeline/stages/reports/filings/settings-sheet.js';
import { assumptionsSheet } from '../../../../pipeline/stages/reports/sheets/assumptions.js';
import { planSheet } from '../../../../pipeline/stages/reports/sheets/plan.js';
import { basisOf } from '../../../support/valuing.js';

/** The two sheets, with a line of text for each of their rows. */
async function described(keys, languages = ['en']) {
  const basis = await basisOf(keys);
  const rowsOf = (block) =>
    block.lines?.map(({ label, value }) => `${label} | ${value}`) ??
    (block.rows
      ? [block.columns.map(({ heading }) => heading), ...block.rows].map((row) => row.join(' | '))
      : block.text);
  return languages.map((language) =>
    [assumptionsSheet, planSheet]
      .flatMap((sheet) => sheet({ name: 'Fund', valuationDate: '2025-12-31', language, basis }).blocks.flatMap(rowsOf))
      .join('\n'),
  );
}

/** With `x` for a name of the user's. */
function keysOf(schema, path) {
  const { shape, out, innerType, valueType, options } = schema.def;
  if (shape) return Object.entries(shape).flatMap(([key, part]) => keysOf(part, `${path}.${key}`));
  if (out ?? innerType) return keysOf(out ?? innerType, path);
  if (valueType) return keysOf(valueType, `${path}.x`);
  return [...new Set(options?.flatMap((option) => keysOf(option, path)) ?? [path])];
}

const TABLE = { table: 'at-49-male', improvement: 0.01, base_year: 2000 };
const BASE = {
  economy: { discount_rate: 0.05 },
  payments: { per_year: 1 },
  mortality: { healthy: 0.1, disabled: TABLE },
  family: { child_age_limit: 18 },
  plan: {
    define: { x: 'salary' },
    accounts: { saved: {} },
    factors: { x: { rate: 0.03 } },
    benefits: {
      x: { exit: 'retirement', form: 'pension', amount: 'x' },
      widow: { exit: 'death', form: 'survivor-pension', amount: 1, choice: 'best' },
      flat: { exit: 'retirement', form: 'pension', amount: 1, choice: 'best' },
    },
    contributions: { x: { base: 'salary', amount: 1 } },
  },
};

const pensionTerms = (prefix, startAge) => ({
  [`${prefix}.start_age`]: ['if(sex == "F", 62, 65)', `${startAge} | if(sex == "F", 62, 65), rounded up`],
  [`${prefix}.reversion`]: [0.6, 'passes to the spouse | 60%'],
  [`${prefix}.revaluation`]: [0.02, 'until it starts | 2%'],
  [`${prefix}.indexation`]: ['0.03 * parity', 'once in payment | 0.03 * parity'],
  [`${prefix}.term`]: ['62 - age', 'at most | 62 - age, to the nearest whole year'],
  [`${prefix}.guarantee`]: [4.5, 'whoever lives, for | 5 years'],
  [`${prefix}.survivors`]: ['0.1 * benefit * children', "Survivors' pension | 0.1 * benefit * children"],
  [`${prefix}.death_in_deferment`]: [true, 'before it starts | Survivors are paid, from when it would have started\n'],
  [`${prefix}.death_grant`]: ['3 * benefit', "pensioner's death | 3 * benefit"],
});

/** For each key: a value, what the report then says, and where to set it if not at the key itself. */
const SAID = {
  ages: ['last-birthday', 'At the last birthday'],
  'economy.discount_rate': [0.061, 'Discount rate | 6.1%'],
  'economy.discount_at': ['year-end', 'discounted from | The end of its year'],
  'economy.salary_growth': [0.02, 'Pay growth | 2%'],
  'economy.indexation': [0.02, 'Pension increases | 2%'],
  'economy.capacity_factor': [0.98, 'Capacity factor | 0.98'],
  'payments.per_year': [13, 'amounts in a year | 13'],
  'payments.frequency': [4, 'Instalments in a year | 4'],
  'payments.timing': ['immediate', 'In arrears'],
  'payments.method': ['woolhouse', 'Woolhouse'],
  'mortality.healthy': [0.2, 'Healthy | 20%'],
  'mortality.disabled': [0.2, 'Disabled | 20%'],
  'mortality.spouse': [0.2, 'beneficiaries | 20%'],
  'mortality.disabled.table': ['at-49-female', 'Table at-49-female'],
  'mortality.disabled.shift': [3, 'read at age + 3'],
  'mortality.disabled.scale': [0.9, 'multiplied by 0.9'],
  'mortality.disabled.improvement': ['scale-aa-male', 'improved by scale-aa-male'],
  'mortality.disabled.base_year': [2012, 'from 2012'],
  'mortality.disabled.min': [0.04, 'at least 4%'],
  'mortality.disabled.max': [0.4, 'at most 40% until the table ends'],
  'decrements.death': [0.2, 'Death | 20%'],
  'decrements.disability': [0.2, 'Disability | 20%'],
  'decrements.withdrawal': [0.2, 'Withdrawal | 20%'],
  'decrements.retirement': [0.2, 'Retirement | 20%'],
  'decrements.retirement_at_start': [{ 60: 0.3 }, 'before all else | 30% at 60'],
  'decrements.conversion': ['none', 'already dependent'],
  'decrements.exit_timing': ['end-of-year', 'Exits happen | At the end'],
  'decrements.retirement_timing': ['competing', 'In competition'],
  'decrements.final_age': [67, 'all retire | 67'],
  'family.married': [{ male: 0.8, female: 0.7 }, 'a spouse | Women: 70%\nMen: 80%'],
  'family.married_at': ['exit', 'taken to exist | On leaving service'],
  'family.children': [[29, 33], 'ages of the member: 29, 33'],
  'family.child_age_limit': [21, 'Until age 21'],
  'family.age_gap': [3, 'the man is older | 3'],
  'family.unknown_spouse': ['none', 'no dependant on the roster | Have none'],
  'plan.define.x': ['2 * salary', 'x | 2 * salary'],
  'plan.accounts.x.opening': ['paid_in', 'valuation date | paid_in', 'plan.accounts.saved.opening'],
  'plan.accounts.x.credit': ['salary / 57', 'each year | salary / 57', 'plan.accounts.saved.credit'],
  'plan.accounts.x.interest': [0.02, 'opening balance | 2%', 'plan.accounts.saved.interest'],
  'plan.factors.x.rate': [0.06, 'Rate of interest | 6%'],
  'plan.factors.x.mortality': ['at-83-iam-female', 'Mortality | Table at-83-iam-female'],
  'plan.benefits.x.exit': [['withdrawal', 'disability'], 'leaving by | Withdrawal, Disability'],
  'plan.benefits.x.form': ['lump-sum', 'Paid as | A lump sum'],
  'plan.benefits.x.amount': ['x * service', 'Amount | x * service'],
  'plan.benefits.x.when': ['service >= 5', 'Only when | service >= 5'],
  'plan.benefits.x.share': [0.3, 'who take it | 30%'],
  ...pensionTerms('plan.benefits.x', 'no earlier than age'),
  'plan.benefits.x.spouse_term': [1, 'a dependant for | 1 year\n', 'plan.benefits.widow.spouse_term'],
  // Not to widow, which is paid on another exit.
  'plan.benefits.x.choice': ['best', 'An alternative to | flat. '],
  'plan.benefits.x.attribution': ['formula', "By the benefit's own formula"],
  'plan.benefits.x.attribution.from': ['service - 16', 'from (service - 16) years of service to the exit'],
  'plan.benefits.x.attribution.to': [10, 'from hire to 10 years of service, or to the exit'],
  'plan.benefits.x.financing': ['terminal', 'should leave that cost out'],
  ...pensionTerms('plan.in_payment', 'of a deferred pension'),
  'plan.contributions.x.base': ['pension', 'Contributions on pensions\nx | 1'],
  'plan.contributions.x.amount': ['0.1 * salary', 'x | 0.1 * salary'],
};

describe('the report describes', () => {
  it('every key of the plan and the assumptions', () => {
    // The methods and the assets are on other sheets, and the lookup tables are tested below.
    const sections = Object.entries(basisKeys).filter(([key]) => !['methods', 'assets', 'tables'].includes(key));
    const adjustments = Object.keys(tableForm.shape).filter((key) => !(key in tableOptions));
    const keys = [
      ...sections.flatMap(([key, schema]) => keysOf(schema, key)),
      ...adjustments.map((key) => `mortality.disabled.${key}`),
    ];
    expect(keys.toSorted()).toEqual(Object.keys(SAID).toSorted());
  });

  const unchanged = described(BASE, ['en', 'pt-BR']);

  it.each(Object.entries(SAID))('%s', async (key, [value, said, path = key]) => {
    const change = path.split('.').reduceRight((inner, name) => ({ [name]: inner }), value);
    const [before, after] = [await unchanged, await described(merge(BASE, change), ['en', 'pt-BR'])];
    expect(before[0]).not.toContain(said);
    expect(after[0]).toContain(said);
    expect(after[1]).not.toBe(before[1]);
    expect(after.join()).not.toMatch(/undefined|\[object|NaN/);
  });

  it("the config's notes", async () => {
    const valuation = { name: 'Fund', valuationDate: '2025-12-31', language: 'en', basis: await basisOf({}) };
    expect(assumptionsSheet({ ...valuation, notes: ['To confirm'] }).blocks[2].text).toBe('To confirm');
    expect(settingsSheet({ ...valuation, notes: ['To confirm'] }, []).blocks.at(-1).text).toBe('To confirm');
  });

  it('the extra results', async () => {
    const results = {
      pay: '13 * salary',
      due: { first_age: 'age >= 60' },
      then: { first_date: 't > 1', value: 'service' },
      soon: { date: 't + 1' },
    };
    const [text] = await described({ results });
    expect(text).toContain('soon | t + 1, as a date');
    expect(text).toContain(
      'pay | 13 * salary, at the valuation date\ndue | The first age at which this holds: age >= 60\n',
    );
    expect(text).toContain('then | The first day on which this holds: t > 1\nThe result is the value of service then.');
  });

  it('each group of a rate on its own row, and keeps a condition with the group that it is on', async () => {
    const teacher = { male: { rate: 0.02, when: 'age < 50' }, female: 0.03 };
    const byGroup = { by: 'category', cases: { teacher }, else: 0.01 };
    const [text] = await described({ decrements: { withdrawal: byGroup, disability: { male: byGroup, female: 0 } } });
    expect(text).toContain('Withdrawal · category "teacher" | Women: 3%\nMen: [2%. Only when: age < 50]\n');
    expect(text).toContain('Withdrawal · any other category | 1%\n');
    expect(text).toContain(
      'Men: [category "teacher": [Women: 3%. Men: [2%. Only when: age < 50]]. any other category: 1%]',
    );
  });
});

describe('a lookup table', () => {
  const upTo = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, key) => [key, value(key)]));
  const shown = async (table, call) =>
    (await described({ tables: { q: table }, decrements: { withdrawal: call } }))[0].split('Lookup table: q\n')[1];

  it('is listed with its rule', async () => {
    expect(await shown({ values: { 0: 0.08, 5: 0.03 }, between: 'linear' }, 'q(service)')).toMatch(
      /^Key 1 \| Value\n0 \| 0.08\n5 \| 0.03\nA number between two keys is interpolated/,
    );
  });

  it('is a grid if it is full, and a list if it is ragged', async () => {
    const table = (b) => ({ by: ['job', 'service'], values: { b, a: { 0: 0.1, 5: 0.2 } } });
    const [full, ragged] = [{ 0: 0.3, 5: 0.4 }, { 0: 0.3 }].map((b) => shown(table(b), 'q(job, service)'));
    expect((await full).split('\n').slice(0, 3).toSorted()).toEqual(['a | 0.1 | 0.2', 'b | 0.3 | 0.4', 'job | 0 | 5']);
    expect(await ragged).toContain('a | 0 | 0.1\na | 5 | 0.2\n');
  });

  it('runs down the page by its longer key', async () => {
    const values = { 20: upTo(13, (key) => key / 100), 40: upTo(13, (key) => key / 1000) };
    expect(await shown({ by: ['age', 'service'], values }, 'q(age, service)')).toMatch(
      /^service \| 20 \| 40\n.*\n12 \| 0.12 \| 0.012\nFormulas give its keys in this order: age, service/s,
    );
  });

  it('is summed up if it is long', async () => {
    expect(await shown({ values: upTo(100, (key) => key / 1000) }, 'q(age)')).toMatch(
      /^Its 100 values, from 0 to 0.099,/,
    );
  });

  it("is on the plan's sheet if the plan calls it", async () => {
    const plan = { contributions: { x: { base: 'salary', amount: 'q(salary)' } } };
    const [text] = await described({ tables: { q: { values: { 0: 7 } } }, plan });
    expect(text.split("The plan's rules").map((sheet) => sheet.includes('0 | 7'))).toEqual([false, true]);
  });
});
