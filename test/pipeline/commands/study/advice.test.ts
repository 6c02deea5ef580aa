import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { runValuation } from '../../../../pipeline/index.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { ratesReader } from '../../../../src/experience/cell-rates.js';
import { lastro } from '../../../support/cli.js';
import { ages, ratesOf } from '../../../support/experience.js';
import { folderWith, project, readCsv } from '../../../support/files.js';
import { column, errorsOf, studyOf } from '../../../support/studying.js';

const AT2000 = { male: 'at-2000-basic-male', female: 'at-2000-basic-female' };
const RATES = { F: ratesOf(AT2000.female), M: ratesOf(AT2000.male) };

/** Counts of pensioners who die at `scale` times AT-2000's rates, to the nearest death. */
const counts = (scale, lives = 20_000) =>
  [
    'sex,age,exposure,deaths',
    ...['F', 'M'].flatMap((sex) =>
      ages(60, 90).map((age) => [sex, age, lives, Math.round(lives * scale * RATES[sex](age))]),
    ),
  ].join('\n');

const valuation = (changes = {}) =>
  JSON.stringify({
    valuation_date: '2024-12-31',
    roster: 'roster.csv',
    economy: { discount_rate: 0.05 },
    payments: { per_year: 1, frequency: 1 },
    mortality: { healthy: AT2000 },
    ...changes,
  });
const ROSTER = 'id,status,sex,age,benefit\n1,retired,M,65,1000\n2,retired,F,95,2000\n';
const PERIOD = { from: '2020-01-01', to: '2024-12-31' };
const DEATHS = { counts: 'counts.csv', ...PERIOD, tables: { at2000: AT2000 } };

async function textsOf(out, sheet) {
  const book = await new ExcelJS.Workbook().xlsx.readFile(join(out, 'study.xlsx'));
  return book.getWorksheet(sheet).getSheetValues().flat().join('\n');
}

/** The rate that a valuation reads from a study's config. */
async function adoptedRate(out, name, rateOf) {
  const read = ratesReader([rateOf((await loadConfig(join(out, 'adopt', name))).basis)]);
  return (key) => read(key, {})[0];
}

describe('a study whose table is 30% too heavy', async () => {
  const files = { 'counts.csv': counts(0.7), 'roster.csv': ROSTER, 'valuation.yaml': valuation() };
  const { out, read, tests, recommended } = await studyOf({ ...DEATHS, valuation: 'valuation.yaml' }, files);

  it('rejects it, and finds the scale', () => {
    const [row] = read('tests.csv');
    expect(Object.keys(row).slice(0, 6)).toEqual(['table', 'actual', 'expected', 'ae', 'ae_low', 'ae_high']);
    expect(row).toMatchObject({ table: 'at2000', verdict: 'rejected', signs: '0' });
    expect(tests.at2000.ae).toBeCloseTo(0.7, 3);
    expect(Number(row.ks)).toBeCloseTo(0.3, 3);
    expect(read('ranking.csv')[0]).toMatchObject({ table: 'at-2000-basic', scale: '0.7', shift: '0', parameters: '1' });
    expect(read('ranking.csv').filter(({ sex }) => sex === '')).toHaveLength(12);
    expect(column(read('credibility.csv'), 'credibility')).toEqual([1, 1, 1]);
    expect(recommended).toEqual({ proposal: 'blended', file: 'adopt/blended.yaml' });
  });

  it('gives the liability of annuities at those rates, also beyond the ages studied', () => {
    const annuity = (sex, age, scale) =>
      RATES[sex](age) === 1 ? 1 : 1 + ((1 - scale * RATES[sex](age)) * annuity(sex, age + 1, scale)) / 1.05;
    const liability = (scale) => 1000 * annuity('M', 65, scale) + 2000 * annuity('F', 95, scale);
    const found = Object.fromEntries(read('liability.csv').map((row) => [row.proposal, Number(row.puc_liability)]));
    expect(found.base).toBeCloseTo(liability(1), 1);
    expect(found.table).toBeCloseTo(liability(0.7), 1);
    for (const proposal of ['blended', 'whittaker', 'makeham'])
      expect(Math.abs(found[proposal] / liability(0.7) - 1)).toBeLessThan(0.01);
  });

  it('writes a config that value takes, with the same liability and no warning', async () => {
    const summary = await runValuation(join(out, 'adopt/whittaker.yaml'), { out: join(out, '../valued') });
    const promised = read('liability.csv').find(({ proposal }) => proposal === 'whittaker');
    expect(summary.totals.puc_liability).toBeCloseTo(Number(promised.puc_liability), 1);
    expect(summary.problems).toEqual([]);
    expect(readdirSync(out)).not.toContain('.valuing');
  });

  it('says so in the workbook, and draws the intervals', async () => {
    const conclusion = await textsOf(out, 'Conclusion');
    for (const part of ['“at2000” does not fit', '70% of the expected', 'living longer', 'Advice: adopt', '(+'])
      expect(conclusion).toContain(part);
    expect(conclusion).not.toMatch(/does not use|Only one sex|credibility is only|No exit/);
    const parts = unzipSync(readFileSync(join(out, 'study.xlsx')));
    const charts = Object.keys(parts).filter((name) => /charts\/chart[^/]*xml$/.test(name));
    expect(charts).toHaveLength(2);
    // The first band is of women of 60 to 64, whose interval is 1.96 standard deviations each way, nearly.
    const rate = ages(60, 64).reduce((total, age) => total + 0.7 * RATES.F(age), 0) / 5;
    const reach = /<c:plus>.*?<c:v>(.*?)</.exec(Buffer.from(parts[charts[0]]).toString())[1];
    expect(Number(reach) / Math.sqrt(rate / 100_000)).toBeCloseTo(2, 0);
  });
});

it('loads its libraries from outside the bundle, and value does not', () => {
  const loaded =
    'process.on("exit", () => console.log(Object.keys(require.cache).filter((f) => /cephes|ml-matrix/.test(f)).length))';
  const hook = join(folderWith({ 'loaded.cjs': loaded }), 'loaded.cjs');
  const count = (...args) => {
    const { stdout } = lastro([...args, '--out', folderWith(), '--quiet'], {
      env: { ...process.env, NODE_OPTIONS: `-r ${hook}` },
    });
    return Number(stdout.trim().split('\n').at(-1));
  };
  expect(count('value', project('config/short.yaml'))).toBe(0);
  expect(count('study', project('config/study/mortality.yaml'))).toBeGreaterThan(0);
});

describe('the rates to adopt', () => {
  it("drop the old table's adjustments, and improve by its scale from the middle of the study", async () => {
    const old = (sex) => ({
      table: `at-49-${sex}`,
      scale: 0.5,
      shift: 2,
      max: 0.02,
      improvement: 0.01,
      base_year: 1950,
    });
    const mortality = { healthy: { male: old('male'), female: old('female') } };
    const files = { 'counts.csv': counts(0.7), 'roster.csv': ROSTER, 'valuation.yaml': valuation({ mortality }) };
    const { out } = await studyOf({ ...DEATHS, valuation: 'valuation.yaml', language: 'pt-BR' }, files);
    const rate = await adoptedRate(out, 'table.yaml', (basis) => basis.mortality.healthy);
    expect(rate({ sex: 'M', age: 85, year: 2025 })).toBeCloseTo(0.7 * RATES.M(85) * 0.99 ** 3, 7);
    expect(await textsOf(out, 'Conclusão')).toMatch(/não é aderente.*não usa a tábua testada/s);
  });

  it('close at a great age, though the table tested stops at 89', async () => {
    const tables = { ibge: { male: 'ibge-2024-male', female: 'ibge-2024-female' } };
    const { out } = await studyOf({ ...DEATHS, tables }, { 'counts.csv': counts(1, 500) });
    const rates = column(readCsv(join(out, 'adopt/blended-male.csv')), 'qx');
    expect(rates.indexOf(1)).toBe(rates.length - 1);
    expect(rates.length).toBeGreaterThan(105);
    expect(rates[95]).toSatisfy((rate) => rate > 0.1 && rate < 0.35);
  });

  it('go by service, keep their condition, and warn of dependent rates', async () => {
    const rows = ages(0, 14).map((service) => [service, 5000, Math.round(1000 * 0.8 ** service)]);
    const decrements = { conversion: 'none', withdrawal: { rate: 0.05, when: 'age < 55' } };
    const { out, read } = await studyOf(
      { counts: 'counts.csv', cause: 'withdrawal', by: 'service', tables: { flat: 0.05 }, valuation: 'valuation.yaml' },
      {
        'counts.csv': ['service,exposure,withdrawals', ...rows].join('\n'),
        'roster.csv': ROSTER,
        'valuation.yaml': valuation({ decrements }),
      },
    );
    const chosen = read('advice.csv').filter(({ recommended }) => recommended === 'true');
    expect(chosen).toMatchObject([{ proposal: expect.stringMatching(/makeham|whittaker/), verdict: 'fits' }]);
    const rate = await adoptedRate(out, 'whittaker.yaml', (basis) => basis.decrements.rates.withdrawal);
    expect([0, 5].map((service) => rate({ age: 40, service }))).toEqual(
      [0.2, 0.2 * 0.8 ** 5].map((q) => expect.closeTo(q, 3)),
    );
    expect(rate({ age: 56, service: 5 })).toBe(0);
    expect(await textsOf(out, 'Conclusion')).toContain('conversion: none');
    expect(existsSync(join(out, 'ranking.csv'))).toBe(false);
  });

  it.each([
    ['by sex', AT2000, RATES.F(70)],
    ['for both', { table: AT2000.male, scale: 0.9 }, 0.9 * RATES.M(70)],
  ])('leave alone a sex that was not observed, where the old rate is %s', async (_, healthy, kept) => {
    const men = counts(0.7).replaceAll(/^F.*\n/gm, '');
    const files = { 'counts.csv': men, 'roster.csv': ROSTER, 'valuation.yaml': valuation({ mortality: { healthy } }) };
    const { out } = await studyOf({ ...DEATHS, valuation: 'valuation.yaml' }, files);
    const rate = await adoptedRate(out, 'table.yaml', (basis) => basis.mortality.healthy);
    expect(rate({ sex: 'M', age: 70 })).toBeCloseTo(0.7 * RATES.M(70), 7);
    expect(rate({ sex: 'F', age: 70 })).toBeCloseTo(kept, 12);
    expect(await textsOf(out, 'Conclusion')).toContain('Only one sex');
  });

  it('must suit the cause', async () => {
    const config = { ...DEATHS, assumption: 'decrements.withdrawal' };
    const errors = await errorsOf(config, { 'counts.csv': counts(1) });
    expect(errors.map(([, key]) => key)).toEqual(['assumption']);
  });
});

describe('a study with little to go on', () => {
  it.each([
    ['a few deaths', counts(1, 8), { at2000: AT2000 }],
    ['none', counts(0, 1), { at2000: AT2000 }],
    ['a table that expects none', counts(0, 1), { at2000: 0 }],
  ])('says that it cannot decide: %s', async (_, file, tables) => {
    const { out, read, recommended } = await studyOf({ ...DEATHS, tables }, { 'counts.csv': file });
    expect([read('tests.csv')[0].verdict, recommended]).toEqual(['too-few-exits', undefined]);
    expect(await textsOf(out, 'Conclusion')).toContain('too few exits to decide');
  });

  it.each([
    [0, 'No exit was found'],
    [29, 'too few to choose another'],
  ])('rejects a table on %i deaths, but advises no other', async (deaths, said) => {
    const files = { 'counts.csv': `sex,age,exposure,deaths\nM,70,500,${deaths}` };
    const { out, tests, recommended } = await studyOf(DEATHS, files);
    expect([tests.at2000.verdict, recommended]).toEqual(['rejected', undefined]);
    expect(await textsOf(out, 'Conclusion')).toContain(said);
  });

  it('says how little credibility lies behind the table that it advises', async () => {
    const { out } = await studyOf(DEATHS, { 'counts.csv': 'sex,age,exposure,deaths\nM,70,500,60' });
    // 0.05 / 1.96 × √(60 / 0.88)
    expect(await textsOf(out, 'Conclusion')).toContain('credibility is only 21%');
  });

  it('ranks and graduates without any table', async () => {
    const { recommended } = await studyOf({ counts: 'counts.csv' }, { 'counts.csv': counts(0.7, 2000) });
    expect(recommended.proposal).toBe('table');
  });
});
