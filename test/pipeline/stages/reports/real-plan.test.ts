import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { trendCsv } from '../../../../pipeline/commands/history/trend-csv.js';
import { trendWorkbook } from '../../../../pipeline/commands/history/trend-workbook.js';
import { run } from '../../../../pipeline/run.js';
import { headline } from '../../../../pipeline/stages/reports/headline.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { TABLE } from '../../../support/small-fund.js';
import { configOf, expectFigures } from '../../../support/valuing.js';
import { readBack } from './read-back.js';

// With no interest, and exits at the end of the year, every figure can be worked out by hand. The one active member
// earns 1,000 and has 9 years of service. In year 0, 20% die and 10% are disabled, and the other 70% then retire.
const KEYS = {
  economy: { discount_rate: 0 },
  mortality: { healthy: 'life.csv' },
  decrements: { death: 0.2, disability: 0.1, conversion: 'none', exit_timing: 'end-of-year', final_age: 65 },
  plan: {
    benefits: {
      members: { exit: 'retirement', form: 'lump-sum', amount: '2 * salary' },
      survivors: { exit: 'death', form: 'lump-sum', amount: '3 * salary' },
      invalidity: { exit: 'disability', form: 'pension', amount: 'salary', term: 4, financing: 'terminal' },
    },
  },
  scenarios: { worse: { decrements: { disability: 0.15 } } },
};
const ROSTER = `id,status,sex,age,service,salary,benefit,end_age
1,active,F,64,9,1000,,
2,retired,F,70,,,50,72
3,beneficiary,F,70,,,30,72
`;

let valuation, path, summary, book;
beforeAll(async () => {
  const out = join(folderWith(), 'out');
  path = (file) => join(out, file);
  valuation = await run(await configOf(KEYS, { 'roster.csv': ROSTER, 'life.csv': TABLE }), out, { workers: 1 });
  summary = readJson(path('summary.json'));
  book = await readBack((copy) => copyFileSync(path('valuation.xlsx'), copy));
});

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 9));

it('splits the benefits between members and survivors, whatever the benefits are called', () => {
  const years = readCsv(path('cashflows.csv'));
  expect(Object.keys(years[0]).slice(-2)).toEqual(['to_members', 'to_survivors']);
  expectFigures(years[0], {
    to_members: 50,
    to_survivors: 0.2 * 3000 + 30,
    benefit_members: 0,
    benefit_survivors: 600,
  });
  expectFigures(years[1], { to_members: 0.7 * 2000 + 50, to_survivors: 30 });
  expect(book.labelled('Cash flows', 2027)[0].slice(-2)).toEqual(near(1450, 30));
});

it("gives each benefit's normal cost, and its share of pay", () => {
  const [members, survivors] = [(0.7 * 2000) / 10, (0.2 * 3000) / 10];
  const entry = (cost) => ({ normal_cost: near(cost)[0], rate: near(cost / 1000)[0] });
  expect(summary.normal_costs).toEqual({ puc: { members: entry(members), survivors: entry(survivors) } });
  expect(book.labelled('Benefits', 'survivors').at(-1)).toEqual(near(60, 0.06));
  expect(book.labelled('Benefits', 'Total').at(-1)).toEqual(near(200, 0.2));
  expect(book.labelled('Benefits', 'invalidity')).toEqual([]);
});

it('reports the cost of terminal funding, with its caution', () => {
  const [label, cost] = ['Cost of terminal funding', 0.1 * 4 * 1000];
  const caution = "The plan's contribution rates should leave this cost out, or the provision is too low.";
  expect([summary.totals.terminal_cost, summary.terminal_cost_rate]).toEqual(near(cost, 0.4));
  expect(readCsv(path('scenarios.csv')).map((row) => row.terminal_cost)).toEqual(['400.00', '600.00']);
  expect(headline(valuation)).toEqual(expect.arrayContaining([`${label}: 400.00`, caution]));
  expect(book.labelled('Summary', label)[0].slice(-1)).toEqual(near(cost));
  expect(book.labelled('Summary', caution)).toHaveLength(1);
  expect(book.labelled('Results', 'Actives')[0].slice(-1)).toEqual(near(cost));
  expect(book.labelled('Scenarios', 'worse')).toContainEqual(near(600, 200, 0.5));

  const outcomes = [{ date: '2025-12-31', status: 'current' as const, exitStatus: 0, summary, problems: [] }];
  expect(trendCsv(outcomes, 'en')).toContain(',reserve,terminal_cost,');
  const table = trendWorkbook({ language: 'en' }, outcomes).sheets[0].blocks.find(({ kind }) => kind === 'table');
  expect(table.rows[0][table.columns.findIndex(({ heading }) => heading === label)]).toBeCloseTo(cost, 9);
});
