import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as lastro from '../../../../src/index.js';
import { anyLife, anyRate, anyRates, expectNear } from '../../../support/library.js';

const { annuity, endowment, insurance, interest, joint, lastSurvivor, life, lifeTable, pureEndowment } = lastro;

const anyStatus = fc.oneof(
  anyLife,
  fc.array(anyLife, { minLength: 2, maxLength: 3 }).map((lives) => joint(...lives)),
  fc.array(anyLife, { minLength: 2, maxLength: 3 }).map((lives) => lastSurvivor(...lives)),
);
const anyTerm = fc.integer({ min: 1, max: 20 });
const anyFrequency = fc.constantFrom(1, 2, 12, 'continuous');
const holds = (...parts) => fc.assert(fc.property(...parts));
const same = (actual, expected) => expectNear(actual, expected, 1e-10, 1e-11);
const timing = 'immediate';

it('A = v·ä − a, for life and for a term', () => {
  holds(anyStatus, anyRate, fc.option(anyTerm, { nil: undefined }), (status, rate, term) => {
    const terms = { rate, term };
    same(insurance(status, terms), annuity(status, terms) / (1 + rate) - annuity(status, { ...terms, timing }));
  });
});

it('endowment = v·ä(n) − a(n − 1), and 1 = i·a(n) + i·term(n) + endowment(n)', () => {
  holds(anyStatus, anyRate, anyTerm, (status, rate, term) => {
    const terms = { rate, term };
    const value = endowment(status, terms);
    same(value, annuity(status, terms) / (1 + rate) - annuity(status, { rate, term: term - 1, timing }));
    same(rate * annuity(status, { ...terms, timing }) + rate * insurance(status, terms) + value, 1);
  });
});

it('d·ä = 1 − A and d²·Var(ä) = Var(A), at any frequency', () => {
  holds(anyStatus, anyRate, anyFrequency, (status, rate, frequency) => {
    const { nominalDiscount } = interest({ rate, frequency });
    const terms = { rate, frequency };
    same(nominalDiscount * annuity(status, terms), 1 - insurance(status, terms));
    const spread = { ...terms, moment: 'variance' };
    same(nominalDiscount ** 2 * annuity(status, spread), insurance(status, spread));
  });
});

it('joint + last survivor = the sum of the singles, and reversionary = single − joint', () => {
  holds(anyLife, anyLife, anyRate, anyFrequency, (first, second, rate, frequency) => {
    const terms = { rate, frequency };
    const [both, either] = [joint(first, second), lastSurvivor(first, second)];
    for (const value of [annuity, insurance]) {
      same(value(both, terms) + value(either, terms), value(first, terms) + value(second, terms));
    }
    same(annuity(second, { ...terms, after: first }), annuity(second, terms) - annuity(both, terms));
  });
});

it('whole life at 0% is 1: no year of a table is dropped', () => {
  holds(anyStatus, anyFrequency, (status, frequency) => same(insurance(status, { rate: 0, frequency }), 1));
});

it('temporary + deferred = whole life, and a guarantee = certain + deferred', () => {
  holds(
    anyStatus,
    anyRate,
    anyTerm,
    anyFrequency,
    fc.constantFrom('due', timing),
    (status, rate, term, frequency, timing) => {
      const [cover, paid] = [
        { rate, frequency },
        { rate, frequency, timing },
      ];
      same(
        insurance(status, { ...cover, term }) + insurance(status, { ...cover, defer: term }),
        insurance(status, cover),
      );
      same(annuity(status, { ...paid, term }) + annuity(status, { ...paid, defer: term }), annuity(status, paid));
      same(
        annuity(status, { ...paid, defer: 2, guaranteed: term }),
        pureEndowment(status, { rate, term: 2 }) * lastro.annuityCertain({ ...paid, term }) +
          annuity(status, { ...paid, defer: 2 + term }),
      );
    },
  );
});

it('increasing + decreasing = (n + 1) × level, and indexation is a lower rate', () => {
  holds(anyStatus, anyRate, anyTerm, anyFrequency, (status, rate, term, frequency) => {
    for (const value of [annuity, insurance]) {
      const of = (pattern) => value(status, { rate, term, frequency, pattern });
      same(of('increasing') + of('decreasing'), (term + 1) * of('level'));
    }
    same(annuity(status, { rate, indexation: 0.03 }), annuity(status, { rate: (1 + rate) / 1.03 - 1 }));
  });
});

it('i/δ is exact at whole ages under UDD, and Woolhouse is ä − (m − 1)/2m · (1 − E)', () => {
  holds(anyRates, anyRate, anyTerm, anyFrequency, fc.constantFrom(1, 2), (qx, rate, term, frequency, moment) => {
    const insured = life(lifeTable({ qx }), 1);
    const cover = { rate, term, frequency, moment, pattern: 'increasing' };
    same(endowment(insured, { ...cover, method: 'i/delta' }), endowment(insured, cover));
    const correction = frequency === 'continuous' ? 0.5 : (frequency - 1) / (2 * frequency);
    same(
      annuity(insured, { rate, term, frequency, method: 'woolhouse' }),
      annuity(insured, { rate, term }) - correction * (1 - pureEndowment(insured, { rate, term })),
    );
  });
});

it('agrees with the commutation columns', () => {
  holds(anyRates, anyRate, (qx, rate) => {
    const table = lifeTable({ qx });
    const { D, N, S, M, R } = lastro.commutationColumns(table.cohort(), rate);
    same(annuity(life(table, 2), { rate }), N[2] / D[2]);
    same(annuity(life(table, 2), { rate, pattern: 'increasing' }), S[2] / D[2]);
    same(insurance(life(table, 2), { rate }), M.death[2] / D[2]);
    same(insurance(life(table, 2), { rate, pattern: 'increasing' }), R.death[2] / D[2]);
  });
});

it("gives a reversionary annuity's second moment as a sum over both years of death", () => {
  const deaths = (qx) => qx.map((rate, year) => rate * qx.slice(0, year).reduce((alive, q) => alive * (1 - q), 1));
  holds(anyRates, anyRates, anyRate, (his, hers, rate) => {
    let expected = 0;
    for (const [hisYear, hisChance] of deaths(his).entries()) {
      for (const [herYear, herChance] of deaths(hers).entries()) {
        let paid = 0;
        for (let time = hisYear + 1; time <= herYear; time++) paid += 3 * (1 + rate) ** -time;
        expected += hisChance * herChance * paid ** 2;
      }
    }
    const [after, widow] = [his, hers].map((qx) => life(lifeTable({ qx }), 0));
    same(annuity(widow, { rate, after, amount: 3, moment: 2 }), expected);
  });
});

it('never lets survival rise or become NaN', () => {
  holds(anyStatus, (status) => {
    const chances = Array.from({ length: 180 }, (_, tenths) => lastro.survival(status, tenths / 10));
    expect([chances[0], chances.at(-1)]).toEqual([1, 0]);
    expect(chances.slice(1).every((chance, index) => chance <= chances[index] + 1e-15)).toBe(true);
  });
});
