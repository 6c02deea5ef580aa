import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { InputError } from '../../../../pipeline/messages/problems.js';
import { folderWith } from '../../../support/files.js';
import { configOf } from '../../../support/valuing.js';

const HEAD = 'valuation_date: 2025-12-31\nroster: roster.csv\npayments: { per_year: 13 }\n';
const VALID = `${HEAD}economy: { discount_rate: 0.05 }\nmortality: { healthy: at-2000-basic-male }\n`;

const load = (text, files = {}, overrides = {}) =>
  loadConfig(join(folderWith({ 'fund.yaml': text, ...files }), 'fund.yaml'), overrides);

async function errorsOf(text, files = {}) {
  const error = await load(text, files).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.problems.map(({ line, column, message, cure }) => `${line} ${column}: ${message} ${cure}`);
}

describe('a config', () => {
  it('takes the defaults of the manual', async () => {
    const { basis, settings, name } = await load(VALID);
    expect(basis).toMatchObject({
      firstYear: 2026,
      ages: 'nearest-birthday',
      payments: { frequency: 12, timing: 'due', method: 'exact' },
      decrements: { conversion: 'udd', exitTiming: 'mid-year', retirementTiming: 'start-of-year', finalAge: 75 },
      family: { married: { formula: { text: '0' } }, marriedAt: 'start', ageGap: 0, unknownSpouse: 'assumed' },
      methods: ['puc'],
    });
    for (const rate of [basis.mortality.disabled, basis.mortality.spouse, basis.decrements.rates.death])
      expect(rate).toBe(basis.mortality.healthy);
    expect([name, settings.language, settings.on_invalid]).toEqual(['fund', 'en', 'fail']);
  });

  it('reports all its errors at once, each with its line, key and cure', async () => {
    const text = `${HEAD}economy:
  discount_rate: 4.5
  salary_grwth: 0.01
  indexation: 0,02
mortality: { healthy: { male: at-2000-basic-mal } }
decrements:
  retirement: { 55: 10, 55-56: 0.1, 56: 0.2 }
  conversion: constant
plan:
  define: { a: b + 1, b: a }
  benefits:
    x: { exit: [retire], form: pension, amount: 2 * (salary }
    y: { exit: death, form: lump-sum, amount: max(1, salary) }
methods: [aggregate]
married: 0.8
`;
    expect(await errorsOf(text)).toEqual(
      [
        /^5 economy.discount_rate: .*4.5% as 0.045/,
        /^6 economy.salary_grwth: .*Did you mean salary_growth/,
        /^7 economy.indexation: .*decimal point/,
        /^8 mortality.healthy.female: It is missing/,
        /^8 mortality.healthy.male: .*at-2000-basic-male/,
        /^10 decrements.retirement.55: A probability/,
        /^10 decrements.retirement.55-56: .*already have a rate/,
        /^11 decrements.conversion: .*Did you mean constant-force/,
        /^13 plan.define.b: .*circle: a → b → a/,
        /^15 plan.benefits.x.exit\[1\]: .*Did you mean retirement/,
        /^15 plan.benefits.x.amount: The formula ends/,
        /^16 plan.benefits.y.salary\): .*formula in quotes/,
        /^16 plan.benefits.y.amount: The formula ends/,
        /^17 methods: .*assets/,
        /^18 married: .*family.married/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it('names each required key that is missing', async () => {
    const keys = (await errorsOf('name: x')).map((error) => error.split(/[ :]/)[1]);
    expect(keys).toEqual([
      'valuation_date',
      'roster',
      'economy.discount_rate',
      'payments.per_year',
      'mortality.healthy',
    ]);
  });

  it.each([
    ['a date that does not exist', VALID.replace('12-31', '02-30'), /YYYY-MM-DD/],
    ['a key given twice', `${VALID}roster: other.csv`, /^6 roster: .*twice/],
    ['a tab, without the errors that follow from it', `${VALID}family:\n\tmarried: 1\n  age_gap: 3`, /^7 .*tab/],
    ['a colon with no space', `${VALID}family:\n  married:1 # all\n  age_gap: 3`, /^7 .*space after/],
    [
      'a "!" that YAML would drop',
      `${VALID}decrements:\n  withdrawal:\n    rate: 0.1\n    when: ! eligible`,
      /^9 decrements.withdrawal.when: .*"not"/,
    ],
    [
      'a blank that would remove what is inherited',
      `${VALID}family: { married: 1 }\nscenarios:\n  a:\n    family:`,
      /^9 scenarios.a.family: .*write null/,
    ],
    [
      'a null with nothing to remove',
      `${VALID}scenarios: { a: { plan: { benefits: { vestd: null } } } }`,
      /vestd: .*inherited/,
    ],
    ['one scale beside both sexes', `${VALID}decrements: { death: { male: 0, female: 0, scale: 2 } }`, /for each sex/],
    ['a language without its country', `${VALID}language: pt`, /Did you mean pt-BR/],
    ['assets with a thousands point', `${VALID}assets: 1.500`, /Write 1500/],
    [
      'a pension table that stops early',
      VALID.replace('at-2000-basic-male', 'ibge-2024-male'),
      /stops at age 89.*continue_with/,
    ],
    ['a map of mortality that stops early', VALID.replace('at-2000-basic-male', '{ 0-80: 0.01 }'), /stops at age 80/],
    [
      'mortality that depends on service',
      VALID.replace('at-2000-basic-male', 'service / 100'),
      /service has no meaning here/,
    ],
    [
      'growth that depends on average pay',
      VALID.replace('0.05', '0.05, salary_growth: final_average(3)'),
      /final_average has no/,
    ],
    [
      'a pension contribution on salary',
      `${VALID}plan: { contributions: { c: { base: pension, amount: salary } } }`,
      /salary has no/,
    ],
    [
      'improvement without its year',
      `${VALID}decrements: { death: { table: at-49-male, improvement: scale-aa-male } }`,
      /base_year/,
    ],
    ['a named formula that hides a variable', `${VALID}plan: { define: { Salary: 1 } }`, /taken/],
    ['a reserved name', `${VALID}plan: { define: { __proto__: 1 } }`, /reserved/],
    [
      'a scenario with its own date',
      `${VALID}scenarios:\n  later: { valuation_date: 2026-12-31 }`,
      /^7 scenarios.later.valuation_date/,
    ],
    [
      "a scenario's mistake, at its own line",
      `${VALID}scenarios:\n  low:\n    economy: { discount: 0.03 }`,
      /^8 scenarios.low.economy.discount: .*discount_rate/,
    ],
    ['a config that extends itself', `${VALID}extends: fund.yaml`, /circle/],
    ['an alias inside itself', `${VALID}plan: &plan { define: *plan }`, /limit/],
    ['a file of no keys', 'just words', /no keys/],
  ])('refuses %s', async (_, text, words) => {
    expect(await errorsOf(text)).toEqual([expect.stringMatching(words)]);
  });

  it('reports a repeated key and a misread number along with the other errors', async () => {
    const errors = await errorsOf(`${VALID}assets: 1.500\nroster: b.csv\nages: oldest`);
    expect(errors.map((error) => error.split(':')[0])).toEqual(['6 assets', '7 roster', '8 ages']);
  });

  const grant = (amount) => `${VALID}plan: { benefits: { b: { exit: death, form: lump-sum, amount: '${amount}' } } }`;
  const warningsOf = async (text) => (await load(text)).warnings.map(({ column, message }) => `${column}: ${message}`);

  it.each([
    ['a discount rate in percent', VALID.replace('0.05', '[0.04, 0.45]'), /discount_rate: 0.45 means 45%/],
    ['growth in percent', VALID.replace('0.05', "0.05, salary_growth: 'if(age < 40, 2, 1)'"), /growth: 2 means 200%/],
    ['a capacity factor given as the loss', VALID.replace('0.05', '0.05, capacity_factor: 0.02'), /halves/],
    ['a scale in percent', `${VALID}decrements: { death: { table: at-49-male, scale: 90 } }`, /death.scale: .* by 90/],
    [
      'swapped tables',
      `${VALID}decrements: { death: { male: at-49-female, female: at-49-male } }`,
      /Women have a men's/,
    ],
    ['a rate in place of an amount', grant('0.07'), /amount: This is 0.07 in money/],
    ['a thousands point beside pay', grant('max(1.518, 0.6 * salary)'), /1.518 stands beside pay/],
    [
      'a mistyped name in a scenario',
      `${VALID}scenarios: { a: { ages: last-birthday, plan: { define: { earnd: 1 } } } }`,
      /a.plan.define.earnd: No formula/,
    ],
    ['a scenario that changes no figure', `${VALID}scenarios: { a: { assets: 5 } }`, /scenarios.a: .*same/],
  ])('warns of %s', async (_, text, words) => {
    expect(await warningsOf(text)).toEqual([expect.stringMatching(words)]);
  });

  it('does not warn of a factor with three decimals, nor refuse arguments without spaces', async () => {
    expect(await warningsOf(grant('max(0,salary,1000) * 1.025 ^ t + if(age>50,1,0)'))).toEqual([]);
  });

  it('accepts IBGE once it is told how the table goes on', async () => {
    const { basis } = await load(
      VALID.replace('at-2000-basic-male', '{ table: ibge-2024-male, continue_with: gompertz }'),
    );
    expect(basis.mortality.healthy.table.rates.at(-1)).toBe(1);
  });

  it.each([
    ['Windows-1252', Buffer.from(`${VALID}name: Fundação\r\n`, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${VALID}name: Fundação`, 'utf16le')],
    ['UTF-8 with a byte-order mark', `\ufeff${VALID}name: Fundação`],
  ])('reads %s', async (_, text) => expect((await load(text)).name).toBe('Fundação'));

  it('expands a named formula once however often it is used', async () => {
    const define = Object.fromEntries(
      Array.from({ length: 80 }, (_, n) => [`f${n}`, n ? `f${n - 1} + f${n - 1}` : 'age']),
    );
    const { basis } = await configOf({
      plan: { define, benefits: { b: { exit: 'death', form: 'lump-sum', amount: 'f79' } } },
    });
    expect(basis.plan.definitions).toHaveLength(80);
  });
});

describe('extends', () => {
  const base = `${VALID}assets: 10\nmethods: [puc, tuc]
decrements: { withdrawal: turnover.csv, retirement: { 55: 0.5, 60+: 1 }, disability: { rate: 0.01, when: age < 50 } }`;
  const files = { 'basis/base.yaml': base, 'basis/turnover.csv': 'age,qx\n20,0.1\n21,0.2\n' };

  it('merges keys, replaces lists and maps of ages, removes on null, and keeps paths relative to their own file', async () => {
    const changes = `extends: basis/base.yaml\nassets: null\nmethods: [tuc]\neconomy: { indexation: 0.01 }
mortality: { healthy: { scale: 0.9 } }\ndecrements: { retirement: { 65+: 1 }, disability: { rate: 0.02 } }`;
    const { basis, settings, roster } = await load(changes, files);
    expect(basis).toMatchObject({
      methods: ['tuc'],
      economy: { discountRate: 0.05, indexation: 0.01 },
      mortality: { healthy: { table: { name: expect.stringContaining('2000') }, adjustments: { scale: 0.9 } } },
    });
    expect(basis.decrements.rates).toMatchObject({
      withdrawal: { table: { rates: [0.1, 0.2] } },
      retirement: { table: { name: '{65+: 1}' } },
      disability: { rate: { formula: { text: '0.02' } }, when: { text: 'age < 50' } },
    });
    expect(settings.assets).toBeUndefined();
    expect(roster.entries[0].file).toMatch(/basis.roster\.csv$/);
  });

  it('lays an adjustment over the table of each sex', async () => {
    const parent = VALID.replace(
      'at-2000-basic-male',
      '{ male: at-49-male, female: { table: at-49-female, shift: 2 } }',
    );
    const { basis } = await load('extends: base.yaml\nmortality: { healthy: { scale: 0.9 } }', { 'base.yaml': parent });
    expect(basis.mortality.healthy).toMatchObject({
      M: { table: { name: 'at-49-male' }, adjustments: { scale: 0.9 } },
      F: { table: { name: 'at-49-female' }, adjustments: { scale: 0.9, shift: 2 } },
    });
  });

  it('does not take a section whose lines are all commented out for its removal', async () => {
    expect(await errorsOf('extends: basis/base.yaml\ndecrements:\n  # withdrawal: 0.1', files)).toEqual([
      expect.stringMatching(/^2 decrements: It has no value/),
    ]);
  });

  it('points an error at the file that has it', async () => {
    const error = await load('extends: basis/base.yaml', { 'basis/base.yaml': `${VALID}ages: oldest` }).catch(
      (thrown) => thrown,
    );
    expect(error.problems).toMatchObject([{ file: expect.stringMatching(/base\.yaml$/), line: 6, column: 'ages' }]);
  });
});

describe('overrides', () => {
  const described = VALID.replace(
    'roster.csv',
    '[{ file: a.xlsx, sheet: A, status: active }, { file: a.xlsx, sheet: B }]',
  );

  it('keep the description of a single file for its replacement', async () => {
    const { roster, basis } = await load(described, {}, { roster: 'b.xlsx', date: '2020-06-30' });
    expect(roster.entries).toEqual([
      { file: 'b.xlsx', sheet: 'A', status: 'active' },
      { file: 'b.xlsx', sheet: 'B' },
    ]);
    expect(basis.firstYear).toBe(2020);
  });

  it('drop a description of sheets for a file that has none', async () => {
    expect((await load(described, {}, { roster: 'b.csv' })).roster.entries).toEqual([{ file: 'b.csv' }]);
  });
});

it.each([
  ['IBGE 2024', 'Did you mean ibge-2024-female or ibge-2024-male?'],
  ['Álvaro Vindas', 'Did you mean alvaro-vindas?'],
  ['Hunter Conjugada', 'See lastro table list.'],
])("points from a table's everyday name, %s, to its id", async (disability, cure) => {
  await expect(configOf({ decrements: { disability } })).rejects.toMatchObject({ problems: [{ cure }] });
});
