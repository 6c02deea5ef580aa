import { beforeAll, describe, expect, it } from 'vitest';
import { cashFlows } from '../../../src/fund/cash-flows.js';
import { expandPayments } from '../../../src/fund/expand.js';
import { Tally } from '../../../src/fund/tally.js';
import { Valuer } from '../../../src/fund/valuer.js';
import { Results } from '../../../src/worksheet/register.js';
import { aged, basisOf, batchOf, expectFigures } from '../../support/valuing.js';

const ROOM = 2000;

/** One pension is a key for each member and year. The other's keys are shared, and so kept in the cohorts' rows. */
const PLAN = {
  payments: { per_year: 12 },
  decrements: { disability: 0.01, retirement: { rate: 0.2, when: 'age >= 60' }, final_age: 65 },
  family: { married: 0.5, age_gap: 3 },
  plan: {
    benefits: {
      own: { exit: 'retirement', form: 'pension', amount: 'salary', indexation: 'salary / 1e6', reversion: 0.5 },
      shared: { exit: 'disability', form: 'pension', amount: 'salary', death_grant: '3 * benefit' },
    },
    contributions: { levy: { base: 'pension', amount: '0.1 * benefit' } },
  },
};

const actives = (count, from = 0) =>
  batchOf(
    Array.from({ length: count }, (_, row) =>
      aged(row === 0 ? 50 : 55 + (row % 5), { amount: 1000 + from + row, service: 10, sex: 'FM'[row % 2] }),
    ),
  );

describe('with more keys than there is room for', () => {
  let basis;
  beforeAll(async () => void (basis = await basisOf(PLAN)));

  const flowsOf = (batches, room?) => {
    const tally = new Tally(basis);
    for (const batch of batches) tally.add(batch, room);
    const payments = expandPayments(tally);
    const years = cashFlows(tally, payments).map((year) => ({ ...year.byBenefit, ...year }));
    const accrued = [...payments.accrued.values()].flat().reduce((sum, { amount }) => sum + amount, 0);
    return { tally, years, accrued, youngest: payments.youngest };
  };
  const expectAlike = (actual, expected) => {
    expect(actual.years).toHaveLength(expected.years.length);
    expected.years.forEach(({ own, shared, toSurvivors, contributions, pvBenefits }, t) =>
      expectFigures(actual.years[t], { own, shared, toSurvivors, contributions, pvBenefits }),
    );
    expectFigures(actual, { accrued: expected.accrued });
  };
  const keysIn = ({ sums }) => sums.slice(2).reduce((total, { length }) => total + length, 0);

  it('a batch hands over payments in place of keys, with the same figures and cash flows', () => {
    const batch = actives(120);
    const groups = [0, 1].map((part) => [...Array(batch.length).keys()].filter((row) => Number(row % 3 > 0) === part));
    const [ample, tight] = [{}, { room: ROOM }].map((room) => new Valuer(basis, room).valueGroups(batch, groups));
    expect(Math.min(...ample.tallies.map(keysIn))).toBeGreaterThan(ROOM);
    expect(tight.tallies.map(keysIn)).toEqual([0, 0]);
    expect(tight.figures).toEqual(ample.figures);
    for (const part of [0, 1])
      expectAlike(flowsOf([structuredClone(tight.tallies[part])]), flowsOf([ample.tallies[part]]));
    expect(flowsOf(tight.tallies).youngest).toEqual(flowsOf(ample.tallies).youngest);
    expect(new Valuer(basis, { room: ROOM, cashFlows: false }).value(batch).figures).toEqual(ample.figures);
  });

  it('earlier batches change no bit of a later one, and the caches stop growing', () => {
    const used = new Valuer(basis, { room: ROOM });
    const sizes = [8, 8, 8, 8, 8, 8, 8, 70, 8, 8];
    const expanded = sizes.map((size, index) => {
      const batch = actives(size, 100 * index);
      const [warm, cold] = [used, new Valuer(basis, { room: ROOM })].map((valuer) => valuer.value(batch).tally);
      expect(flowsOf([warm]).years).toEqual(flowsOf([cold]).years);
      expect(used['held']()).toBeLessThan(2 * ROOM);
      return warm.expanded !== undefined;
    });
    expect(expanded).toEqual(sizes.map((size) => size > 8));
  });

  it("the fund's tally turns its keys into payments", () => {
    const valuer = new Valuer(basis);
    const batches = Array.from({ length: 12 }, (_, index) => valuer.value(actives(8, 100 * index)).tally);
    const [ample, tight] = [flowsOf(batches), flowsOf(batches, ROOM / 2)];
    const held = ({ tally }) =>
      tally.byKey().flatMap(([, entries]) => entries.flatMap(({ key, values }) => [...key, ...values])).length;
    expect(held(ample)).toBeGreaterThan(ROOM);
    expect(held(tight)).toBeLessThanOrEqual(ROOM / 2);
    expectAlike(tight, ample);
  });
});

it('keeps one entry for all the keys that hold NaN', () => {
  const results = new Results({ terms: [], key: [0, 0], width: 1, compute: (key) => [key[0] + key[1]] });
  const lookUp = (...key) => {
    results.key.set(key);
    const start = results.start();
    return results.values[start];
  };
  expect([lookUp(NaN, 1), lookUp(2, 1), lookUp(NaN, 1), lookUp(2, NaN)]).toEqual([NaN, 3, NaN, NaN]);
  expect(results.size).toBe(2);
});
