import { describe, expect, it } from 'vitest';
import { assetProjector } from '../../../../src/forecast/funding/project-assets.js';
import { PLAN_POLICY } from '../../../../src/forecast/funding/policy.js';
import { policyRisks } from '../../../../src/forecast/risk/policy-risk.js';
import { randomReturns } from '../../../../src/forecast/risk/returns.js';
import { amortising, byYear, fundOf } from '../../../support/funding.js';

const NO_THRESHOLDS = { fundedRatioBelow: [], contributionsAbove: [] };
const alone = (expectedReturn, volatility) => ({
  classes: [{ weight: 1, expectedReturn, volatility }],
  correlations: [[1]],
});
const mean = (values) => values.reduce((one, other) => one + other) / values.length;
const deviation = (values) => Math.sqrt(mean(values.map((value) => value ** 2)) - mean(values) ** 2);
const expectNear = (actual, expected, within) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(within);

describe('random returns', () => {
  it('have the mean and the variance of their correlated classes', () => {
    const classes = [
      { weight: 0.5, expectedReturn: 0.03, volatility: 0.08 },
      { weight: 0.3, expectedReturn: 0.08, volatility: 0.25 },
      { weight: 0.2, expectedReturn: 0.06, volatility: 0.4 },
    ];
    const correlations = [
      [1, 0.7, -0.6],
      [0.7, 1, -0.2],
      [-0.6, -0.2, 1],
    ];
    const sigmas = classes.map(({ expectedReturn, volatility }) =>
      Math.sqrt(Math.log(1 + (volatility / (1 + expectedReturn)) ** 2)),
    );
    const levels = classes.map(({ weight, expectedReturn }) => weight * (1 + expectedReturn));
    const covariances = correlations.flatMap((row, i) =>
      row.map((rho, j) => levels[i] * levels[j] * (Math.exp(rho * sigmas[i] * sigmas[j]) - 1)),
    );
    const returns = randomReturns({ classes, correlations }, 5000, 40, 1).flatMap((trial) => [...trial]);
    expectNear(mean(returns), 0.051, 0.0008);
    expectNear(deviation(returns), Math.sqrt(9 * mean(covariances)), 0.0008);
  });

  it('are lognormal, and independent from year to year', () => {
    const variance = Math.log(1 + (0.3 / 1.05) ** 2);
    const logs = randomReturns(alone(0.05, 0.3), 20_000, 4, 1).map((trial) =>
      trial.reduce((total, each) => total + Math.log1p(each), 0),
    );
    const low = 4 * (Math.log(1.05) - variance / 2) - 1.644854 * Math.sqrt(4 * variance);
    expectNear(mean(logs.map((total) => Number(total < low))), 0.05, 0.005);
  });

  it('depend on the seed, and not on how many years follow', () => {
    const firstTwo = (years, seed) => randomReturns(alone(0.05, 0.1), 3, years, seed).map(([one, two]) => [one, two]);
    expect(firstTwo(9, 1)).toEqual(firstTwo(2, 1));
    expect(firstTwo(2, 2)).not.toEqual(firstTwo(2, 1));
  });
});

it.each([
  [2.7, 314.201, 265.315],
  [5.9, 191.891, 85.066],
])('F6: with an outflow of %d, the order of the returns matters', (benefits, highFirst, highLast) => {
  const fund = fundOf(
    { rate: 0.075, assets: 100 },
    byYear(21, () => ({ benefits, liability: 1 })),
  );
  const orders = [
    [0.12, 0.03],
    [0.03, 0.12],
  ].map((rates) => Float64Array.from(byYear(20, (t) => rates[Math.floor(t / 10)])));
  const atEnd = (trials) => policyRisks(fund, [PLAN_POLICY], 20, trials, NO_THRESHOLDS)[0].fundedRatio.mean[20];
  expectNear(atEnd([orders[0]]), highFirst, 5e-4);
  expectNear(atEnd([orders[1]]), highLast, 5e-4);
});

describe("F7: Dufresne's stationary fund, at 5% with a volatility of 10%", () => {
  const YEARS = 120;
  const fund = fundOf(
    { rate: 0.05, assets: 100 },
    byYear(YEARS + 1, () => ({ liability: 100, cost: 5, benefits: 5 + 5 / 1.05 })),
  );

  it.each([
    [5, 0.167546],
    [10, 0.250105],
    [20, 0.421554],
  ])('spread over %i years has a funded ratio of 1, give or take %d', (years, expected) => {
    const project = assetProjector(fund, amortising({ years, period: 'open' }, { floor: undefined, timing: 0 }));
    const ratios = randomReturns(alone(0.05, 0.1), 4000, YEARS, 7).flatMap((returns) => {
      const { fundedRatio } = project(returns);
      return [80, 100, 120].map((t) => fundedRatio[t]);
    });
    expectNear(mean(ratios), 1, 0.03 * expected);
    expectNear(deviation(ratios), expected, 0.04 * expected);
  });
});

it('counts a threshold in each year, and by each year, under each policy', () => {
  const fund = fundOf(
    { rate: 0, assets: 100 },
    byYear(4, (t) => ({ liability: 100, pay: t < 3 ? 100 : 0 })),
  );
  const trials = [
    [-0.5, 1, 0],
    [0, -0.3, -0.5],
    [0, 0, 0],
    [0.2, 0, 0],
  ].map((path) => Float64Array.from(path));
  const policies = [PLAN_POLICY, amortising({ years: 1, period: 'open' }, { timing: 0 })];
  const [idle, paying] = policyRisks(fund, policies, 3, trials, { fundedRatioBelow: [1], contributionsAbove: [0.3] });
  expect(idle.chances[1]).toEqual({
    event: 'fundedRatioBelow',
    threshold: 1,
    inYear: [0, 0.25, 0.25, 0.25],
    byYear: [0, 0.25, 0.5, 0.5],
  });
  expect(idle.chances[2].byYear).toEqual([0, 0, 0, 0]);
  // The second trial pays just 30% in year 2, and 50 in a year with no pay.
  expect(paying.chances[2]).toMatchObject({ inYear: [0, 0.25, 0, 0], byYear: [0, 0.25, 0.25, 0.25] });
  expect(paying.sponsor.mean).toEqual([0, 12.5, 7.5, 12.5].map((paid) => expect.closeTo(paid, 9)));
});
