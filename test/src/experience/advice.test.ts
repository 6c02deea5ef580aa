import { describe, expect, it } from 'vitest';
import { advise } from '../../../src/experience/advice/advise.js';
import { joinedTo } from '../../../src/experience/advice/curve.js';
import { graduate } from '../../../src/experience/advice/graduation.js';
import { fitLaws } from '../../../src/experience/advice/makeham.js';
import { rank } from '../../../src/experience/advice/ranking.js';
import { smooth, whittakerHenderson } from '../../../src/experience/advice/whittaker.js';
import { sum } from '../../../src/sum.js';
import { ages, leavers, published, ratesOf, seeded, studyOf } from '../../support/experience.js';

const candidates = ['at-2000-basic', 'at-49', 'br-ems-sb-2021'].map((name) => ({
  name,
  role: 'mortality',
  tables: { F: published(`${name}-female`), M: published(`${name}-male`) },
}));
const bySex = (name) => {
  const rates = { F: ratesOf(`${name}-female`), M: ratesOf(`${name}-male`) };
  return (sex, age) => rates[sex](age);
};
const [AT2000, AT49] = [bySex('at-2000-basic'), bySex('at-49')];

/** A study of AT-2000, on lives that die as `truth` says: exactly, or at random. */
function fund(truth, exposure, random?) {
  const cells = ['F', 'M'].flatMap((sex) =>
    ages(55, 90).map((age) => {
      const actual = random ? leavers(random, exposure, truth(sex, age)) : exposure * truth(sex, age);
      return { sex, age, exposure, actual, rate: AT2000(sex, age) };
    }),
  );
  return studyOf(cells);
}

describe('ranking', () => {
  it('finds the table, the scale and the shift that the exits came from', () => {
    const [best, next] = rank(
      fund((sex, age) => 0.8 * AT49(sex, age - 3), 100_000),
      candidates,
      0.95,
    );
    expect(best).toMatchObject({ candidate: { name: 'at-49' }, scale: 0.8, shift: -3, parameters: 2 });
    expect(best.bic).toBeLessThan(next.bic);
    expect(best.fit.tests.chiSquare.degrees).toBe(72 - 2);
    expect(best.published.verdict).toBe('rejected');
  });

  it('seldom adjusts a table that is true as it stands', () => {
    const random = seeded(3);
    const found = ages(1, 40).map(() => rank(fund(AT2000, 300, random), candidates.slice(0, 1), 0.95)[0]);
    expect(found.filter(({ parameters }) => parameters > 0).length).toBeLessThanOrEqual(2);
  });
});

describe('graduation', () => {
  it('smooths three points as by hand', () => {
    // (I + DᵀD)⁻¹ takes from y the multiple (Dy)/7 of D = (1, −2, 1).
    expect(smooth([0, 7, 0], [1, 1, 1], 1, 2)).toEqual([2, 3, 2].map((value) => expect.closeTo(value, 12)));
  });

  it('keeps the total of the exits and a true peak, and bridges an age without lives', () => {
    const exposure = ages(55, 70).map((age) => (age === 67 ? 0 : 2000));
    const actual = ages(55, 70).map((age, at) => exposure[at] * (age === 60 ? 0.5 : age < 58 ? 0 : 0.1));
    const { rates } = whittakerHenderson({ actual, exposure });
    expect(sum(rates.map((rate, at) => rate * exposure[at]))).toBeCloseTo(sum(actual), 4);
    expect([rates[0], rates[5], rates[12]]).toEqual([0, 0.5, 0.1].map((rate) => expect.closeTo(rate, 2)));
  });

  it.each([
    ['central', (force) => force],
    ['annual', (force) => 1 - Math.exp(-force)],
  ])("recovers Makeham's law from %s exposure", (method, perYear) => {
    const actual = ages(30, 100).map((age) => 1000 * perYear(0.002 + 0.00002 * 1.1 ** age));
    const { a, b, c } = fitLaws({ actual, exposure: actual.map(() => 1000) }, 30, method).makeham;
    expect([a / 0.002, b / 0.00002, c / 1.1]).toEqual([1, 1, 1].map((one) => expect.closeTo(one, 6)));
  });

  it("gives Gompertz's law where Makeham's constant would be negative", () => {
    const actual = ages(60, 90).map((age) => 1000 * (0.00002 * 1.1 ** age - 0.004));
    const { gompertz, makeham } = fitLaws({ actual, exposure: actual.map(() => 1000) }, 60, 'central');
    expect(makeham).toEqual({ ...gompertz, a: 0, parameters: 2 });
  });

  it('gives rates where every life leaves, though the likelihood has no peak', () => {
    const { rate } = graduate(
      studyOf(ages(50, 95).map((age) => ({ age, exposure: 30, actual: age % 3 ? 30 : 33 }))),
      undefined,
    );
    for (const age of [50, 95])
      expect([rate.makeham(age), rate.whittaker(age)]).toEqual([1, 1].map((q) => expect.closeTo(q, 1)));
  });

  it('is not tried on a handful of exits', () => {
    expect(graduate(fund(AT2000, 10), 'F')).toBeUndefined();
  });

  it('meets the table beyond its ages without a jump, returns to it, and closes', () => {
    const rate = joinedTo(
      (age) => (age < 100 ? 0.1 : 1),
      () => 0.4,
      [60, 95],
    );
    expect([45, 50, 55, 60, 95, 100].map(rate)).toEqual([0.1, 0.1, 0.2, 0.4, 0.4, 1].map((q) => expect.closeTo(q, 12)));
  });
});

describe('the advice', () => {
  const settings = { confidence: 0.95, standard: { probability: 0.9, tolerance: 0.05 }, candidates, current: AT2000 };
  const recommended = (study, changes = {}) => advise(study, 'rejected', { ...settings, ...changes }).recommended;

  it('keeps a table that is not rejected', () => {
    expect(advise(fund(AT2000, 100, seeded(1)), 'doubtful', settings).recommended).toBeUndefined();
  });

  it('blends each sex by its own experience where only the level is wrong', () => {
    const study = fund((sex, age) => (sex === 'F' ? 0.8 : 1.25) * AT2000(sex, age), 5000, seeded(1));
    const { kind, curve } = recommended(study);
    expect(kind).toBe('blended');
    expect(curve('F', 30) / AT2000('F', 30)).toBeCloseTo(0.8, 1);
    expect(curve('M', 100) / AT2000('M', 100)).toBeCloseTo(1.25, 1);
    expect(curve('F', 115)).toBe(1);
  });

  it('turns to another table where the shape is wrong too', () => {
    expect(recommended(fund(AT49, 5000, seeded(1))).kind).toBe('table');
  });

  it('graduates where no table or law will do, and leaves the other ages as they were', () => {
    const humped = (_, age) => 0.02 + 0.05 * Math.exp(-(((age - 70) / 6) ** 2));
    const { kind, curve } = recommended(fund(humped, 5000, seeded(1)), { candidates: [] });
    expect(kind).toBe('whittaker');
    expect([curve('F', 70), curve('F', 85)]).toEqual([0.07, 0.02].map((rate) => expect.closeTo(rate, 2)));
    expect(curve('F', 115)).toBe(1);
  });

  it('recommends nothing on twenty deaths, though they reject the table', () => {
    const advice = advise(
      fund((sex, age) => 2.5 * AT2000(sex, age), 3),
      'rejected',
      settings,
    );
    expect(advice.proposals.map(({ kind }) => kind)).toEqual(['blended', 'table']);
    expect(advice.recommended).toBeUndefined();
  });

  it('has nothing to offer without exits', () => {
    expect(
      advise(
        fund(() => 0, 100),
        'rejected',
        settings,
      ),
    ).toMatchObject({ proposals: [], recommended: undefined });
  });
});
