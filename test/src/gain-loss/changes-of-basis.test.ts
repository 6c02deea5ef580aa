import { describe, expect, it } from 'vitest';
import { aYearOn, listed, PENSION_PLAN, reconciled, visibleLosses } from '../../support/census.js';
import { expectFigures } from '../../support/valuing.js';

const WORKER = listed('1', 45, { service: 20, amount: 50_000 });
const RETIRED = listed('9', 74, { status: 'retired', sex: 'F', amount: 1000 });
const CENT = { absolute: 0.006 };

const atOneDate = (keys, changes, before = [WORKER], after = before) =>
  reconciled(keys, before, after, { changes: { ...changes, valuation_date: '2025-12-31' } });

function expectOnly(result, losses) {
  expect(Object.keys(visibleLosses(result))).toEqual(Object.keys(losses));
  expectFigures(result.movement.losses, losses, CENT);
}

describe('a change of eligibility', () => {
  // The worker has earned 20,000, which is paid on retiring if he is eligible by then.
  const earned = (age, rate = 0.05) => 20_000 / (1 + rate) ** (age - 45);
  const plan = (decrements, terms, define?) => ({
    decrements: { death: 0, ...decrements },
    plan: { define, benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount: '1000 * service', ...terms } } },
  });
  const WRITINGS = {
    'a name': (nra) => plan({ retirement: 'if(age >= nra, 1, 0)' }, { when: 'age >= nra' }, { nra }),
    'a named condition': (nra) =>
      plan({ retirement: { rate: 1, when: 'due' } }, { when: 'due' }, { due: `age >= ${nra}` }),
    'a name within a name': (nra) =>
      plan({ retirement: 'if(due, 1, 0)' }, { when: 'age >= nra' }, { nra, due: 'age >= nra' }),
    numbers: (nra) => plan({ retirement: `if(age < ${nra}, 0, 1)` }, { when: `age >= ${nra}` }),
    'a map of ages': (nra) => plan({ retirement: { [`${nra}+`]: 1 } }, { when: `age >= ${nra}` }),
    'a rate by sex': (nra) =>
      plan(
        { retirement: { male: { [`${nra}+`]: 1 }, female: { '55+': 1 } } },
        { when: `age >= if(sex == "M", ${nra}, 55)` },
      ),
    'the final age': (nra) => plan({ final_age: nra }, { when: `age >= ${nra}` }),
    service: (nra) => plan({ retirement: `if(service >= ${nra - 25}, 1, 0)` }, { when: `service >= ${nra - 25}` }),
    points: (nra) => plan({ retirement: { [`${nra}+`]: 1 } }, { when: `age + service >= ${2 * nra - 25}` }),
    'a test in the amount': (nra) =>
      plan({ retirement: { [`${nra}+`]: 1 } }, { amount: `if(age >= ${nra}, 1000 * service, 0)` }),
    'a share': (nra) => plan({ retirement: { [`${nra}+`]: 1 } }, { share: `if(age >= ${nra}, 1, 0)` }),
    'a reduction': (nra) =>
      plan({ retirement: { [`${nra}+`]: 1 } }, { amount: `1000 * service * (1 - 0.05 * max(0, ${nra} - age))` }),
  };

  it.each(Object.keys(WRITINGS))('written as %s is a plan change, with the retirements that follow', async (name) => {
    for (const [from, to] of [
      [65, 60],
      [60, 65],
    ]) {
      const result = await atOneDate(WRITINGS[name](from), WRITINGS[name](to));
      expectOnly(result, { plan_changes: earned(to) - earned(from) });
      expect(result.queries.map(({ kind }) => kind)).toEqual(['follows_plan']);
    }
  });

  it('is one too when the later config writes it in another way', async () => {
    for (const later of Object.values(WRITINGS))
      expectOnly(await atOneDate(WRITINGS['a name'](65), later(60)), { plan_changes: earned(60) - earned(65) });
  });

  it('that costs nothing shows nothing', async () => {
    const free = (nra) => ({ ...WRITINGS['a name'](nra), economy: { discount_rate: 0 } });
    expectOnly(await atOneDate(free(65), free(64)), {});
  });

  it('leaves the other changes of the year under their own sources', async () => {
    const later = { ...WRITINGS['a name'](60), economy: { discount_rate: 0.04 } };
    later.decrements.death = 0.01;
    expectOnly(await atOneDate(WRITINGS['a name'](65), later), {
      demographic_assumptions: earned(65) * (0.99 ** 20 - 1),
      financial_assumptions: (earned(65, 0.04) - earned(65)) * 0.99 ** 20,
      plan_changes: earned(60, 0.04) * 0.99 ** 15 - earned(65, 0.04) * 0.99 ** 20,
    });
  });

  it('is told from a new level of the same rate', async () => {
    const keys = (nra, rate) => plan({ retirement: `if(age >= nra, ${rate}, 0)` }, { when: 'age >= nra' }, { nra });
    expectOnly(await atOneDate(keys(74, 0.5), keys(60, 1)), {
      demographic_assumptions: (earned(74) - earned(75)) / 2,
      plan_changes: earned(60) - earned(74),
    });
  });

  it('is not seen where only the assumed age of retirement moves', async () => {
    const keys = (ara) => plan({ retirement: 'if(age >= ara, 1, 0)' }, { when: 'age >= 55' }, { ara });
    const result = await atOneDate(keys(65), keys(60));
    expectOnly(result, { demographic_assumptions: earned(60) - earned(65) });
    expect(result.queries).toEqual([]);
  });

  it('takes with it the withdrawals that stop at eligibility', async () => {
    const keys = (nra) =>
      plan({ retirement: { [`${nra}+`]: 1 }, withdrawal: `if(age < ${nra}, 0.1, 0)` }, { when: `age >= ${nra}` });
    expectOnly(await atOneDate(keys(65), keys(60)), { plan_changes: earned(60) * 0.9 ** 15 - earned(65) * 0.9 ** 20 });
  });

  it('of a pension is all plan change, a year on', async () => {
    const keys = (nra) => ({
      ...PENSION_PLAN,
      decrements: { ...PENSION_PLAN.decrements, retirement: 'if(age >= nra, 1, 0)' },
      plan: {
        define: { nra },
        benefits: {
          ret: { exit: 'retirement', form: 'pension', when: 'age >= nra', amount: '0.02 * service * salary' },
        },
        in_payment: { reversion: 0.6, start_age: 60 },
      },
    });
    const before = [RETIRED, WORKER];
    const { movement } = await reconciled(
      keys(65),
      before,
      before.map((row) => aYearOn(row)),
      { changes: keys(60) },
    );
    expectFigures(movement.losses, { demographic_assumptions: 0, plan_changes: 28_202.47, unexplained: 0 }, CENT);
  });
});

describe('a new payments.per_year', () => {
  const paid = (per_year, keys = PENSION_PLAN) => ({ ...keys, payments: { per_year, frequency: 1 } });
  const times = (factor, rows) => rows.map((row) => ({ ...row, amount: factor * row.amount }));
  const ROWS = [RETIRED, WORKER];

  it.each([
    [12, 1],
    [1, 12],
    [13, 1],
    [1, 14],
    [13, 12],
    [12, 13],
    [52, 12],
  ])('from %i to %i, with the same money in a year, moves nothing', async (from, to) => {
    const after = [...ROWS.map((row) => aYearOn(row)), listed('2', 30, { service: 0.5, amount: 900 })];
    const unchanged = await reconciled(paid(from), ROWS, after);
    const result = await reconciled(paid(from), ROWS, times(from / to, after), { changes: paid(to) });
    expectOnly(result, visibleLosses(unchanged));
    expectFigures(result.movement.losses, { salary: 0, pension_increases: 0, plan_changes: 0 });
    expect(result.queries).toEqual([{ kind: 'units', id: '', old: from, new: to }]);
  });

  it('leaves a true rise to be seen', async () => {
    const result = await atOneDate(paid(12), paid(1), [WORKER], times(12 * 1.1, [WORKER]));
    expectOnly(result, { salary: 0.1 * result.movement.opening });
  });

  it('is a plan change when the amounts stay, as with a 13th payment', async () => {
    const result = await atOneDate(paid(12), paid(13), ROWS);
    expectOnly(result, { plan_changes: result.movement.opening / 12 });
    expect(result.queries).toEqual([{ kind: 'per_year', id: '', old: 12, new: 13 }]);
  });

  it('takes with it the ceilings, rates and columns that are written in the units', async () => {
    const keys = (months) => ({
      payments: { per_year: 12 / months, frequency: 1 },
      decrements: { final_age: 60, withdrawal: `if(salary > ${60_000 * months}, 0, 0.05)` },
      plan: {
        benefits: { ret: { exit: 'retirement', form: 'pension', amount: `min(salary, ${40_000 * months}) + bonus` } },
      },
    });
    const row = (months) => [{ ...WORKER, amount: 50_000 * months, numbers: { bonus: 700 * months } }];
    expectOnly(await atOneDate(keys(1), keys(12), row(1), row(12)), {});
  });
});

describe('an assumption that the later plan has no use for', () => {
  it('is dropped with the benefit', async () => {
    const benefits = { ret: { exit: 'retirement', form: 'pension', amount: '100 * service' } };
    const result = await atOneDate(
      { ...PENSION_PLAN, economy: { discount_rate: 0.05, salary_growth: 0.03 } },
      { economy: { discount_rate: 0.05 }, family: {}, plan: { benefits } },
    );
    expectOnly(result, { plan_changes: result.movement.closing - result.movement.opening });
  });
});

describe('someone who was certain to retire, and stays', () => {
  const overdue = listed('1', 61, { service: 30, amount: 50_000 });
  const year = (amount, decrements = PENSION_PLAN.decrements) =>
    reconciled(
      { ...PENSION_PLAN, decrements, economy: { discount_rate: 0.05, salary_growth: 0.05 } },
      [overdue],
      [aYearOn(overdue, { amount })],
    );

  it.each([[PENSION_PLAN.decrements], [{ final_age: 61 }], [{ final_age: 55 }]])(
    'is no salary loss with the assumed rise, case %#',
    async (decrements) => expectOnly(await year(52_500, decrements), { retirement: 38_978.48 }),
  );

  it('is a salary gain with no rise', async () => {
    const result = await year(50_000);
    expectOnly(result, { salary: -0.05 * result.movement.closing, retirement: 38_978.48 });
  });
});
