import { describe, expect, it } from 'vitest';
import * as lastro from '../../../../src/index.js';
import { expectNear } from '../../../support/library.js';

const { annuity, constantForce, deMoivre, expectation, insurance, joint, life, lifeTable } = lastro;
const frequency = 'continuous';
const atForce = (force) => life(constantForce({ force }), 40);

describe('a constant force', () => {
  it.each([
    [0.02, 0.05],
    [0.02, 0],
    [0.02, -0.015],
    [0.001, 0],
    [300, 0.05],
  ])('of %f converges at δ = %f', (force, delta) => {
    const terms = { rate: Math.expm1(delta), frequency };
    const total = force + delta;
    expectNear(annuity(atForce(force), terms), 1 / total);
    expectNear(annuity(atForce(force), { rate: terms.rate }), 1 / -Math.expm1(-total));
    expectNear(insurance(atForce(force), terms), force / total);
    expectNear(insurance(atForce(force), { ...terms, pattern: 'increasing-linearly' }), force / total ** 2);
    expectNear(annuity(atForce(force), { ...terms, pattern: 'increasing-linearly' }), 1 / total ** 2);
  });

  it.each([-0.02, -0.03, -0.5])('of 0.02 diverges at δ = %f, unless there is a term', (delta) => {
    const rate = Math.expm1(delta);
    for (const value of [annuity, insurance]) {
      expect(() => value(atForce(0.02), { rate })).toThrow(/diverges/);
      expect(() => value(atForce(0.02), { rate, frequency })).toThrow(/diverges/);
    }
    expectNear(annuity(atForce(0.02), { rate, term: 2 }), 1 + Math.exp(-0.02 - delta));
  });

  it('can have a mean and no second moment', () => {
    expect(() => insurance(atForce(0.02), { rate: -0.015, moment: 2 })).toThrow(/diverges/);
    expect(() => annuity(atForce(0.02), { rate: -0.015, moment: 2 })).toThrow(/diverges/);
  });

  it('gives the moments of the lifetime, of a rising cover and of a reversion', () => {
    expectNear(expectation(atForce(0.02), { moment: 'variance' }), 2500);
    const rising = { rate: Math.expm1(0.05), frequency, pattern: 'increasing-linearly', moment: 2 };
    expectNear(insurance(atForce(0.02), rising), (2 * 0.02) / 0.12 ** 3);
    // She outlives him with chance 3/5, and her remaining lifetime is then exponential again.
    expectNear(annuity(atForce(0.2), { rate: 0, frequency, after: atForce(0.3), moment: 2 }), 0.6 * (2 / 0.2 ** 2));
  });
});

it.each([0.5, 1, 2.5])("integrates to the very end of De Moivre's law with power %f", (power) => {
  const one = life(deMoivre({ limitAge: 100.3, power }), 60.55);
  expectNear(expectation(one), 39.75 / (power + 1));
  const supplied = lastro.fromForce((age) => power / (100.3 - age), { limitAge: 100.3 });
  expectNear(expectation(life(supplied, 90.55)), 9.75 / (power + 1));
});

it("pays (1 − vⁿ)/δn under De Moivre's law", () => {
  const value = insurance(life(deMoivre({ limitAge: 100 }), 60.5), { rate: 0.05, frequency });
  expectNear(value, (1 - 1.05 ** -39.5) / (Math.log(1.05) * 39.5));
});

it('integrates across the birthdays of each life', () => {
  const table = lifeTable({ qx: [0.1, 0.6, 0.3, 1] }, { fractional: 'constant-force' });
  const [first, second, third] = [0.1, 0.6, 0.3].map((rate) => -Math.log(1 - rate));
  // Ages 0.25 and 0.6: the joint force is constant between birthdays, until the older reaches 3 and dies at once.
  const pieces = [
    [0.4, 2 * first],
    [0.35, first + second],
    [0.65, 2 * second],
    [0.35, second + third],
    [0.65, 2 * third],
  ];
  let [reached, paid, covered] = [1, 0, 0];
  for (const [years, force] of pieces) {
    const part = (reached * -Math.expm1(-(force + 0.04) * years)) / (force + 0.04);
    [paid, covered] = [paid + part, covered + force * part];
    reached *= Math.exp(-(force + 0.04) * years);
  }
  const both = joint(life(table, 0.25), life(table, 0.6));
  expectNear(annuity(both, { rate: Math.expm1(0.04), frequency }), paid, 1e-12);
  expectNear(insurance(both, { rate: Math.expm1(0.04), frequency }), covered + reached, 1e-12);
});

it("follows Balducci's steep fall in a year of heavy mortality", () => {
  const one = life(lifeTable({ qx: [0.9999, 1] }, { fractional: 'balducci' }), 0);
  expectNear(expectation(one), (-0.0001 / 0.9999) * Math.log(0.0001));
});

it.each([[[]], [[42.37]]])('takes a supplied force that jumps, with breaks %j', (breaks) => {
  const one = life(
    lastro.fromForce((age) => (age < 42.37 ? 0.1 : 0.5), { breaks }),
    40,
  );
  expectNear(expectation(one), -Math.expm1(-0.237) / 0.1 + Math.exp(-0.237) / 0.5, breaks.length ? 1e-12 : 1e-5);
});

it('takes a supplied density with no end, and refuses one that is not a density', () => {
  const one = life(
    lastro.fromDensity((age) => 0.05 * Math.exp(-0.05 * age)),
    700.5,
  );
  expectNear(annuity(one, { rate: Math.expm1(-0.01), frequency }), 25);
  expect(() => lastro.fromDensity(() => 0.02, { limitAge: 40 })).toThrow(/integrates to 0.8/);
  expect(() => lastro.fromDensity((age) => 0.02 * (10 - age))).toThrow(/limitAge/);
});

it('discounts each year of a yield curve at its own spot rate', () => {
  const one = life(deMoivre({ limitAge: 2 }), 0);
  const expected = ((1 - 1 / 1.02) / Math.log(1.02) + (1.07 ** -1 - 1.07 ** -2) / Math.log(1.07)) / 2;
  expectNear(insurance(one, { rate: [0.02, 0.07], frequency }), expected);
  expectNear(annuity(one, { rate: [0.02, 0.07], defer: 0.5 }), 0.75 * 1.02 ** -0.5 + 0.25 * 1.07 ** -1.5);
});
