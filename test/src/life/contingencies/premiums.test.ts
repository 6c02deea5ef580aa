import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as lastro from '../../../../src/index.js';
import { anyRate, anyRates, expectNear, expectPrinted } from '../../../support/library.js';

const { annuity, endowment, insurance, life, lifeTable, netPremium, reserve } = lastro;
const law = lastro.makeham({ a: 0.00022, b: 2.7e-6, c: 1.124 });
const rate = 0.05;

it.each(['insurance', 'endowment', 'pure-endowment'])('rolls the reserve of an %s forward from 0', (cover) => {
  fc.assert(
    fc.property(anyRates, anyRate, (qx, rate) => {
      const insured = life(lifeTable({ qx }), 0);
      const policy = { cover, rate, term: 3, amount: 10, premiumTerm: 2 };
      const premium = netPremium(insured, policy);
      let fund = 0;
      for (let duration = 0; duration <= 3; duration++) {
        expectNear(reserve(insured, { ...policy, duration }), fund, 1e-9, 1e-9);
        const claims = cover === 'pure-endowment' ? 0 : 10 * qx[duration];
        fund = ((fund + (duration < 2 ? premium : 0)) * (1 + rate) - claims) / (1 - qx[duration]);
      }
    }),
  );
});

it.each([1, 12, 'continuous'])('has 1 − ä(x + t)/ä(x) as the whole-life reserve at frequency %s', (frequency) => {
  const factor = (age) => annuity(life(law, age), { rate, frequency });
  const policy = { cover: 'insurance', rate, frequency, premiumFrequency: frequency };
  expectNear(reserve(life(law, 40), { ...policy, duration: 17 }), 1 - factor(57) / factor(40));
});

it('values a reserve between anniversaries, under a given premium', () => {
  const insured = life(lifeTable({ qx: [0.2, 1] }), 0);
  const [dies, lives] = [0.1 / 0.9, 0.8 / 0.9];
  const expected = dies * 1.05 ** -0.5 + lives * (1.05 ** -1.5 - 0.3 * 1.05 ** -0.5);
  expectNear(reserve(insured, { cover: 'insurance', rate, duration: 0.5, premium: 0.3 }), expected);
});

it('pays for a deferred annuity until it starts, and keeps its guarantee and indexation in the reserve', () => {
  const terms = { rate, defer: 20, guaranteed: 10, indexation: 0.02, timing: 'immediate' };
  const buyer = life(law, 45);
  const policy = { cover: 'annuity', ...terms };
  expectNear(netPremium(buyer, policy), annuity(buyer, terms) / annuity(buyer, { rate, term: 20 }));
  const rest = annuity(life(law, 69), { ...terms, defer: 0, guaranteed: 6, amount: 1.02 ** 4 });
  expectNear(reserve(buyer, { ...policy, duration: 24 }), rest);
});

it('reserves for the last survivor by who is known to be left', () => {
  const either = lastro.lastSurvivor(life(law, 60), life(law, 70));
  const policy = { cover: 'insurance', rate };
  const premium = netPremium(either, policy);
  const given = life(law, 70);
  const widowed = insurance(given, { rate }) - premium * annuity(given, { rate });
  expectNear(reserve(either, { ...policy, duration: 10, given }), widowed);
  expect(reserve(either, { ...policy, duration: 10 })).toBeLessThan(widowed);
});

it('pays for a reversionary annuity while both live', () => {
  const [after, widow] = [life(law, 60), life(law, 55)];
  const premium = annuity(widow, { rate, after }) / annuity(lastro.joint(after, widow), { rate });
  const [he, she] = [life(law, 65), life(law, 60)];
  const expected = annuity(she, { rate, after: he }) - premium * annuity(lastro.joint(he, she), { rate });
  expectNear(reserve(widow, { cover: 'annuity', rate, after, duration: 5 }), expected);
});

it.each([12, 'continuous'])('approximates only the years after a guarantee, at frequency %s', (frequency) => {
  const pensioner = life(lifeTable({ qx: [0.5, 0.5, 1] }), 0);
  const nominalDiscount = frequency === 12 ? 12 * (1 - 1.05 ** (-1 / 12)) : Math.log(1.05);
  const afterwards = (0.25 / 1.05 ** 2) * (frequency === 12 ? 13 / 24 : 1 / 2);
  const value = annuity(pensioner, { rate: 0.05, frequency, guaranteed: 2, method: 'woolhouse' });
  expectNear(value, (1 - 1.05 ** -2) / nominalDiscount + afterwards);
});

it('takes the mean and the amounts into a variance', () => {
  const insured = life(lifeTable({ qx: [0.25, 1] }), 0);
  expectPrinted(insurance(insured, { rate, moment: 'variance' }), '0.000385641785');
  expectNear(endowment(insured, { rate: 0, term: 1, amount: 2, survivalAmount: 1, moment: 'variance' }), 0.1875);
  expectNear(insurance(insured, { rate: 0, term: 1, amount: 100, moment: 'variance' }), 1875);
});

it.each([
  [annuity, { rate, deferred: 5 }, /deferred does not apply/],
  [annuity, {}, /rate must be/],
  [annuity, { rate: -1 }, /rate must be/],
  [annuity, { rate, term: 2.5 }, /whole number of years/],
  [annuity, { rate, term: 5, guaranteed: 10 }, /at most the term/],
  [annuity, { rate, frequency: 12, method: 'woolhouse', moment: 2 }, /exact for a second moment/],
  [insurance, { rate, frequency: 0.5 }, /frequency must be/],
  [insurance, { rate, pattern: 'decreasing' }, /term must be given/],
  [insurance, { rate, causes: ['death'] }, /multiple-decrement/],
  [endowment, { rate }, /term must be given/],
  [netPremium, { cover: 'annuity', rate }, /premiumTerm/],
  [netPremium, { cover: 'insurance', rate, term: 5, premiumTerm: 6 }, /outlast/],
  [reserve, { cover: 'insurance', rate, term: 5, duration: 6 }, /duration must be/],
])('refuses what has no answer: %# ', (value, options, message) => {
  expect(() => value(life(law, 40), options)).toThrow(message);
});
