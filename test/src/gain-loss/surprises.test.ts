import { describe, expect, it } from 'vitest';
import { aYearOn, listed, reconciled, visibleLosses } from '../../support/census.js';
import { expectFigures } from '../../support/valuing.js';

// Nothing is left to chance: all retire at 65 and draw their last pension at 84, so every figure can be had by hand.
const KEYS = {
  economy: { discount_rate: 0.05, salary_growth: 0.03, indexation: 0.02 },
  mortality: { healthy: 'if(age >= 84, 1, 0)' },
  decrements: { final_age: 65 },
  family: { unknown_spouse: 'none' },
  plan: {
    benefits: {
      pension: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary' },
      widow: { exit: 'death', form: 'survivor-pension', amount: '0.5 * salary' },
    },
    in_payment: { reversion: 0.5, start_age: 65 },
  },
};

/** Of a pension of 1 from age `from` to `last`, at age `age`. */
function annuity(age, from = age, { last = 84, rate = 0.05 } = {}) {
  let value = 0;
  for (let paid = from; paid <= last; paid++) value += 1.02 ** (paid - from) / (1 + rate) ** (paid - age);
  return value;
}
const accrued = (age, service, salary, terms = {}) =>
  0.02 * service * salary * 1.03 ** (65 - age) * annuity(age, 65, terms);

const BEFORE = {
  worker: listed('1', 50, { service: 20, amount: 1000 }),
  retiring: listed('2', 65, { service: 30, amount: 2000 }),
  retired: listed('3', 70, { status: 'retired', amount: 500, spouse: { sex: 'F', ageMonths: 12 * 60 } }),
  deferred: listed('4', 55, { status: 'deferred', amount: 300 }),
  orphan: listed('5', 20, { status: 'beneficiary', amount: 100, endAge: 21 }),
  oldest: listed('6', 84, { status: 'beneficiary', amount: 700 }),
};
const AS_ASSUMED = {
  worker: aYearOn(BEFORE.worker, { amount: 1030 }),
  retiring: aYearOn(BEFORE.retiring, { status: 'retired', amount: 1200 * 1.02 }),
  retired: aYearOn(BEFORE.retired, { amount: 510 }),
  deferred: aYearOn(BEFORE.deferred),
};
const WORKER = accrued(51, 21, 1030);
const REVERSION = 0.5 * (annuity(61) - annuity(71));
const RETIRED = 510 * (annuity(71) + REVERSION);

const year = (rows = {}, options = {}) =>
  reconciled(KEYS, Object.values(BEFORE), Object.values({ ...AS_ASSUMED, ...rows }).filter(Boolean), options);
const worker = (fields) => ({ worker: aYearOn(BEFORE.worker, { amount: 1030, ...fields }) });
const widow = (id, age, amount, fields = {}) => listed(id, age, { status: 'beneficiary', sex: 'F', amount, ...fields });

function expectOnly(result, losses) {
  expect(Object.keys(visibleLosses(result))).toEqual(Object.keys(losses));
  expectFigures(result.movement.losses, losses);
}

describe('a year that goes as assumed', () => {
  it.each(['puc', 'tuc', 'ean-percent', 'ean-amount', 'reserve'])('shows no loss under %s', async (measure) => {
    const result = await year({}, { measure });
    expect(visibleLosses(result)).toEqual({});
    expect(result.queries).toEqual([{ kind: 'presumed_death', id: '6' }]);
  });

  it('rolls forward by normal cost, interest and benefits', async () => {
    const opening =
      accrued(50, 20, 1000) +
      1200 * annuity(65) +
      500 * (annuity(70) + 0.5 * (annuity(60) - annuity(70))) +
      300 * annuity(55, 65) +
      800;
    const [normalCost, benefits] = [accrued(50, 1, 1000), 1200 + 500 + 100 + 700];
    const closing = WORKER + 1224 * annuity(66) + RETIRED + 300 * annuity(56, 65);
    const { movement, experience } = await year();
    expectFigures(movement, {
      opening,
      normalCost,
      benefits,
      interest: 0.05 * (opening + normalCost - benefits),
      closing,
    });
    expect(experience.exits.retirement).toEqual({ expected: 1, actual: 1, presumed: 0 });
    // The orphan's pension ended, which is no death.
    expect(experience.exits.inactive_mortality).toEqual({ expected: 1, actual: 1, presumed: 0 });
    expect(experience.matrix.beneficiary.leavers).toBe(2);
  });

  it('keeps the meaning of t, so that the same words a year later are a change', async () => {
    const keys = { ...KEYS, economy: { ...KEYS.economy, salary_growth: 'if(t < 2, 0.1, 0.03)' } };
    const after = [aYearOn(BEFORE.worker, { amount: 1100 })];
    const changes = { economy: { ...KEYS.economy, salary_growth: 'if(t < 1, 0.1, 0.03)' } };
    expectOnly(await reconciled(keys, [BEFORE.worker], after, { changes }), {});
    const once = accrued(51, 21, (1100 * 1.1) / 1.03);
    expectOnly(await reconciled(keys, [BEFORE.worker], after), { financial_assumptions: once * (1.1 / 1.03 - 1) });
  });

  it('earns the first spot rate, and expects the curve to move to its forward rates', async () => {
    const onCurve = (discount_rate) => ({ ...KEYS, economy: { ...KEYS.economy, discount_rate } });
    const before = listed('1', 82, { status: 'retired', amount: 100 });
    const forward = [1.04 ** 2 / 1.02 - 1];
    const result = await reconciled(onCurve([0.02, 0.04]), [before], [aYearOn(before, { amount: 102 })], {
      changes: onCurve(forward),
    });
    expectOnly(result, {});
    expectFigures(result.movement, { interest: 0.02 * (102 / 1.02 + 104.04 / 1.04 ** 2) });
  });
});

describe('one surprise lands under its own source alone', () => {
  it.each([
    ['salary', worker({ amount: 1133 }), 0.1 * WORKER],
    ['pension_increases', { retired: aYearOn(BEFORE.retired, { amount: 561 }) }, 0.1 * RETIRED],
    ['retirement', worker({ status: 'retired', amount: 400 }), 400 * annuity(51) - WORKER],
    ['retirement', { retiring: aYearOn(BEFORE.retiring, { amount: 2060 }) }, undefined],
    [
      'retirement',
      { deferred: aYearOn(BEFORE.deferred, { status: 'retired', amount: 200 }) },
      200 * annuity(56) - 300 * annuity(56, 65),
    ],
    ['withdrawal', worker({ status: 'deferred', amount: 400 }), 400 * annuity(51, 65) - WORKER],
    ['withdrawal', { worker: undefined }, -WORKER],
    ['disability', worker({ status: 'disabled', amount: 600 }), 600 * annuity(51) - WORKER],
    ['death', { worker: widow('1', 48, 500) }, 500 * annuity(48) - WORKER],
    ['death', { worker: widow('900', 48, 500) }, 500 * annuity(48) - WORKER],
    ['inactive_mortality', { retired: undefined }, -RETIRED],
    ['inactive_mortality', { retired: widow('900', 61, 255) }, 255 * annuity(61) - RETIRED],
    ['inactive_mortality', { retired: aYearOn(BEFORE.retired, { amount: 510, spouse: undefined }) }, -510 * REVERSION],
    ['inactive_mortality', { deferred: undefined }, -300 * annuity(56, 65)],
    ['new_entrants', { entrant: listed('7', 30, { service: 0.5, amount: 800 }) }, accrued(30, 0.5, 800)],
    ['data_changes', worker({ ageMonths: 12 * 53 }), accrued(53, 21, 1030) - WORKER],
    ['data_changes', worker({ service: 25 }), (WORKER * 4) / 21],
    ['data_changes', worker({ count: 3 }), 2 * WORKER],
    ['data_changes', { found: listed('8', 80, { status: 'retired', amount: 90 }) }, 90 * annuity(80)],
  ])('%s, case %#', async (source, rows, loss) => {
    // Whoever stays past a certain retirement has a year's more service, and a year's less pension.
    expectOnly(await year(rows), { [source]: loss ?? (0.02 * 31 * 2060 - 1224) * annuity(66) });
  });

  const alone = (changes) => reconciled(KEYS, [BEFORE.worker], [AS_ASSUMED.worker], { changes });

  it('demographic_assumptions', async () => {
    const result = await alone({ mortality: { healthy: 'if(age >= 90, 1, 0)' } });
    expectOnly(result, { demographic_assumptions: accrued(51, 21, 1030, { last: 90 }) - WORKER });
  });

  it('financial_assumptions', async () => {
    const result = await alone({ economy: { ...KEYS.economy, discount_rate: 0.04 } });
    expectOnly(result, { financial_assumptions: accrued(51, 21, 1030, { rate: 0.04 }) - WORKER });
  });

  it('plan_changes', async () => {
    const pension = { ...KEYS.plan.benefits.pension, amount: '0.025 * service * salary' };
    expectOnly(await alone({ plan: { benefits: { pension } } }), { plan_changes: 0.25 * WORKER });
  });
});

describe('telling who went where', () => {
  const kinds = ({ queries }) => queries.map(({ kind, id }) => `${kind} ${id}`);

  it('takes a known cause over a presumed one', async () => {
    expect(kinds(await year({ worker: undefined }))).toEqual(['presumed_exit 1', 'presumed_death 6']);
    const exits = new Map([
      ['1', { cause: 'death', beneficiaries: ['x'] }],
      ['6', { cause: 'death', beneficiaries: [] }],
    ]);
    const result = await year({ worker: widow('x', 10, 50, { sex: 'M', endAge: 12 }) }, { exits });
    expectOnly(result, { death: 50 * annuity(10, 10, { last: 11 }) - WORKER });
    expect(result.queries).toEqual([]);
  });

  it('presumes retirement where it is paid in cash, and death where nobody withdraws', async () => {
    const cash = { ...KEYS, plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount: 'salary' } } } };
    const retired = await reconciled(cash, [BEFORE.retiring], []);
    expectOnly(retired, {});
    expect(retired.experience.exits.retirement.actual).toBe(1);
    const mortal = await reconciled({ ...KEYS, decrements: { death: 0.01 } }, [BEFORE.worker], []);
    expect(mortal.experience.exits.death).toMatchObject({ actual: 1, presumed: 1 });
  });

  it("gives a member's several beneficiaries to one death", async () => {
    const result = await year({ worker: widow('1-1', 48, 250), child: widow('1-2', 19, 250, { endAge: 21 }) });
    expectOnly(result, { death: 250 * (annuity(48) + annuity(19, 19, { last: 20 })) - WORKER });
    expect(result.experience.exits.death.actual).toBe(1);
  });

  it('gives a spouse to the member whose plan pension is nearest, and says so', async () => {
    const before = [1000, 3000, 9000].map((amount, at) => listed(`m${at}`, 50, { service: 20, amount }));
    const result = await reconciled(KEYS, before, [widow('w', 48, 1520)]);
    expectOnly(result, { withdrawal: -10 * WORKER, death: 1520 * annuity(48) - 3 * WORKER });
    expect(result.queries).toContainEqual({ kind: 'presumed_survivor', id: 'w', old: 'm1' });
  });

  it('does not take a rejected row for an exit or an entry', async () => {
    const result = await year(
      { worker: undefined, back: listed('9', 51, { service: 42, amount: 1030 }) },
      { rejected: [['9'], ['1']] },
    );
    expectOnly(result, { data_changes: WORKER });
    expect(kinds(result)).toEqual(['rejected 1', 'was_rejected 9', 'presumed_death 6']);
    expect(result.experience.exits.withdrawal.actual).toBe(0);
  });

  it('pairs repeated ids by the person, in any order, and follows an id that changed', async () => {
    const before = [
      { ...BEFORE.worker, id: '1', birthDate: 19751231, hireDate: 20051231 },
      { ...BEFORE.retired, id: '1', birthDate: 19551231 },
      { ...BEFORE.retiring, id: '2', birthDate: 19601231, hireDate: 19951231 },
    ];
    const after = [
      aYearOn(before[1], { amount: 510 }),
      aYearOn(before[2], { id: '77', status: 'retired', amount: 1224, hireDate: 0 }),
      aYearOn(before[0], { amount: 1030 }),
    ];
    const result = await reconciled(KEYS, before, after);
    expectOnly(result, {});
    expect(result.queries).toEqual([{ kind: 'id', id: '2', old: '2', new: '77' }]);
  });

  it('lists suspicious changes', async () => {
    const before = { ...BEFORE.worker, birthDate: 19751231, hireDate: 20051231 };
    const after = aYearOn(before, { sex: 'F', birthDate: 19750101, hireDate: 20060101, amount: 999 });
    const result = await reconciled(
      KEYS,
      [before, BEFORE.retired],
      [after, aYearOn(BEFORE.retired, { status: 'active' }), listed('9', 40, { service: 9 })],
    );
    expect(kinds(result)).toEqual(['sex 1', 'birth_date 1', 'hire_date 1', 'status 3', 'salary 1', 'early_hire 9']);
  });

  it('values on the later basis a member whom the earlier one cannot, and says so', async () => {
    const keys = { ...KEYS, plan: { benefits: KEYS.plan.benefits } };
    const result = await reconciled(keys, [BEFORE.worker], [worker({ status: 'deferred', amount: 400 }).worker], {
      changes: { plan: KEYS.plan },
    });
    expectOnly(result, { withdrawal: 400 * annuity(51, 65) - WORKER });
    expect(kinds(result)).toEqual(['not_on_old_basis 1']);
  });
});
