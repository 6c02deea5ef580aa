import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as lastro from '../../../../src/index.js';
import { expectNear } from '../../../support/library.js';

const { decrementTable, dependentRates, failure, independentRates, insurance, life } = lastro;

describe('independentRates', () => {
  const anyRates = (max) =>
    fc.array(
      fc.integer({ min: 0, max }).map((count) => count / 1000),
      { minLength: 1, maxLength: 4 },
    );

  it.each(['udd', 'constant-force'])('undoes dependentRates under %s', (conversion) => {
    fc.assert(
      fc.property(anyRates(950), (rates) => {
        const back = independentRates(dependentRates(rates, conversion), conversion);
        back.forEach((rate, cause) => expectNear(rate, rates[cause], 1e-9));
      }),
      { numRuns: 500 },
    );
  });

  it.each([[[0.02, 1]], [[1, 1, 0.3]], [[0.999, 1]], [[0.999, 0.998, 0.5]]])('recovers %j', (rates) => {
    independentRates(dependentRates(rates)).forEach((rate, cause) => expectNear(rate, rates[cause], 1e-8));
  });

  it('refuses rates that add up to more than 1', () => {
    expect(() => independentRates([0.6, 0.5])).toThrow(/add up to 1 at most/);
  });
});

describe('a decrement table', () => {
  const rates = { death: [0.1, 0.2], lapse: [0.3, 0], retirement: [0, 0.8] };
  const table = decrementTable({ firstAge: 60, rates, conversion: 'none', radix: 100 });
  const member = life(table, 60);

  it('covers any set of causes, as its commutation columns do', () => {
    expectNear(insurance(member, { rate: 0.1, causes: ['death', 'lapse'] }), 0.4 / 1.1 + 0.12 / 1.21);
    const { D, M } = lastro.commutationColumns(table, 0.1);
    expectNear(M.death[0] / D[0], 0.1 / 1.1 + 0.12 / 1.21);
    const atExit = insurance(member, { rate: 0.1, causes: ['retirement'], frequency: 'continuous' });
    expectNear(atExit, ((0.1 / Math.log(1.1)) * 0.48) / 1.21);
  });

  it('spreads each cause evenly over the year of age', () => {
    expectNear(failure(life(table, 60.5), 1, { causes: ['death'] }), (0.05 + 0.06) / 0.8);
    expectNear(lastro.causeGivenTime(member, 0.3, ['lapse']), 0.75);
  });

  it('refuses an unknown cause, uneven columns, and years past its rates', () => {
    expect(() => failure(member, 1, { causes: ['constructor'] })).toThrow(/one of death, lapse, retirement/);
    expect(() => decrementTable({ firstAge: 0, rates: { death: [0.1], lapse: [] } })).toThrow(/one length/);
    const open = life(decrementTable({ firstAge: 30, rates: { death: [0.1] } }), 30);
    expect(() => insurance(open, { rate: 0, causes: ['death'] })).toThrow(/stop at age 30/);
  });
});

it('covers one of several constant forces at μ(j)/(μ + δ)', () => {
  const member = life(lastro.competingForces({ accident: () => 0.01, other: () => 0.09 }), 30.5);
  expectNear(insurance(member, { rate: Math.expm1(0.06), causes: ['accident'], frequency: 'continuous' }), 0.01 / 0.16);
});

it('shares out the last exits where the density is infinite at the limiting age', () => {
  const forces = { first: (age) => 0.1 / (100 - age), second: (age) => 0.15 / (100 - age) };
  const member = life(lastro.competingForces(forces, { limitAge: 100 }), 97.5);
  expectNear(failure(member, Infinity, { causes: ['first'] }), 0.4);
  const cover = { rate: 0.05, frequency: 'continuous' };
  const onAnyExit = insurance(life(lastro.deMoivre({ limitAge: 100, power: 0.25 }), 97.5), cover);
  expectNear(insurance(member, { ...cover, causes: ['first'] }), 0.4 * onAnyExit);
});

it('gives no cause to those who reach the limiting age under finite forces', () => {
  const member = life(lastro.competingForces({ death: () => 0.01 }, { limitAge: 65 }), 60);
  expectNear(failure(member, Infinity, { causes: ['death'] }), -Math.expm1(-0.05));
});
