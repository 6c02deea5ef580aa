import fc from 'fast-check';
import { expect, it } from 'vitest';
import { annuityCertain, interest } from '../../../../src/index.js';
import { anyRate, expectNear } from '../../../support/library.js';

const anyFrequency = fc.constantFrom(1, 4, 12, 'continuous');

it('follows the definitions', () => {
  const expected = [0.21, 1 / 1.21, 0.21 / 1.21, Math.log(1.21), 0.2, 0.2 / 1.1];
  Object.values(interest({ rate: 0.21, frequency: 2 })).forEach((value, index) => expectNear(value, expected[index]));
});

it('gets back to the rate from every measure', () => {
  fc.assert(
    fc.property(anyRate, anyFrequency, (rate, frequency) => {
      for (const [measure, value] of Object.entries(interest({ rate, frequency }))) {
        expectNear(interest({ [measure]: value, frequency }).rate, rate);
      }
    }),
  );
});

it('values an annuity certain as (1 − vⁿ) over the nominal rate, and as n without interest', () => {
  fc.assert(
    fc.property(anyRate, anyFrequency, fc.nat(60), (rate, frequency, term) => {
      const { nominalRate, nominalDiscount } = interest({ rate, frequency });
      const over = (nominal) => (rate === 0 ? term : (1 - (1 + rate) ** -term) / nominal);
      expectNear(annuityCertain({ rate, term, frequency }), over(nominalDiscount));
      expectNear(annuityCertain({ rate, term, frequency, timing: 'immediate' }), over(nominalRate));
    }),
  );
});

it('values a perpetuity only at a positive rate', () => {
  expectNear(annuityCertain({ rate: 0.04, timing: 'immediate' }), 25);
  expect(() => annuityCertain({ rate: 0 })).toThrow(/diverges/);
});

it('refuses two measures, none, or an impossible one', () => {
  expect(() => interest({ rate: 0.05, force: 0.05 })).toThrow(/exactly one/);
  expect(() => interest({})).toThrow(/exactly one/);
  expect(() => interest({ discountRate: 1 })).toThrow(/above -1/);
});
