import { expect, test } from 'vitest';
import { fundingPeriod, singleRate } from '../../src/forecast/funding/measures.js';
import { PLAN_POLICY } from '../../src/forecast/funding/policy.js';
import { assetProjector } from '../../src/forecast/funding/project-assets.js';
import { readCsv, shared } from '../support/files.js';
import { amortising, fundOf, PENSIM, smoothing } from '../support/funding.js';

const rowsOf = (name) => readCsv(shared('outside/forecasts', name), { cast: true });

const closed = { years: 15, unusedCredit: 'lapses' };
const [percent, open] = [
  { ...closed, growth: 0.03 },
  { years: 30, period: 'open', growth: 0.03 },
];

test.each(
  Object.entries({
    'closed-dollar-15': amortising(closed),
    'closed-percent-15': amortising(percent),
    'open-dollar-15': amortising({ years: 15, period: 'open' }),
    'open-percent-30': amortising(open),
    'closed-percent-15-smooth5': amortising(percent, { smoothing: smoothing() }),
    'open-percent-30-smooth5': amortising(open, { smoothing: smoothing() }),
    'closed-percent-15-blend20': amortising(percent, { smoothing: smoothing({ method: 'blend' }) }),
    'closed-percent-15-cap25': amortising(percent, { cap: 0.25 }),
    'fixed-10': { replaces: [], shareOfPay: 0.1 },
  }),
)("F1: PenSim's 40 years under %s", (name, policy) => {
  const rows = rowsOf('pensim-policies.csv').filter((row) => row.policy === name);
  const path = assetProjector(PENSIM.fund, policy)(PENSIM.returns);
  expect(rows).toHaveLength(40);
  rows.forEach((row, t) => {
    // PenSim lets the assets go below 0.
    if (row.market < 0) return expect(path.runsOut).toBe(rows.findIndex(({ market }) => market < 0) - 1);
    expect(path.assets[t]).toBeCloseTo(row.market, 8);
    expect(path.smoothedAssets[t]).toBeCloseTo(row.actuarial, 8);
    expect(path.sponsor[t]).toBeCloseTo(row.employer, 8);
    expect(path.contributions[t]).toBeCloseTo(row.employer + row.employee, 8);
    if (policy.amortisation) expect(path.amortisation[t]).toBeCloseTo(row.amortisation, 8);
  });
});

/** Its expenses are a share of a payroll that the report does not give. */
function texas(share) {
  const rows = rowsOf('trs-gasb67-projection.csv');
  const fund = fundOf(
    { rate: 0.07, assets: rows[0].opening, timing: 0.5, expenses: { shareOfPay: 1 } },
    rows.map(({ contributions, benefits, expenses }) => ({
      pay: expenses,
      benefits,
      contributions: { all: share * contributions },
    })),
  );
  const projection = {
    current: fund.years,
    future: fundOf(
      { rate: 0.07 },
      rows.map(() => ({})),
    ).years,
  };
  return { rows, fund, found: singleRate(fund, projection, PLAN_POLICY, { returns: [0.07], bondRate: 0.0387 }) };
}

test("F4: the Texas teachers' assets never run out", () => {
  const { rows, fund, found } = texas(1);
  const path = assetProjector(fund, PLAN_POLICY)([0.07]);
  expect(rows).toHaveLength(99);
  rows.forEach(({ opening, earnings }, t) => {
    expect(path.assets[t] / opening).toBeCloseTo(1, 9);
    expect(path.earnings[t] / earnings).toBeCloseTo(1, 9);
  });
  expect(path.runsOut).toBe(-1);
  expect(found).toMatchObject({ crossover: undefined, rate: expect.closeTo(0.07, 12) });
  expect(found.fundedValue).toBeCloseTo(324_063_525_702, -1);
});

test('F4: with half the contributions, the single rate falls', () => {
  expect(texas(0.5).found).toEqual({
    crossover: 28,
    fundedValue: expect.closeTo(266_796_400_240, -1),
    unfundedValue: expect.closeTo(177_252_050_433, -1),
    rate: expect.closeTo(0.05102127, 8),
  });
});

test("F5: the Texas teachers' deficit is paid in 28 years", () => {
  const rows = rowsOf('trs-funding-period.csv');
  const fund = fundOf(
    { rate: 0.07, assets: 0, timing: 0.5 },
    rows.map(({ payment }, t) => ({ liability: 60_575 * 1.07 ** t, contributions: { all: payment } })),
  );
  const path = assetProjector(fund, PLAN_POLICY)([0.07]);
  expect(fundingPeriod(fund, PLAN_POLICY, path)).toBe(28);
  expect(60_575 * 1.07 ** 28 - path.assets[28]).toBeCloseTo(-200, 0);
});
