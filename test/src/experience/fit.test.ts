import { describe, expect, it } from 'vitest';
import { credibility } from '../../../src/experience/advice/credibility.js';
import { bandsOf, pooled } from '../../../src/experience/fit/bands.js';
import {
  binomialLimits,
  chiSquareAbove,
  motionBeyond,
  poissonLimits,
} from '../../../src/experience/fit/distributions.js';
import { testFit } from '../../../src/experience/fit/fit.js';
import { runsTest, signsTest } from '../../../src/experience/fit/statistics.js';
import { ages, firstTable, studyOf } from '../../support/experience.js';

const fitOf = (cells, method?, fitted?) => testFit(studyOf(cells, method), firstTable, 0.95, fitted);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe('distributions', () => {
  it("give the p-values of an exam's chi-squares on 10 degrees", () => {
    const found = [35.5662, 18.2258, 18.4231, 20.4697, 20.269].map((value) => chiSquareAbove(value, 10));
    expect(found).toEqual(near([0.0001, 0.0513, 0.0482, 0.0251, 0.0268], 4));
  });

  it("give SciPy's exact limits, from no exits to very many", () => {
    expect(binomialLimits(0, 50, 0.95)).toEqual(near([0, 3.556086823], 8));
    expect(binomialLimits(3, 4.5, 0.95)).toEqual(near([0.75129754, 4.386858006], 8));
    expect(binomialLimits(400_000, 5e6, 0.95)).toEqual(near([398_811.743, 401_190.689], 2));
    expect(poissonLimits(0.001, 0.95)).toEqual(near([0, 3.69], 2));
    expect(poissonLimits(100_000, 0.95)).toEqual(near([99_381.1527, 100_621.7447], 3));
    // Cephes's own search fails at this count.
    expect(poissonLimits(3846.211485122405, 0.9)).toEqual(near([3744.7729, 3949.8003], 3));
  });

  it('give the tabulated limits of a Brownian motion, and 0 for a tail too small to hold', () => {
    expect([1.96, 2.2414, 2.807].map(motionBeyond)).toEqual(near([0.1, 0.05, 0.01], 4));
    expect([chiSquareAbove(3203, 81), motionBeyond(56)]).toEqual([0, 0]);
  });
});

describe('pooling', () => {
  const pools = (cells) => pooled(bandsOf(studyOf(cells), firstTable)).map(({ sex, from, to }) => [sex, from, to]);
  const expecting = (sex, ...exits) =>
    exits.map((each, age) => ({ sex, age, actual: 0, exposure: each * 128, rate: 1 / 128 }));

  it('joins ages within each sex until five exits are expected, and the rest to the last band', () => {
    expect(pools([...expecting('M', 6, 6), ...expecting('F', 1, 2, 2, 7, 4, 1, 3)])).toEqual([
      ['F', 0, 2],
      ['F', 3, 3],
      ['F', 4, 6],
      ['M', 0, 0],
      ['M', 1, 1],
    ]);
  });

  it('joins the sexes if one has too few', () => {
    expect(pools([...expecting('F', 1, 1), ...expecting('M', 4, 6)])).toEqual([
      [undefined, 0, 0],
      [undefined, 1, 1],
    ]);
  });
});

describe('the tests', () => {
  it('match a calculation by hand', () => {
    // 10, 20 and 20 exits are expected, with variances of 9, 16 and 10.
    const { tests, msd } = fitOf([
      { age: 60, actual: 16, exposure: 100, rate: 0.1 },
      { age: 61, actual: 24, exposure: 100, rate: 0.2 },
      { age: 62, actual: 15, exposure: 40, rate: 0.5 },
    ]);
    expect(tests.z.value).toBeCloseTo(5 / Math.sqrt(35), 12);
    expect(tests.chiSquareCustomary).toMatchObject({
      value: expect.closeTo(36 / 10 + 16 / 20 + 25 / 20, 12),
      degrees: 3,
    });
    expect(tests.chiSquare.value).toBeCloseTo(4 + 1 + 2.5, 12);
    expect(tests.ks.value).toBeCloseTo(10 / 50, 12);
    expect(tests.ksShape.value).toBeCloseTo(40 / 55 - 30 / 50, 12);
    expect(msd).toBeCloseTo((100 * 0.06 ** 2 + 100 * 0.04 ** 2 + 40 * 0.125 ** 2) / 240, 12);
  });

  it('count signs and runs as a listing of every order does', () => {
    const bands = (signs) => [...signs].map((sign) => ({ actual: { '+': 6, '-': 4, '=': 5 }[sign], expected: 5 }));
    // Of the 20 orders of three and three, 4 have the pluses together, and 12 have them in two runs.
    expect(runsTest(bands('-+++=--'))).toEqual({ value: 1, p: expect.closeTo(4 / 20, 12) });
    expect(runsTest(bands('++--+-'))).toEqual({ value: 2, p: expect.closeTo(16 / 20, 12) });
    expect(signsTest(bands('+-----='))).toEqual({ value: 1, p: expect.closeTo((2 * 7) / 64, 12) });
  });

  it('reject a table of the right shape whose A/E is 30%, which the customary Kolmogorov–Smirnov passes', () => {
    const { tests, verdict } = fitOf(ages(60, 79).map((age) => ({ age, actual: 3, exposure: 1000, rate: 0.01 })));
    expect(tests.ksShape.p).toBe(1);
    expect(tests.ks.value).toBeCloseTo(0.7, 12);
    expect(tests.ks.p).toBeLessThan(1e-15);
    expect(verdict).toBe('rejected');
  });

  it('allow for fitted parameters', () => {
    const cells = ages(60, 69).map((age) => ({ age, actual: age % 2 ? 14 : 6, exposure: 1000, rate: 0.01 }));
    const { tests } = fitOf(cells, 'annual', { parameters: 2, level: true });
    // 16 on 8 degrees.
    expect(tests.chiSquareCustomary).toMatchObject({ degrees: 8, p: expect.closeTo(0.04238, 5) });
    expect([tests.z, tests.ks]).toEqual([undefined, undefined]);
  });
});

describe('the verdict', () => {
  const evenly = (actual, exposure, count = 10) => ages(1, count).map((age) => ({ age, actual, exposure, rate: 0.01 }));

  it.each([
    ['fits', evenly(10, 1000)],
    ['too-few-exits', evenly(3, 300)],
    ['too-few-exits', evenly(0, 10)],
    ['doubtful', evenly(61, 5000, 2)],
    ['rejected', evenly(70, 5000, 2)],
    ['rejected', evenly(3, 50, 1)],
    ['rejected', [{ age: 60, actual: 1, exposure: 10, rate: 0 }]],
    ['too-few-exits', [{ age: 60, actual: 0, exposure: 10, rate: 0 }]],
    ['too-few-exits', []],
  ])('is %s', (verdict, cells) => {
    const fit = fitOf(cells);
    expect(fit.verdict).toBe(verdict);
    JSON.stringify(fit, (_, value) => (typeof value === 'number' && expect(value).toSatisfy(Number.isFinite), value));
  });

  it('rests on an exact test where few exits are expected', () => {
    const { tests } = fitOf(evenly(3, 50, 1));
    expect(tests).toEqual({ z: { value: expect.any(Number), p: expect.closeTo(0.0287753559, 9) } });
  });
});

describe('credibility', () => {
  it("is actxps's on its census, whose interval of binomial quantiles is within two deaths of the exact one", () => {
    const { byNumber } = fitOf([{ age: 70, actual: 1093, exposure: 31_981.546478, rate: 0.032628698157862 }]);
    expect(byNumber.ae).toBeCloseTo(1.047420224, 9);
    expect(credibility(byNumber, { probability: 0.95, tolerance: 0.05 }).z).toBeCloseTo(0.858189089, 9);
    const exits = ({ low, high }) => [low, high].map((limit) => limit * byNumber.expected);
    expect(exits(byNumber)).toEqual(near([1030.17552, 1158.54881], 4));
    exits({ low: 0.987047, high: 1.108751 }).forEach((limit, at) =>
      expect(Math.abs(limit - exits(byNumber)[at])).toBeLessThan(2),
    );
  });

  it("is the Society of Actuaries' on its four sizes of policy", () => {
    const sizes = [
      [50_000, 12_800, 210],
      [100_000, 3200, 49],
      [250_000, 800, 11],
      [500_000, 200, 3],
    ];
    const { byNumber, byAmount } = fitOf(
      sizes.map(([size, exposure, actual]) => {
        const amount = { actual: actual * size, exposure: exposure * size, exposureSquares: exposure * size ** 2 };
        return { age: 60, actual, exposure, amount, rate: 0.01588 };
      }),
    );
    const [count, amount] = [byNumber, byAmount].map((ratio) =>
      credibility(ratio, { probability: 0.9, tolerance: 0.05 }),
    );
    expect(byNumber.deviation).toBeCloseTo(16.39, 3);
    expect(byAmount.deviation).toBeCloseTo(1_586_736, 0);
    expect(count.full).toBeCloseTo(1065, 0);
    // The paper rounds its normal limit to 1.645.
    const rounding = 1.645 / 1.6448536;
    expect((amount.full * rounding ** 2) / 138_663_294).toBeCloseTo(1, 3);
    expect([count.z, amount.z]).toEqual(near([0.50634, 0.37644], 4));
    expect([count.factor, amount.factor].map((factor) => factor * 0.01588)).toEqual(near([0.01597, 0.01577], 5));
  });

  it("has Poisson's standards under central exposure", () => {
    const { byNumber } = fitOf([{ age: 60, actual: 100, exposure: 1000, rate: 0.1 }], 'central');
    const full = (probability, tolerance) => credibility(byNumber, { probability, tolerance }).full;
    expect([full(0.9, 0.05), full(0.95, 0.05)].map(Math.round)).toEqual([1082, 1537]);
    expect(Math.abs(full(0.9, 0.03) - 3007)).toBeLessThan(1);
  });
});
