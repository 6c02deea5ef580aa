import { describe, expect, it } from 'vitest';
import { aYearOn, listed, reconciled, visibleLosses } from '../../support/census.js';
import { expectFigures } from '../../support/valuing.js';

const MEASURES = ['puc', 'tuc', 'ean-percent', 'ean-amount', 'reserve'];

function expectOnly(result, losses) {
  expect(Object.keys(visibleLosses(result))).toEqual(Object.keys(losses));
  expectFigures(result.movement.losses, losses);
}
const kindsOf = ({ queries }) => queries.map(({ kind }) => kind);

describe('a year in which each row goes every way in the assumed proportions', () => {
  const [DIES, SPOUSE_DIES, LEAVES, MARRIED, LIFE] = [0.1, 0.05, 0.3, 0.8, 120];
  const family = { survivors: 'benefit * (0.5 * spouse + 0.1 * children)' };
  const pension = { form: 'pension', indexation: 0.03, guarantee: 5, death_grant: 2000, ...family };
  const by = (cause) => ({ by: 'prone', cases: { [cause]: LEAVES }, else: 0 });
  const KEYS = {
    economy: { discount_rate: 0.05, salary_growth: 0.04, discount_at: 'mid-year' },
    payments: { per_year: 13, frequency: 12 },
    mortality: { healthy: `if(age < 25, 0, if(age >= 95, 1, if(sex == "M", ${DIES}, ${SPOUSE_DIES})))` },
    decrements: {
      ...{ death: by('death'), disability: by('disability'), withdrawal: by('withdrawal') },
      retirement_at_start: { rate: by('retirement'), when: 't - joined >= 10 and joined < date(2020, 1, 1)' },
      ...{ exit_timing: 'start-of-year', final_age: 65 },
    },
    family: { married: MARRIED, married_at: 'exit', unknown_spouse: 'none', children: [38, 45], child_age_limit: 21 },
    plan: {
      accounts: {
        accrued: { opening: 'earned', credit: 'salary / 50', interest: 0.02 },
        savings: { opening: 'own + matched', credit: 'salary', interest: 0.01 },
        pay_total: { credit: 'salary' },
      },
      benefits: {
        old_age: { exit: 'retirement', amount: 'accrued', attribution: 'formula', ...pension },
        ill_health: { exit: 'disability', amount: 'accrued', financing: 'terminal', ...pension },
        preserved: {
          ...{ exit: 'withdrawal', amount: 'accrued', ...pension },
          ...{ start_age: 60, revaluation: 0.01, death_in_deferment: true },
        },
        widow: { exit: 'death', form: 'survivor-pension', amount: 'accrued', indexation: 0.03, ...family },
        ...Object.fromEntries(
          ['50 * service', '20 * service + 700'].map((amount, at) => [
            `gratuity_${at}`,
            { exit: 'retirement', form: 'lump-sum', amount, choice: 'gratuity', attribution: { from: 5, to: 22 } },
          ]),
        ),
        refund: { exit: ['retirement', 'withdrawal'], form: 'lump-sum', amount: 'savings + 0.01 * pay_total' },
      },
      in_payment: {
        ...{ start_age: 60, revaluation: 0.01, indexation: 0.03, death_in_deferment: true, ...family },
        ...{ term: 'years', guarantee: 'guaranteed', death_grant: 'grant' },
      },
      contributions: {
        member: { base: 'salary', amount: '0.1 * salary' },
        pensioner: { base: 'pension', amount: '0.1 * benefit' },
      },
    },
  };

  const spouseOf = (age) => ({ sex: 'F', ageMonths: 12 * age });
  const terms = (guaranteed, years = LIFE, grant = 2000) => ({ guaranteed, years, grant });

  /** What the family of `row` draws a year on, if the member dies and the guarantee has so many years to go then. */
  function heirs(row, chance, guaranteed) {
    const waits = row.status === 'deferred' ? 60 - row.ageMonths / 12 - 1 : 0;
    const whole = row.amount * (row.status === 'deferred' ? 1.01 : 1.03);
    const heir = (name, age, share, count, sure, years) =>
      listed(`${row.id}:${name}`, age, {
        ...{ status: waits > 0 ? 'deferred' : 'beneficiary', sex: 'F', amount: share * whole, count: chance * count },
        ...{ startAge: waits > 0 ? age + waits : undefined, numbers: terms(sure, years, 0) },
      });
    const children = (row.children ?? []).map((months, at) => {
      const years = Math.max(guaranteed, 21 - (months / 12 + 1 + waits));
      return heir(`child ${at}`, months / 12 + 1, 0.1, 1, years, years);
    });
    const widowed = row.spouse ? 1 - SPOUSE_DIES : 0;
    const spouse = row.spouse ? [heir('spouse', row.spouse.ageMonths / 12 + 1, 0.5, widowed, guaranteed, LIFE)] : [];
    const rest = 1 - 0.1 * children.length - 0.5 * widowed;
    return [...spouse, ...children, heir('estate', 1, rest, 1, guaranteed, guaranteed)];
  }

  /** Every row that a pensioner's can become. */
  function futures(row) {
    const { guaranteed, years } = row.numbers;
    const isDeferred = row.status === 'deferred';
    const left = isDeferred ? guaranteed : Math.max(0, guaranteed - 1);
    const numbers = { guaranteed: left, years: years === LIFE ? LIFE : years - 1 };
    const living = (chance, fields) =>
      aYearOn(row, {
        ...{ amount: row.amount * (isDeferred ? 1.01 : 1.03), count: row.count * (1 - DIES) * chance, numbers },
        ...fields,
      });
    return [
      ...(row.spouse ? [living(1 - SPOUSE_DIES), living(SPOUSE_DIES, { spouse: undefined })] : [living(1)]),
      ...heirs(row, row.count * DIES, isDeferred ? 0 : left),
    ];
  }

  const STATUS = { retirement: 'retired', disability: 'disabled', withdrawal: 'deferred' };
  function futuresOfActive(row) {
    const { earned, own } = row.numbers;
    const numbers = { earned: 1.02 * earned + row.amount / 50, own: 1.01 * own + row.amount, matched: 1.01 * 300 };
    const [cause, age] = [row.texts.prone, row.ageMonths / 12];
    const leaver = { ...row, status: STATUS[cause], service: 0, amount: earned, numbers: terms(5), dates: [] };
    const married = { spouse: spouseOf(age), children: [12 * (age - 45), 12 * (age - 38)], count: LEAVES * MARRIED };
    return [
      aYearOn(row, { amount: 1.04 * row.amount, count: 1 - LEAVES, numbers }),
      ...(cause === 'death'
        ? heirs({ ...leaver, ...married }, married.count, 0)
        : [married, { count: LEAVES * (1 - MARRIED) }].flatMap((fields) => futures({ ...leaver, ...fields }))),
    ];
  }

  const ACTIVES = ['retirement', 'disability', 'withdrawal', 'death'].map((prone) =>
    listed(prone, 52, {
      ...{ service: 20.5, amount: 3000, texts: { prone }, dates: ['joined'] },
      numbers: { earned: 900, own: 5000, matched: 300, joined: -20.5 },
    }),
  );
  const INACTIVES = [
    { status: 'retired', spouse: spouseOf(50), children: [12 * 3, 12 * 20], numbers: terms(4) },
    { status: 'retired', children: [12 * 18], numbers: terms(1) },
    { status: 'disabled', spouse: spouseOf(60), numbers: terms(0) },
    { status: 'deferred', spouse: spouseOf(50), children: [12 * 10], numbers: terms(5) },
    { status: 'beneficiary', numbers: terms(3, 8) },
  ].map((fields, at) => listed(`inactive ${at}`, 56, { amount: 1000, ...fields }));
  const before = [...ACTIVES, ...INACTIVES];
  const after = [...ACTIVES.flatMap(futuresOfActive), ...INACTIVES.flatMap(futures)];
  const exits = new Map(
    before.map(({ id, texts }) => {
      const beneficiaries = after.filter((row) => row.id.startsWith(`${id}:`)).map((row) => row.id);
      return [id, { cause: texts.prone ?? 'death', beneficiaries }];
    }),
  );

  it.each(MEASURES)('shows no loss for anyone under %s', async (measure) => {
    const members = [];
    const result = await reconciled(KEYS, before, after, { measure, exits, onMembers: (all) => members.push(...all) });
    expect(Object.fromEntries(members.map((movement) => [movement.id, visibleLosses({ movement })]))).toEqual(
      Object.fromEntries(before.map(({ id }) => [id, {}])),
    );
    expect(members.filter(({ terminalCost }) => terminalCost > 1000).map(({ id }) => id)).toEqual(['disability']);
    for (const kind of ['restarts', 'follows_plan', 'children']) expect(kindsOf(result)).not.toContain(kind);
  });
});

// With no interest and nothing left to chance, a liability is the sum of what will be paid.
const CERTAIN = {
  economy: { discount_rate: 0 },
  mortality: { healthy: 'if(age >= 84, 1, 0)' },
  decrements: { final_age: 65 },
  family: { unknown_spouse: 'none' },
};
const cashPlan = (benefit, plan = {}, keys = {}) => ({
  ...CERTAIN,
  ...keys,
  plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', attribution: 'formula', ...benefit } }, ...plan },
});
const worker = listed('1', 50, { service: 10, amount: 100, numbers: { paid_in: 500 }, texts: { kind: 'a' } });

it('expects a date to stay the same day, and takes another as a change of data', async () => {
  const keys = cashPlan({ amount: '100 * (t - joined) + 10 * (date(2020, 1, 1) - joined)' });
  const before = { ...worker, numbers: { joined: -10 }, dates: ['joined'] };
  expectOnly(await reconciled(keys, [before], [aYearOn(before)]), {});
  expectOnly(await reconciled(keys, [before], [aYearOn(before, { numbers: { joined: -13 } })]), { data_changes: 220 });
});

describe('an account', () => {
  const saving = (account) =>
    cashPlan({ amount: 'savings' }, { accounts: { savings: { credit: 'salary', ...account } } });
  const later = (fields) => [aYearOn(worker, fields)];

  it('that differs from the assumed balance is a source of its own, apart from pay', async () => {
    const after = later({ amount: 150, numbers: { paid_in: 640 } });
    expectOnly(await reconciled(saving({ opening: 'paid_in' }), [worker], after), { accounts: 40 });
    expectOnly(await reconciled(saving({ opening: '2 * paid_in' }), [worker], after), { accounts: 1280 - 1100 });
  });

  it('that is estimated from pay moves with pay', async () => {
    expectOnly(await reconciled(saving(), [worker], later({ amount: 150 })), { salary: 11 * 50 });
  });

  it('may be assumed to fall below 0', async () => {
    const keys = saving({ opening: 'paid_in', credit: 'if(age == 50, -600, salary)' });
    expectOnly(await reconciled(keys, [worker], later({ numbers: { paid_in: 0 } }), { measure: 'reserve' }), {
      accounts: 100,
    });
  });

  it('is presumed to go as assumed when its column leaves the roster', async () => {
    const after = [{ ...aYearOn(worker), numbers: {} }];
    const result = await reconciled(saving({ opening: 'paid_in' }), [worker], after, { changes: saving() });
    expectOnly(result, { plan_changes: 1100 - 600 });
  });

  it('changes units with pay, where dates and years left do not', async () => {
    const keys = (per_year) => ({
      ...cashPlan(
        { amount: `if(t - joined >= 20, ${per_year} * savings, 0)` },
        { accounts: { savings: { opening: 'paid_in', credit: 'salary' } } },
      ),
      payments: { per_year },
    });
    const before = { ...worker, numbers: { paid_in: 500, joined: -5 }, dates: ['joined'] };
    const after = aYearOn(before, { amount: (100 * 12) / 13, numbers: { paid_in: (600 * 12) / 13 } });
    const result = await reconciled(keys(12), [before], [after], { changes: keys(13) });
    expectOnly(result, {});
    expect(kindsOf(result)).toEqual(['units']);
  });
});

describe('a pension in payment', () => {
  const paying = (in_payment, keys = {}) => cashPlan({ amount: 1 }, { in_payment }, keys);
  const retired = listed('1', 70, { status: 'retired', amount: 100, numbers: { until: 5 }, dates: ['until'] });

  it.each(['until', 'max(0, until)', '75 - age', 'date(2031, 1, 1)'])('with a term of %s runs down', async (term) => {
    const result = await reconciled(paying({ term }), [retired], [aYearOn(retired)]);
    expectOnly(result, {});
    expect([result.movement.closing, result.queries]).toEqual([400, []]);
  });

  it.each([
    ['term', 5],
    ['guarantee', 20],
  ])('with a constant %s starts it again, and says so', async (key, years) => {
    const result = await reconciled(paying({ [key]: years }), [retired], [aYearOn(retired)]);
    expectOnly(result, { data_changes: 100 });
    expect(result.queries).toEqual([{ kind: 'restarts', id: '', new: `plan.in_payment.${key}` }]);
  });

  it('puts a floor and a grant that are worked out anew on a line of their own', async () => {
    const married = { ...retired, ageMonths: 12 * 83, spouse: { sex: 'F', ageMonths: 12 * 82 } };
    const keys = paying({ indexation: 0.1, survivors: 'max(80, 0.5 * benefit)', death_grant: '3 * benefit' });
    // The widow's one payment was to be 80 raised twice, and is now 80 raised once.
    expectOnly(await reconciled(keys, [married], [aYearOn(married, { amount: 110 })]), {
      recalculation: 3 * 10 + (88 - 96.8),
    });
  });

  it('puts a family that is assumed anew under the mortality of inactives', async () => {
    const keys = paying({ reversion: 0.5 }, { family: { married: { '0-70': 0.9, '71+': 0.6 }, age_gap: 4 } });
    expectOnly(await reconciled(keys, [retired], [aYearOn(retired)]), { inactive_mortality: -0.3 * 4 * 50 });
  });

  it('that is deferred starts as assumed with its revaluation', async () => {
    const keys = paying({ start_age: 71, revaluation: 0.1, indexation: 0.5 });
    const deferred = { ...retired, status: 'deferred' };
    expectOnly(await reconciled(keys, [deferred], [aYearOn(deferred, { status: 'retired', amount: 110 })]), {});
  });

  it('leaves beneficiaries who are known by the ages of the children on its row', async () => {
    const keys = paying({ survivors: '0.2 * benefit * children' }, { family: { child_age_limit: 21 } });
    const parent = { ...retired, ageMonths: 12 * 84, children: [12 * 10, 12 * 15] };
    const orphans = [11, 16].map((age) => listed(`x${age}`, age, { status: 'beneficiary', amount: 20, endAge: 21 }));
    const result = await reconciled(keys, [parent], orphans);
    expectOnly(result, {});
    expect(kindsOf(result)).toEqual(['survivor_by_child', 'survivor_by_child']);
  });

  it('has children who leave its row as a change of data, unless the later run reads none', async () => {
    const keys = paying({ survivors: '0.2 * benefit * children' }, { family: { child_age_limit: 21 } });
    const parent = { ...retired, ageMonths: 12 * 83, children: [12 * 10] };
    const after = [aYearOn(parent, { children: undefined })];
    const result = await reconciled(keys, [parent], after);
    expectOnly(result, { data_changes: -9 * 20 });
    expect(result.queries).toEqual([{ kind: 'children', id: '1', old: 1, new: 0 }]);
    expectOnly(await reconciled(keys, [parent], after, { changes: { family: {} } }), {
      demographic_assumptions: -9 * 20,
    });
  });

  it('takes children who come or go with their age limit as a change of assumption', async () => {
    const family = { married: 1, age_gap: 4 };
    const keys = paying({ survivors: 'benefit * (0.5 * spouse + 0.2 * children)' }, { family });
    const withLimit = { family: { ...family, child_age_limit: 21 } };
    const [alone, parent] = [undefined, [12 * 10]].map((children) => ({ ...retired, ageMonths: 12 * 83, children }));
    // The assumed widow would draw 50 for 4 years, and the child draws 20 for 9.
    expectOnly(await reconciled(keys, [alone], [aYearOn(parent)], { changes: withLimit }), {
      demographic_assumptions: 180 - 200,
    });
    expectOnly(await reconciled({ ...keys, ...withLimit }, [parent], [aYearOn(alone)], { changes: { family } }), {
      demographic_assumptions: 200 - 180,
    });
  });

  it('is not valued on an old basis that needs a text which the roster has lost', async () => {
    const keys = paying({ term: 'if(kind == "a", 2, 10)' });
    const result = await reconciled(keys, [], [retired], { changes: paying({ term: 3 }) });
    expectOnly(result, { data_changes: 300 });
    expect(kindsOf(result)).toContain('not_on_old_basis');
  });
});

describe('a change of basis', () => {
  const between = (from, to, members = [worker]) =>
    reconciled(
      from,
      members,
      members.map((member) => aYearOn(member)),
      { changes: to },
    );
  const economy = { discount_rate: 0.05 };
  const atAge = (age) => 1100 / 1.05 ** (age - 51);
  const plan = (decrements, benefit = {}, keys = {}) =>
    cashPlan({ amount: '100 * service', ...benefit }, {}, { economy, decrements, ...keys });

  it('of retirement at the start of a year is demographic, unless it follows the plan', async () => {
    const retiring = (age, when) => plan({ final_age: 65, retirement_at_start: { [age]: 1 } }, { when });
    const change = atAge(55) - atAge(60);
    expectOnly(await between(retiring(60), retiring(55)), { demographic_assumptions: change });
    const result = await between(retiring(60, 'age >= 60'), retiring(55, 'age >= 55'));
    expectOnly(result, { plan_changes: change });
    expect(result.queries).toEqual([{ kind: 'follows_plan', id: '', new: 'decrements.retirement_at_start' }]);
  });

  it('is no change of plan where the rules are dates, and are written as before', async () => {
    const due = 'max(0, date(2040, 1, 1))';
    const retiring = (final_age) =>
      plan({ final_age, retirement: { rate: 1, when: `t >= ${due}` } }, { when: `t >= ${due} or age >= 55` });
    const result = await between(retiring(60), retiring(55));
    expectOnly(result, { demographic_assumptions: atAge(55) - atAge(60) });
    expect(kindsOf(result)).toEqual([]);
  });

  it("of a lookup table's values belongs to whoever uses it", async () => {
    const using = (when) => (age) =>
      plan({ retirement: 'due(age)' }, { when }, { tables: { due: { values: { 0: 0, [age]: 1 } } } });
    const change = atAge(55) - atAge(60);
    expectOnly(await between(using()(60), using()(55)), { demographic_assumptions: change });
    const shared = await between(using('due(age) > 0')(60), using('due(age) > 0')(55));
    expectOnly(shared, { plan_changes: change });
    expect(kindsOf(shared)).toEqual(['follows_plan']);
    expectOnly(await between(using('age >= 60')(60), using('age >= 55')(55)), { plan_changes: change });
  });

  it("of an account is the plan's, even where a rate uses it", async () => {
    const keys = (credit) => {
      const { plan: rules, ...rest } = plan({ retirement: 'if(points >= 20, 1, 0)' });
      return { ...rest, plan: { ...rules, accounts: { points: { credit } } } };
    };
    expectOnly(await between(keys(1), keys(1.25)), { plan_changes: atAge(56) - atAge(60) });
  });

  it('of one case of a rate follows the plan, and the level of another does not', async () => {
    const keys = (age, other) =>
      plan(
        {
          final_age: 65,
          retirement: { by: 'kind', cases: { a: { [`${age}+`]: 1 } }, else: `if(age == 62, ${other}, 0)` },
        },
        { when: `age >= ${age}` },
      );
    const members = [worker, { ...worker, id: '2', texts: { kind: 'b' } }];
    expectOnly(await between(keys(60, 0.5), keys(55, 1), members), {
      demographic_assumptions: 0.5 * (atAge(62) - atAge(65)),
      plan_changes: atAge(55) - atAge(60),
    });
  });

  it('of an age that only a rate names follows the plan too', async () => {
    const keys = (age) =>
      cashPlan(
        { amount: '100 * service', when: `age >= ${age}` },
        { define: { usual: age } },
        { economy, decrements: { retirement: 'if(age >= usual, 1, 0)' } },
      );
    expectOnly(await between(keys(60), keys(55)), { plan_changes: atAge(55) - atAge(60) });
  });

  // At 51 the worker has 11 of 25 years, and from 65 would draw 100 twenty times.
  it.each([
    [{ term: 5 }, -1500],
    [{ guarantee: 25 }, 500],
    [{ start_age: 70 }, -500],
    [{ start_age: 66, revaluation: 0.1 }, 19 * 110 - 2000],
    [{ indexation: 0.1 }, 1000 * (1.1 ** 20 - 1) - 2000],
    [{ death_grant: '2 * benefit' }, 200],
    [{ financing: 'terminal' }, -2000, 'method_changes'],
    [{ attribution: { to: 11 } }, (2000 * 25) / 11 - 2000, 'method_changes'],
  ])("of %j is the plan's, unless it only says how to measure it", async (terms, change, source = 'plan_changes') => {
    const keys = (own) => cashPlan({ form: 'pension', amount: 100, attribution: 'linear', ...own });
    expectOnly(await between(keys(), keys(terms)), { [source]: (change * 11) / 25 });
  });

  it("of a factor's rate is the plan's, and of the mortality that it shares is demographic", async () => {
    const keys = (rate, last) =>
      cashPlan(
        { amount: '100 * price(age)' },
        { factors: { price: { rate } } },
        { mortality: { healthy: `if(age >= ${last}, 1, 0)` } },
      );
    expectOnly(await between(keys(0, 84), keys(0.25, 66)), { demographic_assumptions: -1800, plan_changes: -20 });
  });

  it('that turns a choice has the turn in its own step', async () => {
    const way = { exit: 'retirement', choice: 'form', attribution: 'formula' };
    const benefits = {
      cash: { ...way, form: 'lump-sum', amount: 1800 },
      life: { ...way, form: 'pension', amount: 100 },
    };
    const keys = (last) => ({ ...CERTAIN, mortality: { healthy: `if(age >= ${last}, 1, 0)` }, plan: { benefits } });
    expectOnly(await between(keys(84), keys(74)), { demographic_assumptions: 1800 - 2000 });
  });

  it('of the point of discounting is financial', async () => {
    const keys = (discount_at) => plan({ final_age: 60 }, {}, { economy: { ...economy, discount_at } });
    expectOnly(await between(keys('payment'), keys('year-end')), { financial_assumptions: atAge(61) - atAge(60) });
  });

  it('is told from the passing of time, where eligibility goes by dates', async () => {
    const keys = (rate) => {
      const { plan: rules, ...rest } = plan({ final_age: 65, retirement: { rate, when: 'due' } }, { when: 'due' });
      const define = { reform: 'date(2016, 1, 1)', due: 'joined <= reform and t - max(joined, reform) >= 20' };
      return { ...rest, plan: { ...rules, define } };
    };
    const member = { ...worker, numbers: { joined: -10 }, dates: ['joined'] };
    const result = await between(keys(0), keys(1), [member]);
    expectOnly(result, { demographic_assumptions: atAge(60) - atAge(65) });
    expect(result.queries).toEqual([]);
  });

  it('keeps apart the two readings of a name that is built in for survivors alone', async () => {
    const keys = cashPlan(
      { amount: 'allowance' },
      { define: { allowance: '10 * children' }, in_payment: { survivors: 'allowance' } },
      { family: { child_age_limit: 21, unknown_spouse: 'none' } },
    );
    const parent = listed('2', 80, { status: 'retired', children: [12], numbers: { children: 7 } });
    const result = await between(keys, keys, [{ ...worker, numbers: { children: 3 } }, parent]);
    expectOnly(result, {});
    expect(result.queries).toEqual([]);
  });
});
