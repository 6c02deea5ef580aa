import { describe, expect, it } from 'vitest';
import { deficitOf, limitOptions, paymentsOf, schedule } from '../../../src/brazil/amortisation.js';
import { solvency } from '../../../src/brazil/closed-fund.js';
import { allowedRate } from '../../../src/brazil/duration.js';
import { eachYear, flowFile } from '../../../src/brazil/flow-file.js';
import { projection } from '../../../src/brazil/projection.js';
import { statement } from '../../../src/brazil/statement.js';
import { configOf, expectFigures } from '../../support/valuing.js';

describe('a schedule', () => {
  const terms = {
    firstYear: 2015,
    payroll: 8984442.39,
    payrollGrowth: 0.01,
    shareGrowth: 0.05,
    interestShares: [],
    discount: (time) => 1.06 ** -time,
  };

  // That of São Francisco do Guaporé, as its law has it.
  it('reproduces a real one, which fails the test of interest', () => {
    const [first, second] = schedule(8283373.82, [44922.21, 115462.56], terms);
    expectFigures(first, { interest: 497002.43, closing: 8735454.04 }, { absolute: 0.01 });
    expectFigures(second, { payroll: 9074286.81, interest: 524127.24, closing: 9144118.72 }, { absolute: 0.01 });
    expect(first.passes).toBe(false);
  });

  it('asks only the share of the interest that is phased in', () => {
    const interestShares = [{ from: 2015, to: 2015, value: 0.5 }];
    expect(schedule(1000, [31, 31, 70], { ...terms, interestShares }).map(({ passes }) => passes)).toEqual([
      true,
      false,
      true,
    ]);
  });

  it.each([
    ['level', 1],
    ['level-share', 1.01],
    ['rising-share', 1.01 * 1.05],
  ] as const)('of %s payments is a growing annuity', (shape, growth) => {
    const payments = paymentsOf(shape, [{ amount: 1e6, years: 35 }], terms);
    const first = (1e6 * (1.06 - growth)) / (1 - (growth / 1.06) ** 35);
    expectFigures(payments, { length: 35, 0: first, 34: first * growth ** 34 });
    expect(schedule(1e6, payments, terms).at(-1).closing).toBe(0);
  });

  it('pays each part in its own term', () => {
    const parts = [
      { amount: 100, years: 1 },
      { amount: 206, years: 2 },
    ];
    expectFigures(paymentsOf('level', parts, terms), { length: 2, 0: 106 + 112.36, 1: 112.36 });
  });
});

describe('the deficit', () => {
  const lines = (assets, toBeGranted = 600) => ({ 300000: 400, 400000: toBeGranted, 500000: assets, 130201: 50 });

  it.each([
    [lines(250), true, { whole: 700, granted: 100, toBeGranted: 600 }],
    [lines(450), true, { whole: 500, granted: 0, toBeGranted: 500 }],
    [lines(450), false, { whole: 500, granted: 200, toBeGranted: 300 }],
    [lines(50, -100), true, { whole: 200, granted: 200, toBeGranted: 0 }],
    [lines(2000), true, { whole: 0, granted: 0, toBeGranted: 0 }],
  ])('of %j is split', (given, grantedFirst, expected) => expect(deficitOf(given, grantedFirst)).toEqual(expected));

  it('has a limit and a term on each basis', async () => {
    const { filings } = await configOf({ assets: 0, rpps: { employer_contributions: [] } });
    const horizons = { duration: 16.4, lifeExpectancy: 18.5, toRetirement: 13 };
    const [none, duration, life] = limitOptions(
      { whole: 700, granted: 100, toBeGranted: 600 },
      horizons,
      filings.rpps.amortisation,
    );
    expect(none).toMatchObject({ limit: 0, parts: [{ amount: 700, years: 35 }] });
    expectFigures({ ...duration, ...duration.parts[0] }, { limit: 172.2, amount: 527.8, years: 32 });
    expect(life).toMatchObject({
      limit: 99,
      parts: [
        { amount: 100, years: 18 },
        { amount: 501, years: 19 },
      ],
    });
  });
});

it.each([
  [{ yearsTargetMet: 2 }, 1e7, 0.051],
  [{ yearsTargetMet: 5 }, 1e7, 0.054],
  [{ yearsTargetMet: 5 }, 9.9e6, 0.048],
  [{ yearsTargetMet: 5, regime: 'pay-as-you-go' }, 1e7, 0.048],
  [{ yearsTargetMet: 5, targetReturn: 0.05 }, 1e7, 0.05],
])('allows a fund with %j and assets of %d a rate of %d', (fund, assets, rate) => {
  const rates = [
    { duration: 16, rate: 0.047 },
    { duration: 16.5, rate: 0.048 },
  ];
  expect(allowedRate(rates, 16.3, { regime: 'funded', ...fund } as never, assets).rate).toBeCloseTo(rate, 12);
});

it("lets the RREO's balance fall below the zero at which the file's stops", () => {
  const rates = eachYear(() => 10);
  const columns = { 121100: [20], 211001: [70, 40, 40, 40] };
  const file = flowFile({
    title: '',
    firstYear: 2026,
    firstInstant: 1,
    interest: rates,
    returns: rates,
    assets: 100,
    columns,
  });
  const { years, runsOutIn } = projection(file, true);
  expectFigures(
    years.map(({ balance }) => balance),
    { length: 75, 0: 55, 1: 16.5, 2: -23.5, 3: -63.5, 74: -63.5 },
  );
  expectFigures(years[0], { income: 25, outgo: 70, result: -45 });
  expectFigures(file.columns[290001], { 1: 16.5, 2: 0 });
  expect([runsOutIn, projection(file, false).years[1].balance]).toEqual([2028, 10]);
});

it('keeps a quarter of the provisions of a surplus for contingencies', () => {
  const presentValues = { 211001: 1000, 227000: 0, 239901: 0 };
  const lines = statement({ presentValues, firstYear: { income: 5, outgo: 8 }, stated: { 500101: 1400 } });
  expect(lines).toMatchObject({ 600100: 0, 600300: 400, 700101: 250, 700102: 150, 909100: -3, 909300: 0 });
});

describe('a closed fund', () => {
  /** Provisions of 1000, and net flows that have this duration at no interest. */
  async function position(duration, assets, efpc = {}) {
    const plan = { contributions: { levy: { base: 'pension', amount: 0 }, own: { base: 'salary', amount: 0 } } };
    const tables = { rates: { values: { 10: 0.0468, 20: 0.05 } } };
    const keys = { assets, plan, tables, economy: { discount_rate: 0 }, efpc: { parameter_rates: 'rates', ...efpc } };
    const { basis, filings } = await configOf(keys);
    const weight = (t) => Math.max(0, 1 - Math.abs(t + 0.5 - duration));
    const years = eachYear((t) => t, 30).map((t) => ({
      year: t,
      benefits: weight(t) + 7,
      byContribution: { levy: 7, own: t },
    }));
    return solvency(basis, years as never, { provisions: 1000, assets }, filings.efpc);
  }

  // Previ published the limit of 8.4% for a duration of 12.4, and Previc the corridor of 3.28% to 5.08%.
  it('has the published limits', async () => {
    const found = await position(12.4, 900);
    expectFigures(found, {
      duration: 12.4,
      deficitLimit: 84,
      toAmortise: 16,
      longestTerm: 18.6,
      contingencyReserve: 0,
    });
    expectFigures(found.corridor, { least: 0.0328, most: 0.0508 }, { absolute: 5e-5 });
  });

  it.each([
    [12.4, 900, { pricing_adjustment: 12 }, { adjustedDeficit: 88, toAmortise: 10 }],
    [12.4, 900, { pricing_adjustment: 20 }, { toAmortise: 0 }],
    [3, 995, {}, { deficitLimit: 0, toAmortise: 5 }],
    [12.4, 1100, {}, { contingencyLimit: 224, contingencyReserve: 100, specialReserve: 0 }],
    [20, 1300, {}, { contingencyReserve: 250, specialReserve: 50, toAmortise: 0 }],
  ])('at duration %d with assets of %d and %j', async (duration, assets, efpc, expected) =>
    expectFigures(await position(duration, assets, efpc), expected),
  );
});
