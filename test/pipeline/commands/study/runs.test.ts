import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { runValuation } from '../../../../pipeline/index.js';
import { folderWith, readJson } from '../../../support/files.js';
import { errorsOf, studyOf } from '../../../support/studying.js';

const HEADINGS = 'id,status,sex,birth_date,hire_date,salary,benefit,spouse_birth_date,end_age,site';
const active = (id, born, pay, site = 'North') => `${id},active,F,${born}-12-31,2010-01-01,${pay},,,,${site}`;
const paid = (id, status, born, spouse = '', end = '') =>
  `${id},${status},M,${born}-12-31,,,1000,${spouse},${end},North`;

// In 2023, 3 withdraws, 4 dies, 5 retires, 7 dies with no word of it, and the pension of 9 runs out. In 2024 all stay.
const later = (pay1, pay2) => [
  active(1, 1980, pay1),
  active(2, 1981, pay2, 'South'),
  '5,retired,F,1962-12-31,,,900,1958-12-31,,North',
  paid(6, 'retired', 1950, '1952-12-31'),
  paid(8, 'disabled', 1960),
];
const ROSTERS = {
  2022: [
    ...[active(1, 1980, 1000), active(2, 1981, 3000, 'South'), active(3, 1982, 1000), active(4, 1983, 2000)],
    active(5, 1962, 1000),
    ...[paid(6, 'retired', 1950, '1952-12-31'), paid(7, 'retired', 1940), paid(8, 'disabled', 1960)],
    paid(9, 'beneficiary', 2002, '', 21),
  ],
  2023: later(1100, 3060),
  2024: later(1100, 3060),
};
const basis = (year) => ({
  valuation_date: `${year}-12-31`,
  roster: `${year}.csv`,
  economy: { discount_rate: 0.05, salary_growth: 0.03 },
  payments: { per_year: 12 },
  mortality: { healthy: 0.1, disabled: 0.2 },
  decrements: {
    death: year === 2022 ? 0.01 : 0.02,
    withdrawal: 'if(salary > 2500, 0.04, 0.08)',
    retirement: { '60+': 1 },
    conversion: year === 2022 ? 'udd' : 'none',
  },
  family: { married: 0.8, age_gap: 4 },
  plan: { benefits: { pension: { exit: 'retirement', form: 'pension', amount: 'salary' } } },
});

const root = folderWith({
  'runs/saidas-2023.csv': 'id,cause\n3,withdrawal\n4,death\n',
  'none/2023.csv': 'id,cause\n4,death\n',
});
const runs = join(root, 'runs');
const near = (figure) => expect.closeTo(figure, 10);

beforeAll(async () => {
  for (const [year, rows] of Object.entries(ROSTERS)) {
    writeFileSync(join(root, `${year}.csv`), [HEADINGS, ...rows].join('\n'));
    writeFileSync(join(root, `${year}.json`), JSON.stringify(basis(Number(year))));
    await runValuation(join(root, `${year}.json`), { out: join(runs, `${year}-12-31`), workers: 1 });
  }
});

it("tests each year's deaths against what its opening run assumed", async () => {
  const found = await studyOf({ runs, tables: { flat: 0.5 } });
  // Those who withdraw or retire are exposed for half the year. A dependent rate is raised to an independent one.
  const actives = 4 * 0.01 + 0.02 / (1 - 0.08 / 2) + 0.02 / (1 - 0.04 / 2);
  expect(found).toMatchObject({
    from: '2023-01-01',
    to: '2024-12-31',
    lives: { read: 14, used: 13, rejected: 0, outside: 1 },
    actual: 2,
    exposure: 12,
    expected: { assumed: near(actives + 4 * 0.1 + 2 * 0.2), flat: 6 },
    amount: { actual: 3000 },
  });
  expect(found.rows.filter(({ actual }) => actual === '1')).toMatchObject([
    { status: 'active', sex: 'F', age: '39', exposure: '1' },
    { status: 'retired', sex: 'M', age: '82', exposure: '1' },
  ]);
  expect(found.warnings.map(({ code }) => code)).toContain('studyRuns.presumedDeaths');
});

it('studies another cause, by service and by a column that no run used', async () => {
  const { rows } = await studyOf({ runs, to: '2023-12-31', cause: 'withdrawal', by: 'service', groups: ['site'] });
  expect(rows).toMatchObject([
    { site: 'North', service: '13', actual: '1', exposure: '3', expected_assumed: '0.24' },
    { site: 'South', service: '13', actual: '0', exposure: '1', expected_assumed: '0.04' },
  ]);
  const retirements = await studyOf({ runs, cause: 'retirement', method: 'annual' });
  expect([retirements.actual, retirements.expected.assumed]).toEqual([1, 1]);
});

it('keeps to the statuses asked for', async () => {
  const found = await studyOf({ runs, statuses: ['retired'], method: 'central' });
  expect(found).toMatchObject({ actual: 1, exposure: 3.5, expected: { assumed: near(-3.5 * Math.log(0.9)) } });
});

it('gives pay growth, the share married and the age gap', async () => {
  const { assumptions, read } = await studyOf({ runs, to: '2023-12-31', inflation: { 2023: 0.02 } });
  // Weights of 1/4 and 3/4 on rises that are 0.06 above and 0.02 below their mean, before inflation.
  const error = Math.sqrt(2 * (0.015 ** 2 + 0.015 ** 2)) / 1.02;
  expect(assumptions).toEqual({
    salary_growth: { lives: 2, actual: near(1.04 / 1.02 - 1), standard_error: near(error), assumed: near(0.03) },
    married: { lives: 3, actual: near(2 / 3), standard_error: near(1 / 3), assumed: near(0.8) },
    age_gap: { lives: 2, actual: 3, standard_error: near(1), assumed: 4 },
  });
  expect(read('assumptions.csv').filter(({ assumption }) => assumption === 'age_gap')).toMatchObject([
    { sex: 'F', age: '61', actual: '4', standard_error: '' },
    { sex: 'M', age: '73', actual: '2' },
  ]);
});

it('does not guess why an active member is gone', async () => {
  const study = { runs, exits: join(root, 'none'), cause: 'withdrawal' };
  expect(await errorsOf(study)).toEqual([[undefined, 'id', 'studyRuns.goneWithoutCause']]);
  expect((await studyOf({ ...study, missing_cause: 'withdrawal' })).actual).toBe(1);
  const skipped = await studyOf({ ...study, on_invalid: 'skip' });
  expect(skipped).toMatchObject({ actual: 0, lives: { read: 14, used: 6, rejected: 1, outside: 7 } });
  expect(skipped.read('rejected.csv')).toMatchObject([{ id: '3' }]);
});

it('does not count a transfer as a withdrawal', async () => {
  const files = { '2023.csv': 'id,cause\n3,transfer\n4,death\n' };
  const found = await studyOf({ runs, exits: '2023.csv', to: '2023-12-31', cause: 'withdrawal' }, files);
  expect([found.actual, found.exposure]).toEqual([0, 3.5]);
});

it.each([
  [{ from: '2024-06-01' }, 'studyRuns.noRuns'],
  [{ groups: ['plan'] }, 'studyRuns.columnNotInRun'],
  [{ inflation: { 2023: 0.02 } }, 'studyRuns.noInflation'],
  [{ tables: { assumed: 0.1 } }, 'studyRuns.tableNameTaken'],
  [{ cause: 'lapse' }, 'configKey.notAChoice'],
])('refuses %j', async (settings, code) => {
  expect((await errorsOf({ runs, ...settings })).map((error) => error[2])).toEqual([code]);
});

it('advises on the lives that a key covers, and values the advice on the last run', async () => {
  // The retired, at 0.1 for four years of life. Actives and the disabled have rates of their own.
  expect((await studyOf({ runs })).read('credibility.csv')[0]).toMatchObject({ actual: '1', expected: '0.4' });

  const { out, read } = await studyOf({ runs, statuses: ['active'] });
  expect(readFileSync(join(out, 'adopt/blended.yaml'), 'utf8')).toMatch(/^decrements:\n {2}death:/m);
  const [base, blended] = read('liability.csv').map((row) => Number(row.puc_liability));
  expect(base).toBeCloseTo(readJson(join(runs, '2024-12-31/summary.json')).totals.puc_liability, 1);
  const { totals } = await runValuation(join(out, 'adopt/blended.yaml'), { out: join(out, '../valued'), workers: 1 });
  expect(blended).toBeCloseTo(totals.puc_liability, 1);
  expect(blended).not.toBe(base);
});
