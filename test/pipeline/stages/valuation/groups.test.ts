import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkRoster } from '../../../../pipeline/commands/check/check.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { run } from '../../../../pipeline/run.js';
import { groupRows } from '../../../../src/fund/group-rows.js';
import { GroupTallies } from '../../../../src/fund/group-tallies.js';
import { Tally } from '../../../../src/fund/tally.js';
import { Valuer } from '../../../../src/fund/valuer.js';
import { folderWith, readCsv } from '../../../support/files.js';
import { edit, sha256 } from '../../../support/small-fund.js';
import { aged, basisOf, batchOf, configOf, expectFigures, valued } from '../../../support/valuing.js';
import { readBack } from '../reports/read-back.js';

const PLAN = {
  decrements: { withdrawal: 0.05, final_age: 65 },
  family: { married: 0.5 },
  plan: {
    benefits: {
      pension: { exit: 'retirement', form: 'pension', amount: '0.02 * salary * service', reversion: 0.5 },
      refund: { exit: 'withdrawal', form: 'lump-sum', amount: 'salary' },
    },
    contributions: { member: { base: 'salary', amount: '0.1 * salary' } },
  },
};

/** Each with the group that it belongs to. */
const ROWS = [
  { cell: 'Saúde  10', fund: 'Saúde 10', status: 'active', age: 40, amount: 1000, count: 1 },
  { cell: '', fund: '', status: 'retired', age: 80, amount: 700, count: 1 },
  { cell: 'SAUDE 10', fund: 'Saúde 10', status: 'retired', age: 70, amount: 500, count: 3 },
  { cell: '=1+1', fund: '=1+1', status: 'active', age: 30, amount: 800, count: 1 },
  { cell: ' saude 10 ', fund: 'Saúde 10', status: 'active', age: 50, amount: 2000, count: 2 },
  { cell: 'Saúde 9', fund: 'Saúde 9', status: 'active', age: 40, amount: 1500, count: 0.5 },
];
const ROSTER = [
  'id,status,sex,age,service,salary,benefit,count,Fundo',
  ...ROWS.map(({ cell, status, age, amount, count }, row) =>
    [row, status, 'M', age, ...(status === 'active' ? [10, amount, ''] : ['', '', amount]), count, cell].join(),
  ),
].join('\n');
const GROUPS = [
  ['=1+1', 'active'],
  ['Saúde 9', 'active'],
  ['Saúde 10', 'active'],
  ['Saúde 10', 'retired'],
  ['', 'retired'],
];

const problemsOf = (work) =>
  work.then(
    () => [],
    ({ problems }) => problems.map(({ column, message, cure }) => `${column}: ${message} ${cure}`),
  );

describe('a run by fund and status', () => {
  let out, valuation;
  /** The same members as a fund of their own. */
  const alone = (fund, status?) =>
    valued(
      valuation.basis,
      ROWS.filter((row) => row.fund === fund && row.status === (status ?? row.status)).map(
        ({ status, age, amount, count }) => aged(age, { status, amount, count, service: status === 'active' ? 10 : 0 }),
      ),
    );
  const inCsv = ([fund, status]) => [fund.replace(/^=/, "'="), status];

  beforeAll(async () => {
    out = join(folderWith(), 'out');
    const keys = { ...PLAN, groups: ['fundo', 'status'], scenarios: { low: { economy: { discount_rate: 0.01 } } } };
    valuation = await run(await configOf(keys, { 'roster.csv': ROSTER }), out, { workers: 1 });
  });

  it('gives each group the totals that it has alone, with one spelling for each text', () => {
    const rows = readCsv(join(out, 'groups.csv'));
    expect(Object.keys(rows[0])).toEqual(['fundo', 'status', 'members', ...Object.keys(valuation.totals)]);
    expect(rows.map(({ fundo, status }) => [fundo, status])).toEqual(GROUPS.map(inCsv));
    expect(rows.map(({ members }) => members)).toEqual(['1', '0.5', '3', '3', '1']);
    GROUPS.forEach(([fund, status], at) => expectFigures(rows[at], alone(fund, status).totals, { absolute: 1e-4 }));
    expect(valuation.scenarios[0].totals.pvfb).toBeGreaterThan(valuation.totals.pvfb);
  });

  it("gives each group the cash flows that it has alone, which add up to the fund's", () => {
    const [rows, whole] = ['cashflows-by-group.csv', 'cashflows.csv'].map((file) => readCsv(join(out, file)));
    expect(Object.keys(rows[0])).toEqual(['fundo', 'status', ...Object.keys(whole[0])]);
    for (const group of GROUPS) {
      const own = rows.filter(({ fundo, status }) => [fundo, status].join() === inCsv(group).join());
      for (const { t, benefits, contributions } of alone(group[0], group[1]).cashFlows.slice(0, whole.length))
        expectFigures(own[t], { t, benefits, contributions }, { absolute: 1e-4 });
    }
    for (const { t, year, ...money } of whole) {
      const parts = rows.filter((row) => row.t === t && row.year === year);
      const sums = Object.keys(money).map((name) => [name, parts.reduce((sum, row) => sum + Number(row[name]), 0)]);
      expectFigures(money, Object.fromEntries(sums), { absolute: 3e-4 });
    }
  });

  it("keeps each group's payments and measures for other reports", () => {
    const { payments, measures } = valuation.byGroup[4];
    const paid = alone('').payments.status.get('retired');
    expect(payments().status.get('retired')).toEqual(paid);
    const moment = (power) => paid.reduce((sum, { time, amount }) => sum + (time ** power * amount) / 1.05 ** time, 0);
    expect(measures.duration).toBeCloseTo(moment(1) / moment(0), 10);
  });

  it('has tables by group in the workbook, and a pivot of the cash flows', async () => {
    const book = await readBack((path) => copyFileSync(join(out, 'valuation.xlsx'), path));
    const [together, actives, retired] = book.labelled('Groups', 'Saúde 10');
    expect(together.slice(0, 2)).toEqual([6, (40 + 3 * 70 + 2 * 50) / 6]);
    expect(together[3]).toBeCloseTo(alone('Saúde 10').totals.pvfb, 6);
    expect([actives, retired].map((row) => row.slice(0, 2))).toEqual([
      ['Actives', 3],
      ['Retired members', 3],
    ]);
    expect(book.labelled('Groups', '=1+1')).toHaveLength(2);
    expect(book.labelled('Groups', '(empty)')).toHaveLength(2);

    const [headings] = book.labelled('Cash flows by group', 'Year');
    const [year] = book.labelled('Cash flows by group', 2026 + 3);
    expect(headings.slice(3, 6)).toEqual(['Saúde 10 · Retired members', '(empty) · Retired members', 'Total']);
    GROUPS.forEach(([fund, status], at) => {
      const { benefits, contributions } = alone(fund, status).cashFlows[3];
      expectFigures(year, { [at]: benefits, [at + 6]: contributions });
    });
  });

  it('is verified, group by group', async () => {
    const file = join(out, 'groups.csv');
    const before = sha256(readFileSync(file));
    edit(file, ',0.5,', ',0.6,');
    edit(join(out, 'manifest.json'), before, sha256(readFileSync(file)));
    const { differences } = await verify(out, { workers: 1 });
    expect(differences.filter(({ line }) => line)).toMatchObject([{ file, line: 3, column: 'members' }]);
  });
});

it('stops at more than 1,000 groups, in value and in check', async () => {
  const roster = (rows) =>
    `id,status,sex,age,benefit\n${Array.from({ length: rows }, (_, id) => `${id},retired,F,70,100\n`).join('')}`;
  const config = (rows) => configOf({ groups: ['id'] }, { 'roster.csv': roster(rows) });
  const message = 'The values of id make more than 1,000 groups.';
  expect((await checkRoster(await config(1000))).faults).toEqual([]);
  expect((await checkRoster(await config(1001))).faults).toMatchObject([{ column: 'groups', message }]);
  const [problem] = await problemsOf(run(await config(1001), join(folderWith(), 'out'), { workers: 1 }));
  expect(problem).toContain(`groups: ${message}`);
});

it('counts the groups of all batches together, and spells each as the first did', async () => {
  const basis = await basisOf({});
  const { tally } = new Valuer(basis).value(batchOf([aged(70, { status: 'retired' })]));
  const groups = new GroupTallies(['unit'], new Tally(basis));
  expect(Array.from({ length: 1001 }, (_, unit) => groups.add([`Unit ${unit}`], tally)).indexOf(false)).toBe(1000);
  expect(groups.add(['UNIT 0'], tally)).toBe(true);
  const [first] = groups.all();
  expect([first.values, first.tally.ageGroups()[0].members]).toEqual([['Unit 0'], 2]);
});

it('names the first faulty row of the roster, not of the first group', async () => {
  const benefits = { cash: { exit: 'retirement', form: 'lump-sum', amount: 'bonus' } };
  const valuer = new Valuer(await basisOf({ plan: { benefits } }));
  const batch = batchOf([1, NaN, NaN].map((bonus, row) => aged(40, { sex: 'MFM'[row], numbers: { bonus } })));
  const groups = groupRows(batch, ['sex']).map(({ rows }) => rows);
  expect(groups).toEqual([[0, 2], [1]]);
  expect(() => valuer.valueGroups(batch, groups)).toThrow(expect.objectContaining({ row: 1 }));
});

it('refuses a column that is listed twice, or would repeat a heading', async () => {
  expect(await problemsOf(configOf({ groups: ['fund', 'Fund', 'year', 'reserve'] }))).toEqual([
    expect.stringMatching(/^groups.2.*already in the list/),
    expect.stringMatching(/^groups.3.*columns: {my_year: year}/),
    expect.stringMatching(/^groups.4.*columns: {my_reserve: reserve}/),
  ]);
});

it('says when the roster, or one of its files, lacks a column', async () => {
  const files = { 'roster.csv': ROSTER, 'more.csv': 'id,status,sex,age,benefit\nx,retired,F,70,100\n' };
  const checked = async (keys) => checkRoster(await configOf({ ...PLAN, ...keys }, files));
  expect((await checked({ groups: ['fundos'] })).faults).toMatchObject([
    { column: 'groups', message: 'The roster has no column "fundos".', cure: 'Did you mean "fundo"?' },
  ]);
  const { faults, screening } = await checked({ groups: ['fundo', 'age'], roster: ['roster.csv', 'more.csv'] });
  expect(faults).toEqual([]);
  expect(screening.problems).toMatchObject([
    { file: expect.stringContaining('more.csv'), code: 'groups.absentColumn' },
  ]);
  const computed = await checked({ groups: ['band'], roster: { file: 'roster.csv', formulas: { band: 'age / 10' } } });
  expect(computed.faults).toMatchObject([{ code: 'groups.computedColumn' }]);
});
