import { describe, expect, test } from 'vitest';
import { forwardRate } from '../../../src/forecast/funding/fund.js';
import { fundingPeriod, singleRate } from '../../../src/forecast/funding/measures.js';
import { PLAN_POLICY } from '../../../src/forecast/funding/policy.js';
import { assetProjector } from '../../../src/forecast/funding/project-assets.js';
import { amortising, byYear, fundOf, paidAt, PENSIM, smoothing } from '../../support/funding.js';

const near = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));
const first = (series, length) => [...series.slice(0, length)];

/** Nothing is paid or earned, so the liability only gains interest. */
const owing = (rate, liability, assets, { length = 30, timing = 0, pay = () => 100 } = {}) =>
  fundOf(
    { rate, assets, timing },
    byYear(length, (t) => ({ liability: liability * (1 + rate) ** t, pay: pay(t) })),
  );

test.each([
  [amortising({ years: 15 }), 39.65295, 64.31461, 1303.7121],
  [amortising({ years: 15, growth: 0.03 }), 35.46875, 56.70548, 1259.1667],
  [amortising({ years: 15, growth: 'pay' }), 35.46875, 56.70548, 1259.1667],
  [amortising({ years: 15, growth: 0.03 }, { smoothing: smoothing() }), 35.46875, 40.56734, 1221.7436],
  [amortising({ years: 30, growth: 0.03, period: 'open' }), 27.72086, 41.05202, 1019.1998],
])("F1: PenSim's contributions and assets, policy %#", (policy, one, two, market) => {
  const project = assetProjector(PENSIM.fund, policy);
  // An earlier trial leaves nothing behind.
  project([0.5, -0.4, 0.2]);
  const path = project(PENSIM.returns);
  expect(first(path.sponsor, 2)).toEqual(near([one, two], 5));
  expect(path.assets[9]).toBeCloseTo(market, 4);
});

describe("F2: Florida's layers, paid at mid-year and rising 3.25%", () => {
  const paid = (rate, deficit, rule) =>
    assetProjector(owing(rate, deficit, 0, { timing: 0.5 }), amortising({ growth: 0.0325, ...rule }))([rate]);

  test.each([
    [0.068, 8, 6.898],
    [0.068, 13, 10.3524],
    [0.068, 18, 13.2695],
    [0.068, 20, 14.3052],
    [0.067, 7, 6.1536],
    [0.067, 17, 12.817],
    [0.067, 20, 14.4249],
  ])('the factor at %f for %i years', (rate, years, factor) => {
    expect(1 / paid(rate, 1, { years }).sponsor[0]).toBeCloseTo(factor, 4);
  });

  test('a layer that is being paid keeps its own term', () => {
    const { sponsor } = paid(0.068, 21_596_306, { years: 20, lag: 1, layers: [{ balance: 21_596_306, years: 18 }] });
    expect(Math.abs(sponsor[0] - 1_627_511)).toBeLessThan(1);
    expect(first(sponsor.slice(17), 2)).toEqual(near([sponsor[0] * 1.0325 ** 17, 0], 4));
    const rolled = assetProjector(owing(0.067, 21_596_306, 0, { timing: 0.5 }), {
      replaces: [],
      shareOfPay: sponsor[0] / 100,
    });
    expect(Math.abs(21_596_306 * 1.067 - rolled([0.067]).assets[1] - 21_362_110)).toBeLessThan(1);
  });

  test('a new one waits a year', () => {
    expect(first(paid(0.067, 2_437_637, { years: 20, lag: 1 }).sponsor, 2)).toEqual(near([0, 180_310], 0));
  });
});

describe('F3: smoothing', () => {
  /** The reports give half a year's simple interest on the flow. The return is the one that gives their market value. */
  function smoothed({ rate, opening, flow, closing }, rule) {
    const benefits = { paid: flow, atStart: (flow * (1 + rate / 2)) / (1 + rate) };
    const assets = opening + rule.deferred.reduce((total, gain) => total + gain, 0);
    const policy = { ...PLAN_POLICY, smoothing: smoothing({ expectedOn: 'smoothed', corridor: 0.2, ...rule }) };
    const project = assetProjector(fundOf({ rate, assets }, [{ benefits }, {}]), policy);
    let [low, high] = [-0.5, 0.5];
    while (high - low > 1e-15) {
      const middle = (low + high) / 2;
      [low, high] = project([middle]).assets[1] < closing ? [middle, high] : [low, middle];
    }
    return project([low]).smoothedAssets[1];
  }

  test.each([0, 27e9])('Florida recognises a fifth of the gap, whatever it had deferred: %d', (deferred) => {
    const year = { rate: 0.068, opening: 174_898_452_216, flow: 7_615_598_682, closing: 180_226_404_807 };
    expect(Math.abs(smoothed(year, { method: 'blend', deferred: [deferred] }) - 179_178_895_305)).toBeLessThan(1);
  });

  test('Texas offsets opposite deferrals, the oldest first', () => {
    const year = { rate: 0.07, opening: 199_663_655_982, flow: 445_034_602, closing: 210_543_258_495 };
    const rule = { method: 'offset', deferred: [-5_200_891_075, -7_292_229_349] };
    expect(Math.abs(smoothed(year, rule) - 212_520_440_440)).toBeLessThan(1);
  });

  test.each([
    [-0.5, [100, 55, 55, 55, 55, 55, 50]],
    [1, [100, 180, 180, 180, 180, 200, 200]],
  ])('a corridor holds the value near the market after a return of %f', (earned, expected) => {
    const policy = { ...PLAN_POLICY, smoothing: smoothing({ corridor: 0.1, years: earned < 0 ? 6 : 5 }) };
    expect(first(assetProjector(owing(0, 100, 100), policy)([earned, 0]).smoothedAssets, 7)).toEqual(near(expected));
  });
});

describe('amortisation, without interest', () => {
  /** A deficit of 60, and a loss of 12 in the second year. */
  const payments = (rule, policy) =>
    first(
      assetProjector(
        owing(0, 160, 100),
        amortising({ years: 3, ...rule }, policy),
      )([0, rule.lag ? -0.12 : -12 / 140, 0]).sponsor,
      6,
    );

  test.each([
    ['layered', {}, {}, [20, 20, 24, 4, 4, 0]],
    ['closed', { period: 'closed' }, {}, [20, 20, 32, 0, 0, 0]],
    ['with a floor', {}, { floor: 0.2 }, [20, 20, 24, 20, 20, 20]],
  ])('%s', (_, rule, policy, expected) => expect(payments(rule, policy)).toEqual(near(expected)));

  const steady = (rule, policy, fund = owing(0, 160, 100)) =>
    first(assetProjector(fund, amortising({ years: 3, ...rule }, policy))([0]).sponsor, 5);

  test.each([
    ['open', { period: 'open', years: 2 }, {}, [30, 15, 7.5, 3.75, 1.875]],
    ['open, a year late', { period: 'open', years: 2, lag: 1 }, {}, [0, 30, 15, 7.5, 3.75]],
    ['closed, two years late', { period: 'closed', years: 2, lag: 2 }, {}, [0, 0, 30, 30, 0]],
    ['what a cap leaves unpaid is a new layer', { years: 2 }, { cap: 0.2 }, [20, 20, 12.5, 7.5, 0]],
  ])('%s', (_, rule, policy, expected) => expect(steady(rule, policy)).toEqual(near(expected)));

  test.each(['closed', 'open', 'layered'])(
    '%s and late, a surplus that shrinks costs the sponsor nothing',
    (period) => {
      const { assets, sponsor } = assetProjector(
        owing(0, 100, 200),
        amortising({ years: 1, lag: 2, period }),
      )([-0.25, 0]);
      expect(first(sponsor, 8)).toEqual(near(new Array(8).fill(0)));
      expect(assets[8]).toBeCloseTo(150, 8);
    },
  );

  test('a share of a falling payroll', () => {
    expect(steady({ growth: 'pay' }, {}, owing(0, 160, 100, { pay: (t) => Math.max(0, 300 - 100 * t) }))).toEqual(
      near([30, 20, 10, 0, 0]),
    );
  });

  test.each([
    // The new layers are -40, -10, -15, -2.5 and 0. In all, the sponsor is spared the 40.
    [{}, [0, 0, 0, 1.25, 8.75]],
    [{ unusedCredit: 'lapses' }, [0, 0, 10, 10, 10]],
    [{ surplus: 'kept' }, [10, 10, 10, 10, 10]],
  ])('a surplus of 40 against a normal cost of 10: %o', (rule, expected) => {
    const fund = fundOf(
      { rate: 0, assets: 140 },
      byYear(9, (t) => ({ liability: 100 + 10 * t, cost: 10, pay: 100 })),
    );
    expect(steady({ years: 2, ...rule }, {}, fund)).toEqual(near(expected));
  });
});

describe('a fully funded plan that pays its cost stays so', () => {
  test.each([0.05, 0, -0.01, [0.02, 0.05, 0.03, 0.06]])('at %o', (curve) => {
    const rates = byYear(60, (t) => forwardRate(curve, t));
    let liability = 1000;
    const years = rates.map((rate, t) => {
      const [pay, benefits] = [paidAt(0.4, rate, t < 30 ? 200 : 0), paidAt(0.7, rate, liability / 12)];
      const year = {
        pay,
        benefits,
        liability,
        cost: 0.2 * pay.atStart,
        contributions: { member: paidAt(0.3, rate, pay.paid / 20) },
      };
      liability = (liability + year.cost - benefits.atStart) * (1 + rate);
      return year;
    });
    const fund = fundOf(
      { rate: curve, assets: 1000, timing: 0.5, expenses: { amount: 2, shareOfAssets: 0.01 } },
      years,
    );
    for (const timing of [undefined, 0, 1]) {
      const path = assetProjector(fund, amortising({ years: 10 }, { timing, smoothing: smoothing() }))(rates);
      expect([...path.fundedRatio, ...path.amortisation]).toEqual(
        near([...rates.map(() => 1), ...rates.map(() => 0)], 11),
      );
    }
  });
});

test('each flow earns the return for the part of the year that it is invested', () => {
  const year = {
    benefits: paidAt(0.75, 0.05, 30),
    pay: paidAt(0.25, 0.05, 100),
    contributions: { member: paidAt(0.5, 0.05, 4), old: 9 },
  };
  const expenses = { amount: 1, growth: 0.5, shareOfPay: 0.02, shareOfAssets: 0.003 };
  const path = assetProjector(fundOf({ rate: 0.05, assets: 1000, expenses }, [year, year]), {
    replaces: ['old'],
    shareOfPay: 0.1,
  })([0.2]);
  const closing = 1200 + 10 * 1.2 ** 0.75 + (4 - 6) * 1.2 ** 0.5 - 30 * 1.2 ** 0.25;
  expect([path.assets[1], path.contributions[0], path.earnings[0], path.expenses[1]]).toEqual(
    near([closing, 14, closing - 1000 - 14 + 6 + 30, 3.5 + 0.003 * closing]),
  );
});

test('the aggregate method spreads what the assets and the contributions on pensions leave over future pay', () => {
  const figures = { pvfb: 1000, pv_salaries: 2000, pvfc_retired: 100 };
  const fund = fundOf({ rate: 0.05, assets: 500 }, [{ pay: 100, contributions: { member: 5, retired: 7 }, figures }]);
  const path = assetProjector({ ...fund, onPensions: ['retired'] }, { replaces: [], method: 'aggregate' })([0.05]);
  expect(path.sponsor[0]).toBeCloseTo(20 - 5, 10);
});

describe('a fund that pays 40 a year for four years', () => {
  const fundWith = (assets) =>
    fundOf(
      { rate: 0, assets },
      byYear(6, (t) => ({ benefits: t < 4 ? 40 : 0, liability: Math.max(0, 160 - 40 * t) })),
    );

  test('runs out on 100, and is not funded by its end', () => {
    const path = assetProjector(fundWith(100), PLAN_POLICY)([0]);
    expect([...path.assets]).toEqual([100, 60, 20, 0, 0, 0]);
    expect([...path.shortfall]).toEqual([0, 0, 20, 40, 0, 0]);
    expect(path.runsOut).toBe(2);
    expect(fundingPeriod(fundWith(100), PLAN_POLICY, path)).toBeUndefined();
  });

  test('does not on exactly enough', () => {
    const path = assetProjector(fundWith(160 - 1e-12), PLAN_POLICY)([0]);
    expect([path.runsOut, fundingPeriod(fundWith(160), PLAN_POLICY, path)]).toEqual([-1, 0]);
  });
});

test.each([
  [4, undefined],
  [6, 2],
])("the single rate counts future members' contributions above a service cost of %i", (cost, crossover) => {
  // Today's members need 100 at t = 2. They have 95, and what is left of the 10 that future members pay at t = 1.
  const [current, future] = [
    [{}, {}, { benefits: 100 }],
    [{}, { pay: 100, figures: { ean_percent_normal_cost: cost } }, { benefits: 50 }],
  ].map((years) => fundOf({ rate: 0 }, years).years);
  const fund = fundOf({ rate: 0, assets: 95 }, [{}, { pay: 100 }, { benefits: 150 }]);
  const found = singleRate(
    fund,
    { current, future },
    { replaces: [], shareOfPay: 0.1 },
    { returns: [0], bondRate: -0.01 },
  );
  expect(found).toMatchObject({ crossover, rate: expect.closeTo(crossover ? -0.01 : 0, 12) });
});
