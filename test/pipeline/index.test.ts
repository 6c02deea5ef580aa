import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../pipeline/index.js';
import { readCsv, readJson } from '../support/files.js';
import { valuedFund } from '../support/fund.js';
import { readBack } from './stages/reports/read-back.js';

describe('runValuation', () => {
  it('returns what summary.json holds, and reports progress', async () => {
    const updates = [];
    const { out, ...summary } = await valuedFund({}, {}, { onProgress: (...update) => updates.push(update) });
    expect(summary).toEqual(readJson(join(out, 'summary.json')));
    expect(updates.at(-1)).toEqual([6, 1]);
  });

  it.each([
    ['ages', { ages: 'oldest' }, {}],
    ['workers', {}, { workers: 0 }],
    ['out', {}, { out: '' }],
  ])('throws an InputError for a bad %s', async (column, keys, options) => {
    const error = await valuedFund(keys, {}, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.problems).toMatchObject([{ column }]);
  });

  it('marks a Portuguese CSV file as UTF-8 where a name has an accent', async () => {
    const { out } = await valuedFund({ language: 'pt-BR', scenarios: { último: { ages: 'last-birthday' } } });
    const starts = ['scenarios.csv', 'cashflows.csv'].map((name) => readFileSync(join(out, name), 'utf8')[0]);
    expect(starts).toEqual(['\ufeff', 't']);
  });

  it('writes a workbook with the figures of the CSV files', async () => {
    const { out, totals, scenarios } = await valuedFund({ scenarios: { low: { economy: { discount_rate: 0.03 } } } });
    const book = await readBack((path) => copyFileSync(join(out, 'valuation.xlsx'), path));
    const near = (row, columns) => columns.split(' ').map((column) => expect.closeTo(Number(row[column]), 2));
    const methods = 'puc_liability puc_normal_cost ean_percent_liability ean_percent_normal_cost';
    expect(book.labelled('Summary', 'Provision')[0][2]).toBe(totals.reserve);
    expect(book.labelled('Results', 'Total')[0].slice(2)).toEqual(near(totals, 'pv_salaries pvfb pvfc reserve'));
    expect(book.labelled('Methods', 'Total')[0]).toEqual(near(totals, methods));
    expect(book.labelled('Scenarios', 'low').map(([figure]) => figure)).toEqual(
      near(scenarios.low, 'reserve puc_liability ean_percent_liability'),
    );
    for (const member of readCsv(join(out, 'members.csv'))) {
      expect(book.labelled('Members', member.id)[0].slice(4)).toEqual(
        near(member, `pv_salaries pvfb pvfb_pension pvfb_grant pvfc pvfc_member reserve ${methods}`),
      );
    }
    for (const year of readCsv(join(out, 'cashflows.csv'))) {
      expect(book.labelled('Cash flows', Number(year.year))[0].slice(0, 4)).toEqual(
        near(year, 't salaries benefits contributions'),
      );
    }
    expect(book.labelled('Assumptions', 'at-2000-basic-male')[0][0]).toContain('Society of Actuaries');
  });
});

describe('the measures of a fund whose payments are certain', () => {
  // 100 at times 0, 1 and 2 to a pensioner; 3,000 at time 2 to an active who is paid 1,000 at times 0 and 1.
  const roster = 'id,status,sex,age,service,salary,benefit\nR,retired,M,98,,,100\nA,active,F,58,6,1000,\n';
  const keys = {
    economy: { discount_rate: [0.02, 0.06] },
    payments: { per_year: 1, frequency: 1 },
    mortality: { healthy: { '100+': 1 } },
    decrements: { final_age: 60 },
    plan: {
      benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount: 3000 } },
      contributions: { levy: { base: 'pension', amount: '0.1 * benefit' }, dues: { base: 'salary', amount: 50 } },
    },
    methods: ['puc', 'aggregate'],
    assets: 2400,
    amortisation_years: 3,
  };
  const [v1, v2, v3] = [1 / 1.02, 1.06 ** -2, 1.06 ** -3];
  const pension = 100 * (1 + v1 + v2);
  const [pvfb, accrued] = [pension + 3000 * v2, pension + 3000 * v2 * (6 / 8)];
  const close = (value) => expect.closeTo(value, 8);

  it('are those worked by hand', async () => {
    const summary = await valuedFund(keys, { 'roster.csv': roster });
    const reserve = pvfb - 0.1 * pension - 50 * (1 + v1);
    const position = (liability) => ({
      liability: close(liability),
      surplus: close(2400 - liability),
      funded_ratio: close(2400 / liability),
      amortisation: close((liability - 2400) / (v1 + v2 + v3)),
    });
    // The equivalent discount factor solves 3100 v² + 100 v + 100 = pvfb.
    const factor = (Math.sqrt(100 ** 2 + 4 * 3100 * (pvfb - 100)) - 100) / (2 * 3100);
    const rate = (pvfb - 0.1 * pension - 2400) / (1000 * (1 + v1));
    expect(summary).toMatchObject({
      duration: close((100 * v1 + 2 * 3100 * v2) / pvfb),
      puc_duration: close((100 * v1 + 2 * 2350 * v2) / accrued),
      equivalent_rate: close(1 / factor - 1),
      funding: { reserve: position(reserve) },
      aggregate: { liability: 2400, normal_cost_rate: close(rate), normal_cost: close(1000 * rate) },
    });
    expect(summary.funding.puc).toEqual({ ...position(accrued), amortisation: 0 });
  });

  it('leave out what has no meaning without pay or benefits', async () => {
    const { out } = await valuedFund(keys, { 'roster.csv': 'id,status,sex,age,benefit\nR,retired,M,98,0\n' });
    const summary = readJson(join(out, 'summary.json'));
    expect(Object.keys(summary).filter((key) => /duration|rate|aggregate/.test(key))).toEqual([]);
    expect(summary.funding.reserve).toEqual({ liability: 0, surplus: 2400, amortisation: 0 });
  });
});

it('gives a duration that is the slope of the monthly pensions’ value', async () => {
  const at = (rate) => ({ economy: { discount_rate: rate } });
  const { duration, totals, scenarios } = await valuedFund({ scenarios: { up: at(0.050001), down: at(0.049999) } });
  expect(duration).toBeCloseTo((1.05 * (scenarios.down.pvfb - scenarios.up.pvfb)) / 0.000002 / totals.pvfb, 5);
});
