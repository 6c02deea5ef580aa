import { describe, expect, it } from 'vitest';
import { readCsv, shared } from '../support/files.js';
import { column, studyOf } from '../support/studying.js';

const file = (name) => shared('outside/experience', name);
const near = (figures, digits) => figures.map((figure) => expect.closeTo(figure, digits));

describe("the Society of Actuaries' six lives (E1)", () => {
  const six = { census: file('soa-six-lives.csv'), from: '2010-01-01', to: '2013-12-31' };

  it.each([
    ['annual', 'death', [4.449315, 5, 3.30137, 2.646575, 1.884932]],
    ['distributed', 'death', [4.449315, 5, 3.30137, 2.646575, 1.057534]],
    ['central', 'death', [4.147945, 4.387978, 3.30137, 2.646575, 1.043836]],
    ['annual', 'withdrawal', [4.147945, 4.387978, 4, 2.646575, 1.043836]],
  ])('gives the %s exposure to %s', async (method, cause, exposure) => {
    const { rows } = await studyOf({ ...six, method, cause });
    expect(column(rows, 'age')).toEqual([65, 66, 67, 68, 69]);
    expect(column(rows, 'exposure')).toEqual(near(exposure, 6));
    expect(column(rows, 'actual')).toEqual(cause === 'death' ? [1, 1, 0, 0, 1] : [0, 0, 1, 0, 0]);
  });

  it('gives the exposure by amount', async () => {
    const { rows, amount } = await studyOf(six);
    expect(column(rows, 'amount_exposure')).toEqual(near([5955, 6500, 4441, 3847, 3062], 0));
    expect(amount.actual).toBe(5200);
    expect(amount.actual / amount.exposure).toBeCloseTo(0.21845, 5);
  });
});

describe('8,000 pensioners (E3)', () => {
  const tables = { at2000: { male: 'at-2000-basic-male', female: 'at-2000-basic-female' } };
  const study = { census: file('census.csv'), from: '2020-01-01', to: '2024-12-31', cause: 'death', tables };
  const NAMES = {
    age: 'age',
    actual: 'deaths',
    exposure: 'exposure',
    expected_at2000: 'expected',
    amount_actual: 'deaths_amount',
    amount_exposure: 'exposure_amount',
    amount_expected_at2000: 'expected_amount',
  };

  it.each([
    ['annual', 31980.697904],
    ['distributed', 31977.23138],
    ['central', 31431.154398],
  ])('gives every cell by the %s method', async (method, total) => {
    const { rows, exposure, actual, lives } = await studyOf({ ...study, method });
    const expected = readCsv(file('census-exposure.csv')).filter((row) => row.method === method);
    expect(rows.map(({ sex }) => sex)).toEqual(expected.map(({ sex }) => sex));
    for (const [ours, theirs] of Object.entries(NAMES))
      expect(column(rows, ours), ours).toEqual(near(column(expected, theirs), ours.startsWith('amount') ? 4 : 7));
    expect([exposure, actual]).toEqual([expect.closeTo(total, 6), 1093]);
    expect(lives.used + lives.outside).toBe(8000);
  });

  it("has actxps's deaths, and its exposure but for the day of each other exit", async () => {
    const { rows, exposure } = await studyOf(study);
    const theirs = readCsv(file('actxps-by-age.csv'));
    expect(column(rows, 'actual')).toEqual(column(theirs, 'n_claims'));
    const others = readCsv(file('census.csv')).filter(
      ({ cause, exit_date: exit }) => cause && cause !== 'death' && exit >= study.from && exit <= study.to,
    );
    expect(exposure + others.length / 365.4).toBeCloseTo(31981.546478, 2);
  });
});
