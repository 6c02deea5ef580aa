import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dependentRates } from '../../../../src/life/decrements/dependent-rates.js';

const rate = fc.oneof(fc.double({ min: 0, max: 1, noNaN: true }), fc.constantFrom(0, 1));

describe('dependentRates', () => {
  it.each(['udd', 'constant-force'])('add up to 1 − ∏p′ under %s', (conversion) => {
    fc.assert(
      fc.property(fc.array(rate, { minLength: 1, maxLength: 6 }), (rates) => {
        const total = dependentRates(rates, conversion).reduce((sum, q) => sum + q);
        expect(total).toBeCloseTo(1 - rates.reduce((p, q) => p * (1 - q), 1), 12);
      }),
    );
  });

  it('follows q′₁(1 − ½(q′₂ + q′₃) + ⅓q′₂q′₃) for three uniform causes', () => {
    expect(dependentRates([0.1, 0.2, 0.3])[0]).toBeCloseTo(0.1 * (1 - 0.25 + 0.02), 15);
  });

  it('shares exits in proportion to constant forces', () => {
    const [first] = dependentRates([1 - Math.exp(-0.1), 1 - Math.exp(-0.3)], 'constant-force');
    expect(first).toBeCloseTo((1 - Math.exp(-0.4)) / 4, 15);
  });

  it('gives all exits to the certain causes under constant force', () => {
    expect(dependentRates([1, 0.5, 1], 'constant-force')).toEqual([0.5, 0, 0.5]);
  });
});
