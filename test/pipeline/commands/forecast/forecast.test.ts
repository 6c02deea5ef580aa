import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { runForecast } from '../../../../pipeline/index.js';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { run } from '../../../../pipeline/run.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { BASIS, edit, pensioners, snapshot, TABLE } from '../../../support/small-fund.js';
import { openWorkbook, rowsOf } from '../../../support/spreadsheet.js';
import { copyOf, rehash } from '../../io/run-folder/runs.js';

const FUND = {
  valuation_date: '2025-12-31',
  roster: 'roster.csv',
  economy: { discount_rate: 0.04, salary_growth: 0.02, indexation: 0.01 },
  payments: { per_year: 13 },
  mortality: { healthy: 'at-2000-basic-male' },
  decrements: { withdrawal: 0.03, final_age: 62 },
  plan: {
    benefits: { pension: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary' } },
    contributions: {
      member: { base: 'salary', amount: '0.03 * salary' },
      sponsor: { base: 'salary', amount: '0.02 * salary' },
      retired: { base: 'pension', amount: '0.01 * benefit' },
    },
  },
  methods: ['ean-percent', 'puc', 'aggregate'],
  assets: 400_000,
};

const FILES = {
  'roster.csv':
    'id,status,sex,age,service,salary,benefit\n1,active,M,55,20,4000,\n2,active,M,35,5,3000,\n3,retired,M,70,,,2000\n',
  'entrants.csv': 'sex,age,salary\nM,30,2500\n',
  'life.csv': TABLE,
};

const POLICIES = {
  '=pay off': { replaces: ['sponsor'], amortisation: { years: 8, growth: 'pay' } },
  current: {},
  aggregate: { replaces: ['sponsor'], method: 'aggregate' },
};
const OPEN = { years: 30, entrants: { profile: 'entrants.csv' }, expenses: { amount: 500 }, policies: POLICIES };

const configOf = (keys, files) =>
  join(folderWith({ ...FILES, ...files, 'fund.json': JSON.stringify({ ...FUND, ...keys }, null, 1) }), 'fund.json');

async function forecastOf(keys, files) {
  const out = join(folderWith(), 'run');
  await runForecast(configOf(keys, files), { out, workers: 1 });
  return out;
}

const read = (out, name) => readCsv(join(out, name), { cast: true });
const summaryOf = (out) => rowsOf(Object.values(openWorkbook(join(out, 'forecast.xlsx')).Sheets)[0]);

describe('an open fund under three policies', () => {
  let out, printed, file;
  beforeAll(() => {
    [file, out] = [configOf({ forecast: { ...OPEN, bond_rate: 0.01 } }), join(folderWith(), 'run')];
    printed = JSON.parse(lastro(['forecast', file, '--out', out, '--json', '--workers', '2']).stdout);
  });

  test('row 0 is the valuation', () => {
    const [rows, { totals, aggregate, funding }] = [read(out, 'forecast.csv'), printed];
    const figures = [
      'pvfb',
      'reserve',
      'ean_percent_liability',
      'ean_percent_normal_cost',
      'puc_liability',
      'puc_normal_cost',
    ];
    const { salaries, benefits, contributions } = read(out, 'cashflows.csv')[0];
    expect(rows.map(({ t }) => t)).toEqual([...new Array(31).keys()]);
    expect(Object.entries(rows[0])).toEqual([
      ...Object.entries({ t: 0, year: 2026, active: 2, deferred: 0, retired: 1, disabled: 0, beneficiary: 0 }),
      ['salaries', expect.closeTo(salaries, 1)],
      ['benefits', expect.closeTo(benefits, 1)],
      ['contributions', read(out, 'forecast-policies.csv')[0].contributions],
      ...figures.map((name) => [name, expect.closeTo(totals[name], 1)]),
      ['aggregate_liability', 400_000],
      ['aggregate_normal_cost', expect.closeTo(aggregate.normal_cost, 1)],
      ['assets', 400_000],
      ['funded_ratio', expect.closeTo(funding['ean-percent'].funded_ratio, 5)],
    ]);
    expect(read(out, 'forecast-policies.csv')[31].contributions).toBeCloseTo(contributions, 1);
  });

  test("today's members and future ones add up to the fund", () => {
    const parts = read(out, 'forecast-generations.csv');
    expect(parts.at(-1)).toMatchObject({ generation: 'future', t: 30, active: 2 });
    for (const [t, row] of read(out, 'forecast.csv').entries())
      for (const name of ['active', 'retired', 'benefits', 'puc_liability'])
        expect(parts[t][name] + parts[31 + t][name]).toBeCloseTo(row[name], 1);
  });

  test('a deficit is paid off in its term, as a level share of pay, and the fund then stays funded', () => {
    const rows = read(out, 'forecast-policies.csv').slice(0, 31);
    for (const { t, amortisation, salaries, funded_ratio: ratio } of rows) {
      expect(amortisation / salaries).toBeCloseTo(t < 8 ? rows[0].amortisation / rows[0].salaries : 0, 6);
      expect(ratio === 1).toBe(t >= 8);
    }
    const [paidOff, current] = printed.forecast.policies;
    expect(paidOff).toMatchObject({
      policy: '=pay off',
      funding_period: 8,
      depletion_year: null,
      crossover_year: null,
    });
    expect(current).toMatchObject({ funding_period: null, depletion_year: expect.any(Number) });
    expect(current.single_rate).toBeLessThan(paidOff.single_rate);
    expect(summaryOf(out)).toContainEqual(['First fully funded', '2034 (8 years)', 'Not by 2056', expect.anything()]);
  });

  test('what a policy does not pay, it leaves as a deficit', () => {
    const [paid, left] = summaryOf(out).filter(([label]) => label?.startsWith('Present value'));
    expect(left[2]).toBeGreaterThan(1000);
    for (const policy of [2, 3]) expect(paid[policy] + left[policy]).toBeCloseTo(paid[1] + left[1], 4);
  });

  test('the highest contributions are the highest share of pay', () => {
    const rows = read(out, 'forecast-policies.csv').slice(31, 62);
    const shares = rows.map(({ contributions, shortfall, salaries }) => (contributions + shortfall) / salaries);
    const [summary, most] = [summaryOf(out), Math.max(...shares)];
    const at = summary.findIndex(([label]) => label === 'Highest contributions, as a share of pay');
    expect([summary[at][2], summary[at + 1][2]]).toEqual([expect.closeTo(most, 5), rows[shares.indexOf(most)].year]);
  });

  test('gives the same bytes on one worker', () => {
    const again = join(folderWith(), 'run');
    const { status, stdout } = lastro(['forecast', file, '--out', again, '--workers', '1', '--language', 'pt-BR']);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/cobertura integral +2034 \(8 anos\)/)]);
    expect(snapshot(again)).toEqual(snapshot(out));
  });

  test('runForecast writes the same bytes, and returns what --json prints', async () => {
    const again = join(folderWith(), 'run');
    expect({ exit_status: 0, out, ...(await runForecast(file, { out: again, workers: 1 })) }).toEqual(printed);
    expect(snapshot(again)).toEqual(snapshot(out));
  });

  test('verifies without the originals', async () => {
    fs.renameSync(join(file, '../entrants.csv'), join(file, '../gone.csv'));
    expect((await verify(copyOf(out), { workers: 1 })).differences).toEqual([]);
  });

  test('recomputing finds an edited figure, and a workbook that is not its own', async () => {
    const copy = copyOf(out);
    edit(join(copy, 'forecast.csv'), ',400000.00,0.', ',400001.00,0.');
    fs.copyFileSync(join(copy, 'valuation.xlsx'), join(copy, 'forecast.xlsx'));
    rehash(copy);
    const { differences } = await verify(copy, { workers: 1 });
    expect(differences.map(describeProblem)).toEqual([
      expect.stringMatching(/forecast\.xlsx: .*Population/),
      expect.stringMatching(/forecast\.csv:2: error: assets = "400001.00"/),
    ]);
  });
});

test("the assets earn a curve's forward rates, at which a deficit is paid off in its term", async () => {
  const out = await forecastOf({
    economy: { ...FUND.economy, discount_rate: [0.03, 0.05, 0.04] },
    forecast: { ...OPEN, years: 4, policies: { p: { replaces: ['sponsor'], amortisation: { years: 3 } } } },
  });
  const rows = read(out, 'forecast-policies.csv');
  expect(rows[1].return).toBeCloseTo(1.05 ** 2 / 1.03 - 1, 6);
  expect(rows.map(({ funded_ratio: ratio }) => ratio === 1)).toEqual([false, false, false, true, true]);
});

test("every sheet says what is left out: terminal benefits, and a regime's other flows", async () => {
  const grant = { exit: 'death', form: 'lump-sum', amount: 1000, financing: 'terminal' };
  const plan = { ...FUND.plan, benefits: { ...FUND.plan.benefits, grant } };
  const out = await forecastOf({ plan, rpps: { employer_contributions: ['sponsor'] }, forecast: { years: 2 } });
  const { Sheets } = openWorkbook(join(out, 'forecast.xlsx'));
  expect(Object.values(Sheets).map((sheet) => rowsOf(sheet).join())).toEqual(
    new Array(5).fill(expect.stringMatching(/terminal funding .*: grant\..*without any amortisation plan/)),
  );
});

test('a path of returns, until the assets run out, in Portuguese', async () => {
  // Two payments of 1,000 are left. The 200 that remains after the first earns 50%, and leaves 700 of the second unpaid.
  const keys = { ...BASIS, plan: {}, decrements: {}, methods: ['puc'], assets: 1200, language: 'pt-BR' };
  const out = await forecastOf(
    { ...keys, forecast: { years: 2, experience: { return: [0.5, 0] } } },
    { 'roster.csv': pensioners(1000) },
  );
  const rows = readCsv(join(out, 'forecast-policies.csv'), { delimiter: ';' });
  expect(rows.map(({ assets, funded_ratio: ratio, shortfall }) => [assets, ratio, shortfall])).toEqual([
    ['1200,00', '0,666667', '0,00'],
    ['300,00', '0,300000', '700,00'],
    ['0,00', '', '0,00'],
  ]);
  expect(summaryOf(out)).toContainEqual(['O patrimônio se esgota', 2027]);
  expect(summaryOf(out)).toContainEqual(['Valor atual das contribuições até 2027', expect.closeTo(700 / 1.25, 8)]);
});

test('the workbook gives the chances and the fans of the trials, with the shortfall among the contributions', async () => {
  // Of the second 1,000, the assets pay 1,000, 600, 400, 300 and 200.
  const trials = ['trial,1,2', ...[0, -0.4, -0.6, -0.7, -0.8].map((earned, trial) => `${trial + 1},${earned},0`)].join(
    '\n',
  );
  const forecast = { years: 2, risk: { returns: { file: 'trials.csv' }, funded_ratio_below: 0.5, lives: false } };
  const keys = { ...BASIS, plan: {}, decrements: {}, methods: ['puc'], assets: 2000, forecast };
  const out = await forecastOf(keys, { 'roster.csv': pensioners(1000), 'trials.csv': trials });
  const near = (...values) => values.map((value) => expect.closeTo(value, 8));
  expect(summaryOf(out)).toEqual(
    expect.arrayContaining([
      ['Chance of running out by 2028', 0.8],
      ['Chance of a funded ratio ever below 50.00%', 0.6],
      ['Highest contributions in a year', 0],
      ['Highest contributions in a year: bad outcome', ...near(780)],
      ['reached in', 2027],
      ['Random returns', 'The trials of trials.csv.'],
    ]),
  );
  expect(rowsOf(openWorkbook(join(out, 'forecast.xlsx')).Sheets['Risk by year'])).toContainEqual(
    near(2027, 0.22, 0.3, 0.4, 0.6, 0.92, 1.25, 80, 400, 600, 700, 780, 0, 0.8),
  );
  expect((await verify(out, { workers: 1 })).differences).toEqual([]);
});

test('without assets there are still the liabilities', async () => {
  const out = await forecastOf({ assets: undefined, methods: ['puc'], forecast: { years: 3 } });
  const [first] = read(out, 'forecast.csv');
  expect(first).toMatchObject({
    pvfb: expect.closeTo(readJson(join(out, 'summary.json')).totals.pvfb, 1),
    assets: '',
    funded_ratio: '',
  });
  expect(summaryOf(out).flat().join()).toContain('no assets');
});

test('value neither reads the section nor keeps it', async () => {
  const out = join(folderWith(), 'run');
  await run({ file: configOf({ forecast: { years: 999, entrants: { profile: 'lost.csv' } } }) }, out, { workers: 1 });
  expect(readJson(join(out, 'manifest.json')).config).not.toHaveProperty('forecast');
  expect((await verify(out, { workers: 1 })).differences).toEqual([]);
});

test('a config without the section is refused, and nothing is written', () => {
  const out = join(folderWith(), 'run');
  const { status, stderr } = lastro(['forecast', configOf({}), '--out', out]);
  expect([status, stderr, fs.existsSync(out)]).toEqual([2, expect.stringContaining('forecast: { years: 30 }'), false]);
});

const policy = (keys) => ({ policies: { p: { replaces: [], ...keys } } });

test.each([
  ['years', 'configKey.missing', { years: undefined }],
  ['years', 'configKey.tooHigh', { years: 151 }],
  ['experience.return', 'configKey.tooHigh', { experience: { return: 5 } }],
  ['entrants.profile', 'forecast.noSuchFile', { entrants: { profile: 'lost.csv' } }],
  ['policies', 'forecast.needsAssets', policy({}), { assets: undefined, methods: ['puc'] }],
  ['method', 'forecast.methodNotValued', { method: 'tuc' }],
  ['bond_rate', 'forecast.needsEntryAge', { bond_rate: 0.03, entrants: {} }, { methods: ['puc'] }],
  ['policies.p', 'forecast.replacesWhat', policy({ replaces: undefined, share_of_pay: 0.1 })],
  ['policies.p.replaces[1]', 'forecast.noSuchContribution', policy({ replaces: ['employer'] })],
  ['policies.p.share_of_pay', 'forecast.twoRules', policy({ share_of_pay: 0.1, method: 'puc' })],
  ['policies.p.cap', 'forecast.nothingToLimit', policy({ cap: 0.1 })],
  ['policies.p.floor', 'forecast.floorOverCap', policy({ method: 'puc', floor: 0.2, cap: 0.1 })],
  [
    'policies.p.amortisation',
    'forecast.aggregateHasNoDeficit',
    policy({ method: 'aggregate', amortisation: { years: 5 } }),
  ],
  ['policies.p.amortisation.growth', 'configKey.tooHigh', policy({ amortisation: { years: 5, growth: 3 } })],
  [
    'policies.p.amortisation.layers',
    'forecast.onlyLayered',
    policy({ amortisation: { years: 5, period: 'open', layers: [{ balance: 1, years: 2 }] } }),
  ],
  ['policies.p.smoothing.deferred', 'forecast.tooManyDeferred', policy({ smoothing: { years: 2, deferred: [1, 2] } })],
])('forecast.%s: %s', async (key, code, section, keys = {}) => {
  const { problems } = await loadConfig(configOf({ ...keys, forecast: { years: 5, ...section } }), {
    forecast: true,
  }).catch((error) => error);
  expect(problems).toMatchObject([{ column: `forecast.${key}`, code }]);
  expect(inLanguage(problems[0], 'pt-BR').message).not.toBe(problems[0].message);
});

test('a key of the top level is sent there', async () => {
  const loading = loadConfig(configOf({ forecast: { years: 5, assets: 1 } }), { forecast: true });
  await expect(loading).rejects.toThrow(/forecast\.assets: Unknown key\. It belongs at the top level/);
});

test('a share of pay is refused where there is no pay', async () => {
  const forecast = { years: 2, ...policy({ amortisation: { years: 5, growth: 'pay' } }) };
  await expect(forecastOf({ forecast }, { 'roster.csv': pensioners(1000) })).rejects.toThrow(
    /policies\.p: The fund has no payroll/,
  );
});

const UNPAID = { 'entrants.csv': 'sex,age,salary\nM,30,0\n' };

// With nobody to pay, 400,000 × 1.9ᵗ first passes 9e13 at t = 30, and the actives, 2 × 1.9ᵗ, at t = 49.
test.each([
  [
    /forecast\.years: In 2056, aggregate_liability comes/,
    { experience: { return: 0.9 } },
    { 'roster.csv': pensioners(0) },
  ],
  [/In 2075, active comes to more/, { entrants: { profile: 'entrants.csv', headcount_growth: 0.9 } }, UNPAID],
])('growth past what can be held to the cent is refused: %s', async (message, section, files) => {
  await expect(forecastOf({ forecast: { years: 60, ...section } }, files)).rejects.toThrow(message);
});
