import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { dayAfter } from '../../../../pipeline/io/input/calendar.js';
import { varied } from '../../../../src/basis/sensitivities.js';
import { lastro } from '../../../support/cli.js';
import { explained, liveFigures } from '../../../support/explaining.js';
import { folderWith, readCsv } from '../../../support/files.js';
import { openWorkbook } from '../../../support/spreadsheet.js';
import { aged, basisOf, configOf, expectFigures, SMALLEST_CONFIG, valued } from '../../../support/valuing.js';

const atSixty = (amount, keys = {}) => ({
  economy: { discount_rate: 0 },
  decrements: { death: 0, retirement: { '60+': 1 } },
  plan: { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount } } },
  ...keys,
});

describe('service from a hire date', () => {
  it.each([
    [2, '2025-12-31', ['10.0000', '9.9167', '10.0000']],
    [1, '2025-12-31', ['9.9167', '9.9167', '10.0000']],
    [2, '2026-01-01', ['10.0000', '10.0000', '10.0000']],
  ])('under version %i at %s', (method_version, valuation_date, service) => {
    const hires = ['2016-01-01', '2016-01-02', '2015-12-31'].map((date, id) => `${id},active,M,60,${date},1\n`);
    const folder = folderWith({
      'roster.csv': `id,status,sex,age,hire_date,salary\n${hires.join('')}`,
      'v.json': JSON.stringify({
        ...SMALLEST_CONFIG,
        ...atSixty('if(service >= 10, 10000, 0)'),
        method_version,
        valuation_date,
      }),
    });
    lastro(['value', 'v.json', '--out', 'out'], { cwd: folder });
    expect(readCsv(join(folder, 'out/members.csv')).map((row) => [row.service, Number(row.pvfb)])).toEqual(
      service.map((years) => [years, years === '10.0000' ? 10_000 : 0]),
    );
  });

  it('knows the day after', () =>
    expect([20240228, 20240229, 20250228, 20251130, 20251231].map(dayAfter)).toEqual([
      20240229, 20240301, 20250301, 20251201, 20260101,
    ]));
});

describe("entry age's part year", () => {
  // With no interest, exits or pay growth, a level cost of 1,000 a year has paid for 1,000 × service.
  it.each([
    [2, [11000 / 12, 71000 / 12, 6000]],
    [1, [0, (191000 / 12) * (5 / 15), 6000]],
  ])('under version %i', async (method_version, liabilities) => {
    const basis = await basisOf(atSixty('1000 * service', { method_version, methods: ['ean-percent', 'ean-amount'] }));
    const members = [11, 71, 72].map((months) => aged(50, { service: months / 12, amount: 50_000 }));
    for (const [row, figures] of valued(basis, members).members.entries()) {
      const expected = { ean_percent_liability: liabilities[row], ean_amount_liability: liabilities[row] };
      expectFigures(figures, expected);
      expectFigures(liveFigures(openWorkbook(await explained(basis, members[row]))), expected);
    }
  });
});

describe('more pay growth', () => {
  const average = (growth, years) => years.reduce((sum, t) => sum + 10_000 * (1 + growth(t)) ** t, 0) / 5;

  it.each([
    [2, (t) => (t > 0 ? 0.04 : 0.03)],
    [1, () => 0.04],
  ])('under version %i', async (method_version, growth) => {
    const economy = { discount_rate: 0, salary_growth: 0.03 };
    const keys = atSixty('service * final_average(5)', { method_version, economy, methods: ['puc', 'tuc'] });
    const basis = varied(await basisOf(keys), { of: 'salary_growth', direction: 'up' });
    const member = aged(58, { service: 30, amount: 10_000 });
    const expected = {
      puc_liability: 30 * average(growth, [-3, -2, -1, 0, 1]),
      tuc_liability: 30 * average(growth, [-5, -4, -3, -2, -1]),
    };
    expectFigures(valued(basis, [member]).members[0], expected);
    expectFigures(liveFigures(openWorkbook(await explained(basis, member))), expected);
  });
});

describe('what tuc cannot freeze', () => {
  const warnings = async (amount, keys = { methods: ['tuc'] }) =>
    (await configOf(atSixty(amount, keys))).warnings.map(({ column, message }) => `${column}: ${message}`);

  it.each([
    ['0.02 * (earned + t * final_average(t))', /grant.amount: .* but not t:/],
    ['service * (year - 2000)', /but not year:/],
    ['0.6 * salary', /fully earned/],
    ['100 * (age - entry_age)', /fully earned/],
  ])('is warned of in %s', async (amount, warning) =>
    expect(await warnings(amount)).toEqual([expect.stringMatching(warning)]),
  );

  it('is no matter to an accruing benefit, or to another method', async () => {
    expect(await warnings('service * salary * if(age < 60, 0.9, 1)')).toEqual([]);
    expect(await warnings('t * salary', { methods: ['puc'] })).toEqual([]);
  });
});
