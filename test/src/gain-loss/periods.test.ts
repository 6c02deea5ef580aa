import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elapsedTo, estimate, listed, monthEnd, monthsOn, reconciled, visibleLosses } from '../../support/census.js';
import { oracle } from '../../support/oracle/index.js';
import { randomPlans, rosters } from '../../support/plans.js';
import { basisOf, expectFigures } from '../../support/valuing.js';

const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);
const lines = ({ movement }) => ({ ...movement, ...movement.losses });

function expectLosses(found, losses) {
  expect(Object.keys(visibleLosses(found)).sort()).toEqual(Object.keys(losses).sort());
  expectFigures(found.movement.losses, losses);
}

/** A sum for each year of service, at 60, with no exit before. */
const cashAt60 = (amount, economy = {}, more = {}) => ({
  economy: { discount_rate: 0.05, ...economy },
  decrements: { death: 0, retirement: { '60+': 1 } },
  plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount, ...more } } },
});
const worker = listed('w', 50, { service: 10, amount: 1000 });

it('leaves nothing unexplained in a random period, with inflation or an amendment', async () => {
  const period = fc.record({
    months: fc.oneof(fc.constant(24), fc.constant(12), fc.integer({ min: 1, max: 23 })),
    inflation: fc.constantFrom(0, 0.07),
    amendedAt: fc.option(fc.constantFrom(0, 0.3, 0.5), { nil: undefined, freq: 2 }),
    measure: fc.constantFrom('puc', 'tuc', 'ean-percent', 'ean-amount', 'reserve', 'reserve'),
    fates: fc.array(fc.constantFrom('same', 'same', 'gone', 'retired', 'deferred'), { minLength: 6, maxLength: 6 }),
  });
  await fc.assert(
    fc.asyncProperty(randomPlans(), randomPlans(), rosters, period, async (first, second, members, given) => {
      const { months, inflation, amendedAt, measure, fates } = given;
      const before = members.map((member, at) => listed(String(at), 0, member));
      const after = before.flatMap((member, at) =>
        fates[at] === 'gone'
          ? []
          : monthsOn(member, months, fates[at] === 'same' ? { amount: 1.1 * member.amount } : { status: fates[at] }),
      );
      const changes = { ...second.config, valuation_date: monthEnd(months) };
      const amended = amendedAt === undefined ? undefined : elapsedTo(Math.floor(amendedAt * months));
      const options = { changes, months, measure, inflation, amended };
      const found = await reconciled(first.config, before, after, options);

      const traced = before.map((member) => oracle(first.model, member));
      const scale = total(traced, ({ figures }) => figures.pvfb + figures.pvfc) + Math.abs(found.movement.closing);
      const isPlain = months === 24 && !inflation && !amended && found.movement.terminalCost === 0;
      const benefits = total(traced, ({ flows }) => (flows.benefits[0] ?? 0) + (flows.benefits[1] ?? 0));
      expectFigures(lines(found), { unexplained: 0, ...(isPlain && { benefits }) }, { absolute: 1e-6 + 1e-10 * scale });
      expect(Object.values(found.movement.losses).filter((loss) => !Number.isFinite(loss))).toEqual([]);
    }),
    { numRuns: 12 },
  );
});

describe('a period that goes as assumed', () => {
  const q = (age) => Math.min(1, 0.0002 * 1.08 ** age);
  const keys = {
    economy: { discount_rate: 0.06, salary_growth: 0.03, indexation: 0.02 },
    payments: { per_year: 13 },
    mortality: { healthy: 'min(1, 0.0002 * 1.08 ^ age)' },
    decrements: { withdrawal: 0.05, retirement: { '58+': 0.25 }, retirement_timing: 'competing', conversion: 'none' },
    plan: {
      benefits: {
        pension: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary' },
        refund: { exit: 'withdrawal', form: 'lump-sum', amount: '0.5 * service * salary' },
      },
      contributions: {
        member: { base: 'salary', amount: '0.1 * salary' },
        levy: { base: 'pension', amount: '0.05 * benefit' },
      },
    },
  };
  // One birthday in each month, and rows that stand for many, so that each fate can have its share of them.
  const before = Array.from({ length: 12 * 40 }, (_, at) => {
    const [ageMonths, count] = [12 * 40 + 6 + at, 1000];
    const own = ageMonths < 12 * 64 + 6 ? { service: ageMonths / 12 - 30 } : { status: 'retired' };
    return listed(String(at), 0, { ageMonths, count, amount: 1000, ...own });
  });

  /** Month by month, each year's rates evenly over it. Retirees are pooled at their mean pension. */
  function lived(member, months) {
    const age = Math.floor((member.ageMonths + 6) / 12);
    const isActive = member.status === 'active';
    let [stays, retired, pensions, paid, atStart] = [1, 0, 0, 0, 1];
    for (let month = 0; month < months; month++) {
      const [year, time] = [Math.floor(month / 12), (month + 0.5) / 12];
      if (month % 12 === 0) atStart = stays;
      const [withdraw, retire] = isActive ? [0.05, age + year >= 58 ? 0.25 : 0] : [0, 0];
      const earned = (member.service + time) * 1000 * 1.03 ** year;
      paid +=
        (13 / 12) * (isActive ? pensions : stays * 1000 * 1.02 ** year) + (atStart * withdraw * 0.5 * earned) / 12;
      stays -= (atStart * (q(age + year) + withdraw + retire)) / 12;
      retired = (retired + (atStart * retire) / 12) * (1 - q(age + year) / 12);
      pensions = (pensions + (atStart * retire * 0.02 * earned) / 12) * (1 - q(age + year) / 12) * 1.02 ** (1 / 12);
    }
    const amount = 1000 * (isActive ? 1.03 : 1.02) ** (months / 12);
    const rows = [monthsOn(member, months, { count: 1000 * stays, amount })];
    if (retired > 0)
      rows.push(monthsOn(member, months, { status: 'retired', count: 1000 * retired, amount: pensions / retired }));
    return { rows, paid: 1000 * paid };
  }

  it.each([
    [1, 'puc'],
    [3, 'puc'],
    [6, 'reserve'],
    [9, 'ean-percent'],
    [15, 'puc'],
    [21, 'reserve'],
  ])('shows no material loss over %i months, under %s', async (months, measure) => {
    const lives = before.map((member) => lived(member, months));
    const after = lives.flatMap(({ rows }) => rows);
    const { movement, queries } = await reconciled(keys, before, after, { months, measure });
    // A roster does not tell why someone is gone, nor that they retired first.
    const { death, withdrawal, retirement, ...others } = movement.losses;
    for (const [source, loss] of Object.entries({ ...others, exits: death + withdrawal + retirement }))
      expect(Math.abs(loss / movement.opening), source).toBeLessThan(0.0005);
    expect(Math.abs(retirement / movement.opening)).toBeLessThan(0.002);
    expectFigures(movement, { benefits: total(lives, ({ paid }) => paid) }, { relative: 0.005 });
    expect(new Set(queries.map(({ kind }) => kind))).toEqual(new Set(['presumed_exit', 'presumed_death']));
  });

  it('has the service cost and interest of each of two years', async () => {
    const plan = cashAt60('service * salary', { salary_growth: 0.03 });
    const found = await reconciled(plan, [worker], [monthsOn(worker, 24, { amount: 1060.9 })], { months: 24 });
    const unit = 1000 * 1.03 ** 10 * 1.05 ** -10;
    expectFigures(found.movement, { opening: 10 * unit, normalCost: 2 * unit, interest: 12 * unit * 0.1025 });
    expectLosses(found, {});
  });

  it('keeps the rounding of an age out of the other sources', async () => {
    const sooner = { ...worker, id: 'sooner', ageMonths: 12 * 50 + 4 };
    const members = [];
    const after = [monthsOn(worker, 3), monthsOn(sooner, 3)];
    const onMembers = (batch) => members.push(...batch);
    await reconciled(cashAt60('100 * service'), [worker, sooner], after, { months: 3, onMembers });
    [10, 9].forEach((wait, at) =>
      expectLosses({ movement: members[at] }, { part_year: 1025 * (1.05 ** -wait - 1.05 ** -9.75) }),
    );
  });

  it('takes ages and service in whole years as rounded, and not as changes of data', async () => {
    const after = [{ ...worker, ageMonths: 12 * 51, service: 11 }];
    const found = await reconciled(cashAt60('100 * service'), [worker], after, { months: 6 });
    expectLosses(found, { part_year: 1100 * 1.05 ** -9 - 1050 * 1.05 ** -9.5 });
    expect(found.queries).toEqual([]);
  });

  it('expects whoever is sure to retire at once to do so, however short it is', async () => {
    const found = await reconciled(cashAt60('100 * service'), [{ ...worker, ageMonths: 12 * 60 }], [], { months: 3 });
    expectFigures(found.movement, { opening: 1000, benefits: 1000, interest: 0 });
    expectLosses(found, {});
  });
});

describe('interest under a curve', () => {
  const curve = [0.02, 0.04, 0.06];
  const keys = { economy: { discount_rate: curve }, mortality: { healthy: 'if(age >= 110, 1, 0)' } };
  const pensioner = listed('p', 70, { status: 'retired', amount: 100, endAge: 74 });
  const values = curve.map((rate, at) => 100 * (1 + rate) ** -(at + 1));

  it('is at the one rate that gives the same liability, and keeps that at the one-year rate', async () => {
    const { period, movement } = await reconciled(keys, [pensioner], [monthsOn(pensioner, 12)]);
    const rest = total(values, Number);
    expect(total([1, 2, 3], (time) => 100 * (1 + period.rate) ** -time)).toBeCloseTo(rest, 9);
    expectFigures(movement, { interest: 0.02 * rest, curveInterest: (period.rate - 0.02) * rest });
  });

  it("is at each payment's own rate on request", async () => {
    const { movement } = await reconciled(keys, [pensioner], [monthsOn(pensioner, 12)], { interest: 'spot' });
    expect(movement.interest + movement.curveInterest).toBeCloseTo(
      total([0, 1, 2], (at) => values[at] * curve[at]),
      9,
    );
  });

  it.each([3, 15])('leaves little to the steps of the curve over %i months', async (months) => {
    const plan = cashAt60('100 * service', { discount_rate: [0.02, 0.04, 0.05, 0.06, 0.07] });
    const members = Array.from({ length: 12 }, (_, at) => ({ ...worker, id: `${at}`, ageMonths: 12 * 57 - 6 + at }));
    const later = members.map((member) => monthsOn(member, months));
    const { movement } = await reconciled(plan, members, later, { months });
    const growth = months === 3 ? 1.02 ** 0.25 : 1.02 * (1.04 ** 2 / 1.02) ** 0.25;
    expect(movement.interest).toBeCloseTo((movement.opening + movement.normalCost) * (growth - 1), 6);
    // Rounding spreads one payment over three terms, and the forward rate of this curve rises two points a year.
    expect(Math.abs(movement.losses.part_year / movement.opening)).toBeLessThan(0.005);
  });

  it('weighs only the payments that past service has earned', async () => {
    const plan = cashAt60('100 * service', { discount_rate: curve });
    const members = [listed('old', 59, { service: 10 }), listed('new', 40)];
    const { period } = await reconciled(
      plan,
      members,
      members.map((member) => monthsOn(member, 12)),
    );
    expect(period.rate).toBeCloseTo(0.02, 12);
  });
});

describe('a basis in real terms', () => {
  const capped = (ceiling) => cashAt60(`service * min(salary, ${ceiling})`, { salary_growth: 0.02 });
  const unit = 1100 * 1.05 ** -10;

  it('takes rises with prices, and a ceiling that follows them, as no loss', async () => {
    const after = [monthsOn(worker, 12, { amount: 1020 * 1.04 })];
    const found = await reconciled(capped(1100), [worker], after, { inflation: 0.04, changes: capped(1144) });
    expectLosses(found, {});
    expectFigures({ ...found.period, ...found.movement }, { rate: 0.092, interest: 11 * unit * 0.092 });
  });

  it('takes a ceiling that stood still as experience, and not as an amendment', async () => {
    const after = [monthsOn(worker, 12, { amount: 1020 * 1.04 })];
    const found = await reconciled(capped(1100), [worker], after, { inflation: 0.04 });
    expectLosses(found, { recalculation: -11 * unit * 1.05 * 0.04 });
  });

  it('finds what a pension rose by beyond prices', async () => {
    const keys = {
      mortality: { healthy: 'if(age >= 110, 1, 0)' },
      payments: { per_year: 1, frequency: 1, timing: 'immediate' },
    };
    const pensioner = listed('p', 70, { status: 'retired', amount: 100, endAge: 72 });
    const found = await reconciled(keys, [pensioner], [monthsOn(pensioner, 12, { amount: 110 })], { inflation: 0.04 });
    expectFigures(found.movement, { benefits: 104 });
    expectLosses(found, { pension_increases: 6 / 1.05 });
  });

  it('tells a column of money from one of years, and says so', async () => {
    const member = { ...worker, numbers: { bonus: 500, years: 3 } };
    const after = [monthsOn(member, 12, { amount: 1040, numbers: { bonus: 520 } })];
    const found = await reconciled(cashAt60('(service + years) * (salary + bonus)'), [member], after, {
      inflation: 0.04,
    });
    expectLosses(found, {});
    expect(found.queries).toEqual([{ id: '', kind: 'inflated_column', new: 'bonus' }]);
  });
});

describe('an amendment within the period', () => {
  const [old, raised] = ['100 * service', '120 * service'].map((amount) => cashAt60(amount));
  const after = [monthsOn(worker, 12)];

  it('costs what it adds at its date, before the assumptions change, and the year is on its terms', async () => {
    const changes = cashAt60('120 * service', { discount_rate: 0.04 });
    const found = await reconciled(old, [worker], after, { changes, amended: elapsedTo(0) });
    const v = 1.05 ** -10;
    expectFigures(found.movement, { normalCost: 120 * v, interest: 1320 * v * 0.05 });
    expectLosses(found, { plan_changes: 200 * v, financial_assumptions: 1320 * (1.04 ** -9 - 1.05 ** -9) });
  });

  it('has the first year of two on the old terms', async () => {
    const options = { changes: raised, months: 24, amended: elapsedTo(12) };
    const found = await reconciled(old, [worker], [monthsOn(worker, 24)], options);
    expectFigures(found.movement, { normalCost: 220 * 1.05 ** -10 });
    expectLosses(found, { plan_changes: 220 * 1.05 ** -9 });
  });

  it('has half a year on each plan', async () => {
    const members = Array.from({ length: 12 }, (_, at) => ({ ...worker, id: `${at}`, ageMonths: 12 * 50 - 6 + at }));
    const later = members.map((member) => monthsOn(member, 12));
    const { movement } = await reconciled(old, members, later, { changes: raised, amended: elapsedTo(6) });
    const expected = { normalCost: 12 * 110 * 1.05 ** -10, plan_changes: 12 * 210 * 1.05 ** -9.5, after_amendment: 0 };
    expectFigures(lines({ movement }), expected, { absolute: 1 });
  });

  it('is measured in the prices of its date', async () => {
    const changes = cashAt60('132 * service');
    const found = await reconciled(old, [worker], after, { changes, inflation: 0.1, amended: elapsedTo(0) });
    expectLosses(found, { plan_changes: 200 * 1.05 ** -10 });
  });

  it('reads a column that only the later roster has', async () => {
    const changes = cashAt60('100 * service * grade');
    const graded = [monthsOn(worker, 12, { numbers: { grade: 1.2 } })];
    const found = await reconciled(old, [worker], graded, { changes, amended: elapsedTo(0) });
    expectLosses(found, { plan_changes: 200 * 1.05 ** -10 });
  });

  it('leaves an exit that was not expected to experience', async () => {
    const found = await reconciled(old, [worker], [], { changes: raised, amended: elapsedTo(0) });
    const v = 1.05 ** -9;
    expectLosses(found, { plan_changes: (200 * v) / 1.05, withdrawal: -1100 * v, after_amendment: -220 * v });
  });

  it('is queried if the plan did not change', async () => {
    const found = await reconciled(old, [worker], after, { amended: elapsedTo(6) });
    expectLosses(found, {});
    expect(found.queries).toEqual([{ id: '', kind: 'no_amendment' }]);
  });
});

describe('a change of approximation', () => {
  const keys = {
    payments: { per_year: 12 },
    decrements: { withdrawal: 0.05, disability: 0.02, retirement: { '60+': 1 } },
    plan: { benefits: { all: { exit: ['retirement', 'disability'], form: 'pension', amount: 'service' } } },
  };
  const member = { ...worker, ageMonths: 12 * 50 + 8 };

  it.each([
    [{ payments: { per_year: 12, method: 'woolhouse' } }, 'method_changes'],
    [{ payments: { per_year: 12, frequency: 1 } }, 'plan_changes'],
    [{ payments: { per_year: 12, timing: 'immediate' } }, 'plan_changes'],
    [{ ages: 'last-birthday' }, 'demographic_assumptions'],
    [{ decrements: { ...keys.decrements, exit_timing: 'end-of-year' } }, 'demographic_assumptions'],
    [{ decrements: { ...keys.decrements, conversion: 'none' } }, 'demographic_assumptions'],
    [{ economy: { discount_rate: 0.05, discount_at: 'year-end' } }, 'financial_assumptions'],
  ])('%j goes to %s', async (changes, source) => {
    const found = await reconciled(keys, [member], [member], { changes, months: 0 });
    expectLosses(found, { [source]: found.movement.closing - found.movement.opening });
  });
});

it('under the reserve, puts an exempt band that a new pension outgrows under recalculation alone', async () => {
  const keys = {
    ...cashAt60(1000, { discount_rate: 0, indexation: 0.1 }),
    mortality: { healthy: 'if(age >= 62, 1, 0)' },
    plan: {
      benefits: { pension: { exit: 'retirement', form: 'pension', amount: 1000 } },
      contributions: { levy: { base: 'pension', amount: '0.1 * max(0, benefit - 600)' } },
    },
  };
  const member = { ...worker, ageMonths: 12 * 60 };
  const after = [monthsOn(member, 12, { status: 'retired', amount: 1100 })];
  const found = await reconciled(keys, [member], after, { measure: 'reserve' });
  // 40 was to rise to 44, and is now 50. It is paid at 61, and at 62 with another rise.
  expectLosses(found, { recalculation: -6 * 2.1 });
});

describe('an estimate', () => {
  const estimated = async (keys, members, months, options = {}) =>
    estimate(
      { basis: await basisOf(keys), members, rejected: new Set() },
      { measure: 'puc', elapsed: elapsedTo(months), ...options },
    );

  it('values the service until then at the new rate', async () => {
    const found = await estimated(cashAt60('100 * service'), [worker], 9, { discountRate: 0.07 });
    expectFigures(found.movement, { normalCost: 75 * 1.05 ** -10, closing: 1075 * 1.07 ** -9.25 });
    expectLosses(found, { financial_assumptions: 1075 * (1.07 ** -9.25 - 1.05 ** -9.25) });
  });

  it('values the payments that are left, with inflation', async () => {
    const pensioner = listed('p', 70, { status: 'retired', amount: 100, endAge: 74, count: 3 });
    const keys = { mortality: { healthy: 'if(age >= 110, 1, 0.1)' } };
    const { movement } = await estimated(keys, [pensioner], 24, { discountRate: 0.03, inflation: 0.21 });
    expectFigures(movement, { benefits: 300 * (1 + 0.9 * 1.1), closing: 300 * 1.21 * (0.81 + 0.729 / 1.03) });
  });
});
