import { expect, it } from 'vitest';
import { join } from 'node:path';
import { run } from '../../../../pipeline/run.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { projectFund } from '../../../../pipeline/stages/forecast/project-fund.js';
import { folderWith } from '../../../support/files.js';
import { expectFigures } from '../../../support/valuing.js';

const ROSTER = `id,status,sex,birth_date,hire_date,salary,grade
old,active,M,1960-12-31,1990-01-01,5000,1
new,active,F,1995-12-31,2024-01-01,1000,2
`;

const CONFIG = `valuation_date: 2025-12-31
roster: roster.csv
economy: { discount_rate: 0, salary_growth: 0.1 }
payments: { per_year: 1, frequency: 1 }
mortality: { healthy: at-2000-basic-male }
tables: { cap: { values: { 1000: 1 } } }
decrements: { death: 0, retirement: { 65: 1 } }
plan:
  benefits:
    grant: { exit: retirement, form: lump-sum, amount: grade * (t - birth_date) * cap(salary) }
forecast:
  years: 3
`;

async function projected(keys, files = {}) {
  const folder = folderWith({ 'fund.yaml': `${CONFIG}  ${keys}\n`, 'roster.csv': ROSTER, ...files });
  const config = await loadConfig(join(folder, 'fund.yaml'), { forecast: true });
  return projectFund(config, 3, { warnings: [], ageGroups: [{ status: 'active' }] });
}

it('replaces a leaver with someone like the recent hires, on pay that grows as salaries do', async () => {
  const { future } = await projected('entrants: {}');
  expectFigures({ ...future[1].members, ...future[1].salaries }, { active: 1, paid: 1100 });
  // Hired at 28 and a day, in grade 2.
  expect(future[1].figures.pvfb).toBeCloseTo(2 * (65 + 1 / 372), 9);
});

it('meets a path of head count from a profile that has only ages', async () => {
  const profile = 'Sexo;Idade;Salário;Quantidade;grade\nF;25;2.000,00;3;1\nM;40;4.000,00;1;5\n';
  const { current, future } = await projected('entrants: { profile: p.csv, headcount: [5, 4], pay_growth: 0 }', {
    'p.csv': profile,
  });
  expect(future.map(({ members }, t) => members.active + current[t].members.active)).toEqual([2, 5, 5, 5]);
  expectFigures({ ...future[1].salaries, ...future[1].figures }, { paid: 10_000, pvfb: 65 * (3 + 5) });
});

it('follows a table of experience, laid over the assumption', async () => {
  const { current } = await projected('experience: { decrements: { withdrawal: w.csv } }', {
    'w.csv': 'age,rate\n30,0.5\n31,0.25\n',
  });
  expect(current.map(({ members }) => members.active)).toEqual([2, 0.5, 0.375, 0.375]);
});

it.each([
  ['entrants: { hired_within: 1 }', /fund.yaml:13: .*hired_within: No active member has 1 years/],
  ['entrants: { headcount: [3], headcount_growth: 0 }', /:13: .*headcount_growth: It cannot be given with headcount/],
  ['entrants: { profile: none.csv }', /:13: .*profile.*no such file/],
  ['entrants: { profile: bad.csv }', /bad.csv:2: error: sex = "X"/],
  [
    'entrants: { pay_growth: -0.2 }\n  experience: { economy: { salary_growth: 0 } }',
    /:10: .*grant.amount: A new entrant, as forecast from 2027: The table cap/,
  ],
  ['experience: { economy: { salary_growth: age } }\n  entrants: {}', /pay_growth: The growth of salaries is not one/],
  ['experience: { decrements: { death: age } }', /:13: .*experience.decrements.death: Member new, as forecast/],
  ['experience: { mortality: { healthy: 0.1 } }', /:13: .*forecast.experience.mortality/],
])('refuses %j', (keys, error) =>
  expect(projected(keys, { 'bad.csv': 'sex,age,salary,grade\nX,30,1000,1\nF,30,1000,1\n' })).rejects.toThrow(error),
);

it("fills a regime's future-generation file with the entrants alone, by fund and class", async () => {
  const config = `extends: fund.yaml
economy: { discount_rate: 0.05, discount_at: year-end }
plan: { contributions: { employer: { base: salary, amount: 0.2 * salary } } }
forecast: { entrants: { profile: p.csv, pay_growth: 0 } }
rpps:
  employer_contributions: [employer]
  classes: { teacher: grade == 5 }
  benefits: { grant: retirement }
  funds:
    old: { when: 'hire_date < date(2025, 1, 1)', assets: 9, regime: pay-as-you-go }
    new: { assets: 7, expenses: { share_of_pay: 0.01, amounts: { 2026+: 100 } } }
`;
  const profile = 'sex,age,salary,grade\nF,60,2000,5\n';
  const folder = folderWith({ 'fund.yaml': CONFIG, 'rpps.yaml': config, 'roster.csv': ROSTER, 'p.csv': profile });
  const loaded = await loadConfig(join(folder, 'rpps.yaml'), { forecast: true });
  const { futureFiles } = await projectFund(loaded, 3, await run(loaded, join(folder, 'out')));
  const [old, { title, assets, columns }] = futureFiles;
  expect([old, assets, title.endsWith('GERAÇÃO FUTURA')]).toEqual([undefined, 0, true]);
  const pay = [0, ...[0, 1, 2, 3, 4].map((year) => 2000 * 1.1 ** year), 0];
  expectFigures(columns[109001], pay);
  expectFigures([columns[121200][2], columns[239901][2], columns[222000][6], columns[221000][6]], [440, 22, 325, 0]);
});
