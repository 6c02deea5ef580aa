import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LiabilitySpreader, LIMITS } from '../../../../src/forecast/risk/liability-spread.js';
import { MemberFates } from '../../../../src/forecast/risk/member-fates.js';
import { cumulantsOf } from '../../../../src/forecast/risk/statistics.js';
import { Method } from '../../../../src/model/method.js';
import { plans, rosters } from '../../../support/plans.js';
import { coveringMembers } from '../../../support/random-plans/covering.js';
import { aged, basisOf, batchOf, valued } from '../../../support/valuing.js';

const STEPS = [2, 3, 5, 7, 11].map(Math.sqrt);

/** A life's values on points that fill the cube evenly, so that their mean is far closer than that of random ones. */
function evenDraws(method, member, length) {
  const life = new MemberFates(method).lifeOf(member);
  return Float64Array.from({ length }, (_, draw) => {
    let axis = 0;
    return life(() => ((draw + 0.5) * STEPS[axis++]) % 1);
  });
}

function spreadOf(basis, batches, { seed = 1, ...limits } = {}) {
  const spreader = new LiabilitySpreader(basis, seed, { ...LIMITS, ...limits });
  for (const members of batches) spreader.add(batchOf(members));
  return spreader.finish();
}

const expectNear = (actual, expected, within) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(within);
const retired = (fields) => aged(65, { status: 'retired', ...fields });

describe('the mean of a life is its pvfb', () => {
  const DRAWS = Number(process.env.DRAWS ?? 20_000);

  function expectMean(method, member, pvfb) {
    const draws = evenDraws(method, member, DRAWS);
    const { mean, variance } = cumulantsOf(draws);
    const largest = draws.reduce((one, other) => Math.max(one, other));
    // An exit that is too rare to be drawn may be worth many years of pay.
    const unseen = (3 * Math.max(largest, 100 * member.amount)) / DRAWS;
    expectNear(mean, pvfb / member.count, 1.5 * Math.sqrt(variance / DRAWS) + unseen);
  }

  it('over random plans', () =>
    fc.assert(
      fc.asyncProperty(plans, rosters, async ({ config }, members) => {
        const basis = await basisOf(config);
        const [method, figures] = [new Method(basis), valued(basis, members).members];
        members.forEach((member, row) => expectMean(method, member, figures[row].pvfb));
      }),
      { numRuns: Number(process.env.RUNS ?? 30), endOnFailure: true },
    ));

  // With one exit and one life, the draws are close enough to show a payment that is in the wrong month.
  it.each(['due', 'immediate'])('of an indexed pension from mid-year, %s, with a death grant', async (timing) => {
    const terms = { exit: 'withdrawal', form: 'pension', amount: 1, indexation: 0.1, guarantee: 3, death_grant: 50 };
    const basis = await basisOf({
      payments: { per_year: 12, frequency: 12, timing },
      decrements: { death: 0, withdrawal: 1, retirement: 0, final_age: 100, exit_timing: 'mid-year' },
      plan: { benefits: { terms } },
    });
    const { pvfb } = valued(basis, [aged(85)]).totals;
    expect(pvfb).toBeGreaterThan(50);
    const life = new MemberFates(new Method(basis)).lifeOf(aged(85));
    const draws = Float64Array.from({ length: DRAWS }, (_, draw) => life(() => (draw + 0.5) / DRAWS));
    expectNear(cumulantsOf(draws).mean, pvfb, 2e-5 * pvfb);
  });

  it('under every key of a plan', async () => {
    for (const { config, member, figures } of coveringMembers())
      expectMean(new Method(await basisOf(config)), member, figures.pvfb);
  });
});

describe('the benefits of one exit', () => {
  const pension = (amount, more) => ({ exit: 'retirement', form: 'pension', amount, ...more });
  const lumpSum = (amount, more) => ({ exit: 'retirement', form: 'lump-sum', amount, ...more });
  const drawsUnder = async (benefits, keys) => {
    const basis = await basisOf({ decrements: { retirement: 1 }, plan: { benefits }, ...keys });
    return evenDraws(new Method(basis), aged(65), 20_000);
  };
  const shares = (draws) => {
    const counts = {};
    for (const value of draws) counts[value.toFixed(2) * 1] = (counts[value.toFixed(2) * 1] ?? 0) + 1;
    return Object.fromEntries(Object.entries(counts).map(([value, n]) => [value, (n / draws.length).toFixed(2) * 1]));
  };

  it('are paid on the same life', async () => {
    const { variance } = cumulantsOf(await drawsUnder({ one: pension(0.5), other: pension(0.5) }));
    expectNear(Math.sqrt(variance), 3.9583876, 0.005);
  });

  it('are alternatives where their shares fit in 1', async () => {
    const draws = await drawsUnder({ a: lumpSum(1, { share: 0.5 }), b: lumpSum(10), c: lumpSum(100, { share: 0.5 }) });
    expect(shares(draws)).toEqual({ 11: 0.5, 110: 0.5 });
  });

  it('go to the same people where they have one share and do not fit', async () => {
    const benefits = { a: lumpSum(1, { share: 0.3 }), b: lumpSum(10, { share: 0.7 }), c: lumpSum(100, { share: 0.3 }) };
    expect(shares(await drawsUnder(benefits))).toEqual({ 10: 0.7, 101: 0.3 });
  });

  it("are a survivor's pension with a family, and its rival without", async () => {
    const benefits = {
      survivor: { exit: 'death', form: 'survivor-pension', amount: 100, term: 1, choice: 'death' },
      refund: lumpSum(7, { exit: 'death', choice: 'death' }),
    };
    const keys = { decrements: { death: 1, exit_timing: 'start-of-year' }, family: { married: 0.6 } };
    expect(shares(await drawsUnder(benefits, keys))).toEqual({ 7: 0.4, 100: 0.6 });
  });

  it('ask for no rate of a spouse that there cannot be', async () => {
    const benefits = { survivor: { exit: 'death', form: 'survivor-pension', amount: 100 } };
    const mortality = { healthy: 'at-2000-basic-male', spouse: 'age / 50' };
    const keys = { decrements: { death: 1 }, family: { married: 0 }, mortality };
    expect(shares(await drawsUnder(benefits, keys))).toEqual({ 0: 1 });
  });
});

describe('F8: annuities-due of 1 at 65, on AT-2000 at 5%', () => {
  const [MEAN, DEVIATION] = [12.2780146, 3.9583876];
  const SMALL = { simulatedDraws: 2_000_000, otherDraws: 200_000 };

  it.each([
    [100, 'simulation', [1161.7, 1228.4, 1291.9, 1326.3]],
    [1000, 'moments', [12_071.1, 12_278.6, 12_482.9, 12_597.1]],
  ])('a row of %i is so many lives, by %s', async (count, method, points) => {
    const spread = spreadOf(await basisOf({}), [[retired({ count })]], { ...SMALL, simulatedLives: 100 });
    const deviation = DEVIATION * Math.sqrt(count);
    expect(spread).toMatchObject({ method, lives: count, simulatedLives: 100 });
    expectNear(spread.pvfb, MEAN * count, 1e-7 * count);
    expectNear(spread.mean, MEAN * count, 0.02 * deviation);
    expectNear(spread.standardDeviation, deviation, 0.015 * deviation);
    // Three standard errors of each point.
    [0.045, 0.03, 0.045, 0.1].forEach((within, at) => expectNear(spread.points[at], points[at], within * deviation));
  });

  it('has the skew of the exact points from the cumulants alone', async () => {
    const { points } = spreadOf(await basisOf({}), [[retired({ count: 100 })]], { ...SMALL, simulatedLives: 0 });
    // The normal's last point is 1,329.8.
    [1161.7, 1228.4, 1291.9, 1326.3].forEach((point, at) => expectNear(points[at], point, 1.2));
  });

  // Each table has three ages at death, and the first two moments of the sample's insurance.
  it.each([
    {
      name: '5.6',
      count: 100,
      amount: 1,
      frequency: 1,
      rate: 0.05,
      first: 0.45,
      second: 0.22,
      z: 1.645,
      fund: 1200.69,
    },
    {
      name: '6.4',
      count: 200,
      amount: 15,
      frequency: 12,
      rate: 0.06,
      first: 0.4075,
      second: 0.2105,
      z: 1.282,
      fund: 1893.91 * 200,
    },
  ])('SOA sample $name', async ({ count, amount, frequency, rate, first, second, z, fund }) => {
    const moment = (year, power) => {
      const ends = Array.from({ length: frequency }, (_, part) => year + (part + 1) / frequency);
      return ends.reduce((total, end) => total + (1 + rate) ** (-power * end) / frequency, 0);
    };
    // The chances of dying in years 5, 18 and 40 that give those moments.
    const [[a, b, c], [d, e, f]] = [1, 2].map((power) => [5, 18, 40].map((year) => moment(year, power)));
    const determinant = (a - c) * (e - f) - (b - c) * (d - f);
    const early = ((first - c) * (e - f) - (b - c) * (second - f)) / determinant;
    const middle = ((a - c) * (second - f) - (first - c) * (d - f)) / determinant;
    const basis = await basisOf({
      economy: { discount_rate: rate },
      payments: { per_year: frequency, frequency },
      mortality: { healthy: `if(age == 70, ${early}, if(age == 83, ${middle / (1 - early)}, if(age >= 105, 1, 0)))` },
    });
    const spread = spreadOf(basis, [[retired({ count, amount })]], { ...SMALL, simulatedLives: 0 });
    expectNear(spread.mean + z * spread.standardDeviation, fund, 2e-4 * fund);
  });
});

describe('a fund', () => {
  const QUICK = { simulatedLives: 20, simulatedDraws: 200_000, otherDraws: 100_000, trials: 20_000 };
  const amounts = Array.from({ length: 3000 }, (_, row) => 1 + (row % 40) ** 2 / 100);
  const members = amounts.map((amount) => retired({ amount }));

  it('that is large is scaled up from a sample', async () => {
    const spread = spreadOf(await basisOf({}), [members], { ...QUICK, rows: 400 });
    const deviation = 3.9583876 * Math.hypot(...amounts);
    expect(spread).toMatchObject({ method: 'sample', lives: 3000, rowsDrawn: 400 });
    expectNear(spread.mean, 12.2780146 * amounts.reduce((one, other) => one + other), 0.01);
    expectNear(spread.standardDeviation, deviation, 0.05 * deviation);
  });

  it('has the same spread wherever its batches are cut, and another with another seed', async () => {
    const [basis, limits] = [await basisOf({}), { ...QUICK, rows: 50, otherDraws: 5000 }];
    const whole = spreadOf(basis, [members], limits);
    expect(spreadOf(basis, [members.slice(0, 77), members.slice(77)], limits)).toEqual(whole);
    expect(spreadOf(basis, [members], { ...limits, seed: 2 }).points).not.toEqual(whole.points);
  });

  it('that one pension outweighs keeps the shape of that life', async () => {
    const basis = await basisOf({ mortality: { healthy: 'if(age == 65, 0.1, 1)' } });
    const { points } = spreadOf(basis, [[...members, retired({ amount: 1e9 })]], { ...QUICK, rows: 50 });
    [1e9, 1e9 + 1e9 / 1.05, 1e9 + 1e9 / 1.05, 1e9 + 1e9 / 1.05].forEach((point, at) =>
      expectNear(points[at], point, 1e5),
    );
  });

  it('with no benefits has no spread', async () => {
    const spread = spreadOf(await basisOf({}), [[aged(40)]], QUICK);
    expect(spread).toMatchObject({ lives: 1, mean: 0, standardDeviation: 0, points: [0, 0, 0, 0] });
  });
});
