import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { profileOf } from '../../../src/forecast/entrants.js';
import { Projector } from '../../../src/forecast/project.js';
import { oracle } from '../../support/oracle/index.js';
import { plans, rosters } from '../../support/plans.js';
import { aged, basisOf, batchOf, expectFigures, valued } from '../../support/valuing.js';

const sum = (items, valueOf) => items.reduce((total, item, at) => total + valueOf(item, at), 0);
const range = (length) => [...new Array(length).keys()];
const CLOSE = { absolute: 1e-4, relative: 1e-9 };

function projected(basis, members, years, { experience = basis, entrants } = {}) {
  const projector = new Projector(basis, experience, years);
  projector.add(batchOf(members));
  return projector.finish(entrants);
}

function discountOf({ economy: { discount_rate: curve } }) {
  const spots = [curve].flat();
  return (t) => (1 + spots[Math.max(0, Math.min(t, spots.length) - 1)]) ** -t;
}

const forAnyFund = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(plans, rosters, async (plan, members) => check(await basisOf(plan.config), members, plan)),
    { numRuns: Number(process.env.RUNS ?? numRuns), endOnFailure: true },
  );

describe('a closed fund, over random plans', () => {
  const YEARS = 4;

  it('has the value of its remaining cash flows, and rolls forward with no gain or loss', () =>
    forAnyFund(25, (basis, members, { config, model }) => {
      const { current } = projected(basis, members, YEARS);
      const [expected, v] = [members.map((member) => oracle(model, member)), discountOf(config)];
      const of = (part, kind, t) => sum(expected, (member) => member[part][kind][t] ?? 0);
      const left = (kind, from) => sum(range(200 - from), (t) => of('values', kind, from + t)) / v(from);
      const atTimeZero = Object.keys(current[0].figures).map((name) => [name, sum(expected, (m) => m.figures[name])]);
      expectFigures(current[0].figures, Object.fromEntries(atTimeZero), CLOSE);

      current.forEach(({ figures, salaries, benefits, contributions }, t) => {
        const paid = sum(Object.values(contributions), (flow) => flow.paid);
        expectFigures(
          { ...figures, t, salaries: salaries.paid, benefits: benefits.paid, contributions: paid },
          {
            ...{ pvfb: left('benefits', t), pvfc: left('contributions', t), pv_salaries: left('salaries', t) },
            ...Object.fromEntries(
              ['salaries', 'benefits', 'contributions'].map((kind) => [kind, of('flows', kind, t)]),
            ),
          },
          CLOSE,
        );
        if (t === YEARS) return;
        const rolled = (opening, income) => ((opening + income - benefits.atStart) * v(t)) / v(t + 1);
        const byMethod = ['puc', 'tuc', 'ean_percent', 'ean_amount'].map((method) => [
          `${method}_liability`,
          rolled(figures[`${method}_liability`], figures[`${method}_normal_cost`]),
        ]);
        const income = sum(Object.values(contributions), ({ atStart }) => atStart);
        const closing = { reserve: rolled(figures.reserve, income), ...Object.fromEntries(byMethod) };
        expectFigures(current[t + 1].figures, closing, CLOSE);
      });
    }));
});

const FLAT = {
  economy: { discount_rate: 0.05, salary_growth: 0.02, indexation: 0.01 },
  mortality: { healthy: 'if(age >= 100, 1, 0.1)' },
  decrements: { death: 0, retirement: { 65: 1 } },
  methods: ['puc', 'ean-percent'],
  plan: { benefits: { pension: { exit: 'retirement', form: 'pension', amount: '0.02 * service * final_average(1)' } } },
};

const flatWith = (part, keys) => basisOf({ ...FLAT, [part]: { ...FLAT[part], ...keys } });

describe('experience', () => {
  it('of higher pay gives the liabilities of the roster that it leads to', async () => {
    const [basis, experience] = [await basisOf(FLAT), await flatWith('economy', { salary_growth: 0.06 })];
    const { current } = projected(basis, [aged(40, { service: 10, amount: 1000 })], 30, { experience });
    const { totals } = valued(basis, [aged(47, { service: 17, amount: 1000 * 1.06 ** 7 })]);
    const { pvfb, puc_liability, ean_percent_liability, ean_percent_normal_cost } = totals;
    expectFigures(current[7].figures, { pvfb, puc_liability, ean_percent_liability, ean_percent_normal_cost });
    expect(current[25].benefits.paid).toBeCloseTo(0.02 * 35 * 1000 * 1.06 ** 24, 8);
  });

  it('of higher increases raises the pensions paid, and leaves later ones as assumed', async () => {
    const [basis, experience] = [await basisOf(FLAT), await flatWith('economy', { indexation: 0.04 })];
    const members = [aged(70, { status: 'retired', amount: 100 }), aged(63, { service: 8, amount: 500 })];
    const { current } = projected(basis, members, 10, { experience });
    const pensions = [100 * 1.04 ** 6 * 0.9 ** 6, 0.02 * 10 * 510 * 1.04 ** 4 * 0.9 ** 4];
    const annuity = (age) => sum(range(101 - age), (k) => ((0.9 * 1.01) / 1.05) ** k);
    expect(current[6].benefits.paid).toBeCloseTo(pensions[0] + pensions[1], 9);
    expect(current[6].figures.pvfb).toBeCloseTo(pensions[0] * annuity(76) + pensions[1] * annuity(69), 8);
  });

  it('of increases counts them from the anniversary of a pension that starts in mid-year', async () => {
    const keys = { ...FLAT, decrements: { ...FLAT.decrements, retirement_timing: 'competing' } };
    const experience = await basisOf({ ...keys, economy: { ...FLAT.economy, indexation: 0.04 } });
    const members = [aged(65, { service: 10, amount: 500 })];
    const [assumed, real] = [undefined, experience].map(async (own) =>
      projected(await basisOf(keys), members, 5, { experience: own }),
    );
    const [one, other] = [(await assumed).current[4], (await real).current[4]];
    expect(other.figures.pvfb / one.figures.pvfb).toBeCloseTo((1.04 / 1.01) ** 3, 12);
    expect(other.benefits.paid / one.benefits.paid).toBeCloseTo((1.04 / 1.01) ** 4, 12);
  });

  it('of increases leaves alone a pension that has its own', async () => {
    const keys = { ...FLAT, plan: { in_payment: { indexation: 0.02 } } };
    const experience = await basisOf({ ...keys, economy: { ...FLAT.economy, indexation: 0.04 } });
    const { current } = projected(await basisOf(keys), [aged(70, { status: 'retired' })], 3, { experience });
    expect(current[3].benefits.paid).toBeCloseTo((1.02 * 0.9) ** 3, 12);
  });

  it('of more leavers thins the roster, which is still valued as assumed', async () => {
    const [basis, experience] = [await basisOf(FLAT), await flatWith('decrements', { withdrawal: 0.2 })];
    const { current } = projected(basis, [aged(40, { service: 10 })], 3, { experience });
    const { pvfb } = valued(basis, [aged(43, { service: 13, amount: 1.02 ** 3, count: 0.8 ** 3 })]).totals;
    expectFigures({ ...current[3].figures, ...current[3].members }, { pvfb, active: 0.8 ** 3 });
  });
});

it('counts members by status, and a leaver with two pensions once', async () => {
  const onLeaving = { exit: 'withdrawal', form: 'pension', amount: 1, start_age: 63 };
  const basis = await basisOf({
    ...FLAT,
    decrements: { death: 0, withdrawal: { 60: 0.5 }, disability: { 61: 1 }, exit_timing: 'end-of-year' },
    family: { married: 0.8 },
    plan: {
      benefits: {
        bridge: { ...onLeaving, term: 1 },
        deferred: onLeaving,
        ill: { exit: 'disability', form: 'pension', amount: 1, reversion: 0.5 },
      },
    },
  });
  const members = [aged(60, { count: 100 }), aged(70, { status: 'beneficiary', count: 10 })];
  const counts = projected(basis, members, 5).current.map((year) => year.members);
  expect(counts[0]).toEqual({ active: 100, deferred: 0, retired: 0, disabled: 0, beneficiary: 10 });
  expectFigures(counts[1], { active: 50, deferred: 50, retired: 0, disabled: 0, beneficiary: 9 });
  expectFigures(counts[2], { active: 0, deferred: 45, retired: 0, disabled: 50, beneficiary: 8.1 });
  const widowed = 50 * 0.8 * (1 - 0.9 ** 3) * 0.9 ** 3;
  expectFigures(counts[5], {
    ...{ deferred: 0, retired: 50 * 0.9 ** 4, disabled: 50 * 0.9 ** 3 },
    beneficiary: 10 * 0.9 ** 5 + widowed,
  });
});

describe('new entrants', () => {
  const replacing = (profile, payGrowth = 0) => ({ profile, payGrowth, headcount: (_, today) => today });

  // Winklevoss, Pension Mathematics, chapter 4.
  it('F9: fill the population of an open group', async () => {
    const withdrawal = { 20: 1 / 4, 21: 1 / 3, 22: 1 / 2, 23: 1 };
    const basis = await basisOf({ ...FLAT, decrements: { death: 0, withdrawal } });
    const totals = [100, 175, 225, 250, 250];
    const entrants = { profile: [aged(20)], payGrowth: 0, headcount: (t) => totals[t] };
    const { current, future, intakes } = projected(basis, [aged(20, { count: 100 })], 4, { entrants });
    expectFigures(
      intakes.map(({ count }) => count),
      [100, 100, 100, 100],
    );
    expectFigures(
      totals.map((_, t) => current[t].members.active + future[t].members.active),
      totals,
    );
  });

  it('F9: make a stationary fund, in which normal cost + d × liability = benefits', async () => {
    const basis = await basisOf({
      ...FLAT,
      methods: ['puc', 'tuc', 'ean-percent', 'ean-amount'],
      mortality: { healthy: 'if(age >= 72, 1, 0.1)' },
      decrements: { death: 0.1, withdrawal: 0.35, retirement: { 65: 1 }, exit_timing: 'start-of-year' },
    });
    const profile = [aged(60, { amount: 1000 })];
    const { future } = projected(basis, [aged(62, { count: 50 })], 150, { entrants: replacing(profile) });
    const { figures, benefits, members } = future[150];
    expect(members.active).toBeCloseTo(50, 9);
    expect(benefits.paid).toBeGreaterThan(100);
    for (const method of ['puc', 'tuc', 'ean_percent', 'ean_amount'])
      expect(figures[`${method}_normal_cost`] + (0.05 / 1.05) * figures[`${method}_liability`]).toBeCloseTo(
        benefits.paid,
        6,
      );
  });

  it('are valued on the basis of their own year, with a higher starting pay and an empty account', async () => {
    const keys = (year) => ({
      ...FLAT,
      valuation_date: `${year}-12-31`,
      mortality: { healthy: { table: 'rp-2000-combined-male', improvement: 0.02, base_year: 2000 } },
      plan: {
        accounts: { savings: { opening: 'paid_in', credit: '0.1 * min(salary, 1100)', interest: 0.03 } },
        benefits: { pension: { exit: 'retirement', form: 'pension', amount: 'savings / 10' } },
      },
    });
    const [leaver, entrant] = [aged(63, { numbers: { paid_in: 5 } }), aged(50, { numbers: { paid_in: 700 } })];
    const entrants = replacing([{ ...entrant, amount: 1000 }], 0.02);
    const { future } = projected(await basisOf(keys(2025)), [leaver], 4, { entrants });
    const later = valued(await basisOf(keys(2028)), [aged(50, { amount: 1000 * 1.02 ** 3, numbers: { paid_in: 0 } })]);
    expect(future[2].figures.pvfb).toBe(0);
    expectFigures(future[3].figures, { pvfb: later.totals.pvfb, puc_normal_cost: later.totals.puc_normal_cost });
  });

  it('meet the rules of their own dates', async () => {
    const amount = 'if(hired <= date(2027, 6, 30), 100, 10) + year - 2026 + t';
    const basis = await basisOf({
      ...FLAT,
      plan: { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount } } },
    });
    const entrant = aged(64, { numbers: { hired: 0 }, dates: ['hired'] });
    const { future } = projected(basis, [{ ...entrant, ageMonths: 12 * 65 }], 4, { entrants: replacing([entrant]) });
    expectFigures(
      [future[1].figures.pvfb, future[3].figures.pvfb, future[4].benefits.paid],
      [104 / 1.05, 18 / 1.05, 18],
    );
  });

  it('come from recent hires as they were at hire, in fewer rows if they are many', () => {
    const hires = range(1200).map((at) =>
      aged(32, { service: 2, amount: 1000 + at / 10, numbers: { tier: at % 2, hired: -2 }, dates: ['hired'] }),
    );
    const profile = profileOf(hires, 'last-birthday');
    expect(
      profile.map(({ ageMonths, service, count, numbers }) => ({ ageMonths, service, count, ...numbers })),
    ).toEqual([0, 1].map((tier) => ({ ageMonths: 360, service: 0, count: 0.5, tier, hired: 0 })));
    expect(sum(profile, ({ amount, count }) => amount * count)).toBeCloseTo(1059.95, 9);
  });
});
