import { expect, it } from 'vitest';
import { aged, basisOf, valued } from '../../support/valuing.js';

it.each([
  ['floor(service * 12)', (months) => months],
  [
    '(service * 12 >= 106) + (service * 12 > 106) + (service * 12 == floor(service * 12))',
    (months) => +(months >= 106) + +(months > 106) + 1,
  ],
])('counts whole months of service in %s', async (amount, ofMonths) => {
  const plan = { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount } } };
  const basis = await basisOf({ economy: { discount_rate: 0 }, decrements: { death: 0, final_age: 60 }, plan });
  const months = Array.from({ length: 400 }, (_, count) => count);
  const { members } = valued(
    basis,
    months.map((count) => aged(56, { service: count / 12 })),
  );
  expect(members.map(({ pvfb }) => pvfb)).toEqual(months.map((count) => ofMonths(count + 48)));
});
