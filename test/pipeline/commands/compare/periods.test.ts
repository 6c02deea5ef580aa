import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { beforeAll, describe, expect, it } from 'vitest';
import { compareRuns } from '../../../../pipeline/commands/compare/compare.js';
import { yearsBetween } from '../../../../pipeline/commands/compare/dates.js';
import { estimateRun } from '../../../../pipeline/commands/compare/estimate.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { expectFigures, SMALLEST_CONFIG } from '../../../support/valuing.js';

it.each([
  ['2024-12-31', '2025-03-31', 3],
  ['2024-12-31', '2026-03-31', 15],
  ['2025-01-01', '2025-12-31', 12],
  ['2024-12-31', '2026-01-01', 12],
  ['2023-02-28', '2024-02-29', 12],
  ['2023-02-15', '2024-02-15', 12],
  ['2024-12-31', '2025-04-15', 3.5],
])('counts from %s to %s as %d months', (from, to, months) => {
  expect(12 * yearsBetween(from, to)).toBeCloseTo(months, 9);
});

// A sum for each year of service at 60. On 1 January 2025 the member is 50 and a half, with ten years.
const config = (valuation_date, amount, more = {}) =>
  JSON.stringify({
    ...{ ...SMALLEST_CONFIG, valuation_date, decrements: { death: 0, final_age: 60 }, ...more },
    plan: {
      benefits: {
        cash: {
          exit: 'retirement',
          form: 'lump-sum',
          amount: `if(joined <= date(2014, 12, 31), ${amount}, 0) * service`,
        },
      },
    },
  });
const cwd = folderWith({
  'roster.csv': 'id,status,sex,birth_date,hire_date,joined,salary\n1,active,F,1974-07-01,2015-01-01,2014-12-31,1\n',
  'january.json': config('2025-01-01', 100, { assets: 500, economy: { discount_rate: [0.05, 0.05] } }),
  'december.json': config('2025-12-31', 120, { assets: 600, statement: { amendment_date: '2025-01-01' } }),
  'late.json': config('2027-03-31', 120, { assets: 600, statement: { amendment_date: '2025-01-01' } }),
  'books.yaml': 'assets: 560\nstatement:\n  employer_contributions: {amount: 30, date: 2025-09-30}\n',
});
const at = (...parts) => join(cwd, ...parts);
const v = 1.05 ** -9;

beforeAll(() => {
  for (const name of ['january', 'december', 'late'])
    expect(lastro(['value', `${name}.json`, '--out', name], { cwd })).toMatchObject({ status: 0 });
});

describe('two runs', () => {
  it('of 1 January and 31 December are a year apart, and a day is no change of data', async () => {
    await compareRuns(at('january'), at('december'), { out: at('year') });
    const { losses, ...movement } = readJson(at('year/movement.json'));
    expectFigures(movement, { years: 1, interest_rate: 0.05, normal_cost: 120 * v, interest: 66 * v });
    // She is a day short of 51 and a half, and so is 51 at both dates.
    const rounding = { part_year: 1100 * (v - 1.05 * v), after_amendment: 220 * (v - 1.05 * v) };
    expectFigures(losses, { ...rounding, plan_changes: 200 * v, data_changes: 0, unexplained: 0 });
    expect(readCsv(at('year/queries.csv'))).toEqual([]);
  });

  it.each([
    ['january', /up to two years apart/],
    ['december', /amendment_date.*not in the period/s],
  ])('from %s to 2027 are refused', async (older, message) => {
    await expect(compareRuns(at(older), at('late'), { out: at('refused') })).rejects.toThrow(message);
  });
});

describe('an estimate', () => {
  it('has a note, and says what it is in every file and on every sheet', async () => {
    const flags = ['--to', '2025-09-30', '--discount-rate', '0.07', '--statement', 'books.yaml'];
    const { status, stdout } = lastro(['compare', 'january', ...flags, '--out', 'estimate'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ESTIMATE/);
    const [movement, note] = ['movement', 'statement'].map((name) => readJson(at(`estimate/${name}.json`)));
    expect([movement.estimate, note.estimate]).toEqual([true, true]);
    expect(Number(readCsv(at('estimate/movement.csv'))[0].estimate)).toBe(1);

    const [before, after] = [1.05, 1.07].map((rate) => 1075 * rate ** -8.25);
    const interest = 500 * (1.05 ** 0.75 - 1);
    expectFigures(note.obligation, { opening: 1000 * v, financial: after - before, experience: 0, closing: after });
    expectFigures(note.assets, { interest, return: 30 - interest, closing: 560 });
    expectFigures(note.by_status.active, { obligation: after });
    for (const name of ['movement', 'statement']) {
      const { worksheets } = await new ExcelJS.Workbook().xlsx.readFile(at(`estimate/${name}.xlsx`));
      const unlabelled = worksheets.filter(
        (sheet) => sheet.state === 'visible' && !JSON.stringify(sheet.getSheetValues()).includes('ESTIMATE'),
      );
      expect(unlabelled.map((sheet) => sheet.name)).toEqual(name === 'movement' ? [] : ['Plan']);
    }
  });

  it.each([
    [0, undefined],
    [40, 'statement: { employer_contributions: 40 }'],
  ])('rolls the assets forward too if it is not given them, with contributions of %i', async (paid, text) => {
    if (text) writeFileSync(at('flows.yaml'), text);
    const out = at(`rolled-${paid}`);
    await estimateRun(at('january'), {
      out,
      to: '2025-09-30',
      discountRate: 0.05,
      statement: text && at('flows.yaml'),
    });
    const { assets, cautions } = readJson(`${out}/statement.json`);
    expectFigures(assets, { return: 0, closing: 500 * 1.05 ** 0.75 + paid * 1.05 ** 0.375 });
    expect(cautions.join()).toMatch(/closing assets are estimated/);
  });

  it.each([
    [{ to: '30/09/2025' }, '', /--to/],
    [{ to: '2027-01-31' }, '', /two years later/],
    [{ to: '2024-12-31' }, '', /two years later/],
    [{ discountRate: undefined }, '', /curve of rates/],
    [{}, 'assets: 1\nstatement: {settlements: 5}', /bad.yaml:2.*cannot measure/s],
    [{}, 'asets: 1', /bad.yaml:1.*assets/s],
  ])('refuses %j %s', async (options, text, message) => {
    writeFileSync(at('bad.yaml'), text);
    const given = {
      out: at('refused'),
      to: '2025-09-30',
      discountRate: 0.05,
      statement: text ? at('bad.yaml') : undefined,
    };
    await expect(estimateRun(at('january'), { ...given, ...options })).rejects.toThrow(message);
    expect(existsSync(at('refused'))).toBe(false);
  });

  it.each([
    [[], /either a later run folder, or --to/],
    [['december', '--discount-rate', '0.05'], /goes with --to/],
  ])('is not mixed with a later run: %j', (args, message) => {
    const result = lastro(['compare', 'january', ...args, '--out', 'refused'], { cwd });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
