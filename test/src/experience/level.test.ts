import { describe, expect, it } from 'vitest';
import { Exposure, NO_EXIT } from '../../../src/experience/exposure.js';
import { testFit } from '../../../src/experience/fit/fit.js';
import { sum } from '../../../src/sum.js';
import { ages, firstTable, leavers, ratesOf, seeded, studyOf } from '../../support/experience.js';

const TABLES = { F: ratesOf('at-2000-basic-female'), M: ratesOf('at-2000-basic-male') };

const pensioners = (size) =>
  ['F', 'M'].flatMap((sex) =>
    ages(55, 100).map((age) => ({
      sex,
      age,
      exposure: Math.ceil(size * Math.exp(-(((age - 70) / 15) ** 2))),
      rate: TABLES[sex](age),
    })),
  );
const retirements = ages(55, 69).map((age) => ({ age, exposure: 80, rate: age % 5 ? 0.15 : 0.6 }));

/** The fits of the table to many funds, whose true rates are `scale` times its own. */
function simulate(cells, funds, scale = () => 1) {
  const random = seeded(2024);
  return Array.from({ length: funds }, () => {
    const drawn = cells.map((cell) => ({
      ...cell,
      actual: leavers(random, cell.exposure, cell.rate * scale(cell.age)),
    }));
    return testFit(studyOf(drawn), firstTable, 0.95);
  });
}

const share = (fits, holds) => fits.filter(holds).length / fits.length;

const rejections = (fits) => ({
  ...Object.fromEntries(
    Object.keys(fits[0].tests).map((name) => [name, share(fits, ({ tests }) => tests[name]?.p < 0.05)]),
  ),
  interval: share(fits, ({ byNumber }) => byNumber.low > 1 || byNumber.high < 1),
  verdict: share(fits, ({ verdict }) => verdict === 'rejected'),
});

describe('at a level of 5%', () => {
  it.each([
    ['a large fund', pensioners(800)],
    ['a fund of a tenth its size', pensioners(80)],
    ['retirements at rates up to 60%', retirements],
  ])('a true table is rejected about that often in %s', (_, cells) => {
    const { z, chiSquare, ks, ksShape, msdPooled, ...lenient } = rejections(simulate(cells, 1500));
    // The sampling error of 1,500 funds is 0.6 points.
    for (const rate of [z, chiSquare, ks, ksShape, msdPooled]) expect(Math.abs(rate - 0.05)).toBeLessThan(0.02);
    // Counts of signs move in large steps, and Bonferroni's rule and exact limits err on the safe side.
    for (const rate of Object.values(lenient)) expect(rate).toSatisfy((each) => each > 0.005 && each < 0.06);
  });

  it.each([0.7, 1.3])('a table is rejected when the true rates are %s times its own', (scale) => {
    const { z, chiSquare, ks, signs, msdPooled, interval, verdict } = rejections(
      simulate(pensioners(800), 100, () => scale),
    );
    expect([z, ks, interval, verdict]).toEqual([1, 1, 1, 1]);
    for (const rate of [chiSquare, signs, msdPooled]) expect(rate).toBeGreaterThan(0.8);
  });

  it('a small fund is seldom told that such a table fits', () => {
    for (const scale of [0.7, 1.3]) {
      expect(
        share(
          simulate(pensioners(40), 800, () => scale),
          ({ verdict }) => verdict === 'fits',
        ),
      ).toBeLessThan(0.04);
    }
  });

  it('a table of the right level and the wrong slope is rejected by the tests of shape', () => {
    const cells = pensioners(800);
    const deaths = (from, to) =>
      sum(cells, ({ age, exposure, rate }) => (age >= from && age < to ? exposure * rate : 0));
    const late = 1 - (0.3 * deaths(0, 78)) / deaths(78, 101);
    const { z, ksShape, runs, verdict } = rejections(simulate(cells, 100, (age) => (age < 78 ? 1.3 : late)));
    expect(z).toBeLessThan(0.2);
    for (const rate of [ksShape, runs, verdict]) expect(rate).toBeGreaterThan(0.8);
  });

  it('the interval by amount misses about that often, though a few pensions are very large', () => {
    const random = seeded(7);
    const sizes = [1000, 3000, 20_000];
    const fits = Array.from({ length: 1500 }, () => {
      const cells = sizes.map((size) => {
        const exposure = 6_000_000 / size;
        const actual = leavers(random, exposure, 0.03);
        const amount = { actual: actual * size, exposure: exposure * size, exposureSquares: exposure * size ** 2 };
        return { age: 75, actual, exposure, amount, rate: 0.03 };
      });
      return testFit(studyOf(cells), firstTable, 0.95);
    });
    const missed = share(fits, ({ byAmount }) => byAmount.low > 1 || byAmount.high < 1);
    expect(Math.abs(missed - 0.05)).toBeLessThan(0.02);
  });
});

describe('on censuses of 2,000 men, some of whom join and leave within the five years', () => {
  const WINDOW = { from: 2020_01_01, end: 2025_01_01, by: 'age', split: {} };
  // Months of 28 days lose a little of the calendar, and no date falls outside it.
  const dateOf = (time) => {
    const step = Math.floor((time % 1) * 336);
    return Math.floor(time) * 10_000 + (Math.floor(step / 28) + 1) * 100 + (step % 28) + 1;
  };

  /** The force of mortality is constant over each year of age. Some die before the study, as `distributed` needs. */
  function life(random, scale) {
    const birth = 1928 + 30 * random();
    const entry = random() < 0.8 ? 2018 : 2020 + 4 * random();
    const leaves = entry - Math.log(random()) / 0.03;
    let [time, left] = [entry, -Math.log(random())];
    for (let age = Math.floor(entry - birth); time < 2026 && left > 0; age++) {
      const force = -Math.log1p(-scale * TABLES.M(age));
      const lived = Math.min(birth + age + 1 - time, left / force);
      [time, left] = [time + lived, lived === left / force ? 0 : left - lived * force];
    }
    const exit = Math.min(time, leaves);
    const dates = {
      birth: dateOf(birth),
      hire: dateOf(entry),
      entry: dateOf(entry),
      exit: exit < 2025 ? dateOf(exit) : NO_EXIT,
    };
    return { cohort: 0, count: 1, amount: 1, isStudied: time < leaves, ...dates };
  }

  function censuses(count, scale, method) {
    const random = seeded(11);
    return Array.from({ length: count }, () => {
      const exposure = new Exposure({ ...WINDOW, method });
      for (let lives = 0; lives < 2000; lives++) exposure.add(life(random, scale));
      const cells = exposure.cells.map((cell) => ({ ...cell, rate: TABLES.M(cell.age) }));
      return testFit(studyOf(cells, method), firstTable, 0.95);
    });
  }

  it.each(['annual', 'distributed', 'central'])(
    '%s exposure keeps the level, and sees true rates of 0.7 or 1.3 times the table',
    (method) => {
      const { z, chiSquare, ks, msdPooled, verdict } = rejections(censuses(300, 1, method));
      // The sampling error of 300 censuses is 1.3 points.
      for (const rate of [z, chiSquare, ks, msdPooled, verdict])
        expect(rate).toSatisfy((each) => each > 0.01 && each < 0.09);
      for (const scale of [0.7, 1.3])
        expect(rejections(censuses(20, scale, method)).verdict).toBeGreaterThanOrEqual(0.9);
    },
  );
});
