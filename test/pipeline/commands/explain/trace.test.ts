import fc from 'fast-check';
import { expect, it } from 'vitest';
import { showTrace } from '../../../../pipeline/commands/explain/show-trace.js';
import { toJson } from '../../../../pipeline/io/output/json.js';
import { sum } from '../../../../src/sum.js';
import { oneOfEachStatus, REAL_PLANS, realMember, subjectOf } from '../../../support/explaining.js';
import { oracle } from '../../../support/oracle/index.js';
import { randomPlans, rosters } from '../../../support/plans.js';
import { aged, basisOf, expectFigures } from '../../../support/valuing.js';

const add = (figures, name, value) => (figures[name] = (figures[name] ?? 0) + value);

const onParts = (amounts, { parts }) => amounts.reduce((total, amount, at) => total + amount * parts[at].factor, 0);

/** By its parts, which must come to what its one factor gives. */
function worthOf({ amount, annuity_factor, parts }) {
  const worth = parts ? sum(parts, (part) => part.amount * part.factor) : amount;
  if (amount > 0) expectFigures({ worth }, { worth: amount * annuity_factor });
  return worth;
}

/** Multiplies and adds the steps as the notes beside them say to. */
function fromCareer({ years, benefits, terminal_benefits, entry_age, from_entry }) {
  const figures = {};
  for (const year of years) {
    add(figures, 'pv_salaries', year.salary * year.pay_factor);
    for (const { name, amount } of year.contributions) add(figures, `pvfc_${name}`, amount * year.pay_factor);
  }
  for (const { name, exits } of benefits) {
    for (const exit of exits) {
      const weight = exit.probability * exit.discount;
      for (const column of ['pvfb', `pvfb_${name}`]) add(figures, column, weight * worthOf(exit));
      for (const { name, parts } of exit.contributions) add(figures, `pvfc_${name}`, weight * onParts(parts, exit));
      add(figures, 'puc_liability', exit.puc.liability);
      add(figures, 'puc_normal_cost', exit.puc.normal_cost);
      if (exit.tuc) add(figures, 'tuc_liability', exit.tuc.liability);
    }
  }
  for (const exit of terminal_benefits.flatMap(({ exits }) => exits))
    add(figures, 'terminal_cost', exit.probability * exit.discount * worthOf(exit));
  if (entry_age.length === 0) return figures;
  const pay = entry_age[0].part_year_pay + sum(from_entry, (year) => year.pv_salary);
  const level = pay && sum(from_entry, (year) => year.pv_benefits) / pay;
  figures.ean_percent_liability = (figures.pvfb ?? 0) - level * figures.pv_salaries;
  if (entry_age[1]) figures.ean_amount_normal_cost = entry_age[1].level * entry_age[1].first_year_pay;
  return figures;
}

function fromPension(pension) {
  const { benefit, years, contributions } = pension;
  const figures = {
    pvfb: sum(years, (year) => year.present_value),
    puc_liability: worthOf({ ...pension, amount: benefit }),
  };
  for (const { name, parts } of contributions) figures[`pvfc_${name}`] = onParts(parts, pension);
  return figures;
}

const traceOf = (subject) => JSON.parse(toJson(subject.trace));
const shown = (subject) => showTrace(subject, 80).map((line) => line.trim().replace(/ +/g, ' '));

function expectSteps(subject, expected, tolerance) {
  const { career, pension, figures } = traceOf(subject);
  expectFigures(figures, expected, tolerance);
  expectFigures(expected, career ? fromCareer(career) : fromPension(pension), tolerance);
  expect(showTrace(subject, 80).filter((line) => line.length > 80 || /NaN|undefined/.test(line))).toEqual([]);
}

it(
  'over random plans, the steps come to the figures, and fit 80 columns in both languages',
  () =>
    fc.assert(
      fc.asyncProperty(
        randomPlans(),
        rosters,
        fc.constantFrom('en', 'pt-BR'),
        async ({ config, model }, [member], language) => {
          const subject = subjectOf(await basisOf(config), { ...member, count: 1 }, language);
          const { figures, flows } = oracle(model, { ...member, count: 1 });
          expectSteps(subject, figures);
          for (const { t, to_member, to_spouse, to_children, guaranteed, death_grant } of subject.trace.pension
            ?.years ?? []) {
            expect(to_member + to_spouse + to_children + guaranteed + death_grant).toBeCloseTo(
              flows.benefits[t] ?? 0,
              5,
            );
            if (member.status !== 'beneficiary') expect(to_member).toBeCloseTo(flows.to_members[t] ?? 0, 5);
          }
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true },
    ),
  900_000,
);

it.each(REAL_PLANS)('the steps of each status of the plan %s come to its expected figures', async (plan) => {
  for (const { basis, member, expected } of await oneOfEachStatus(plan))
    expectSteps(subjectOf(basis, member), expected, { absolute: 1e-4 });
});

it('keeps the meaning of the factors and contributions of a pension with a reversion', async () => {
  const contributions = { levy: { base: 'pension', amount: '0.1 * max(0, benefit - 100)' } };
  const old = { exit: 'retirement', form: 'pension', amount: 'salary * service', reversion: 0.6 };
  const basis = await basisOf({
    family: { married: 0.8 },
    plan: { benefits: { old }, contributions },
    methods: ['tuc'],
  });
  const { career, figures } = traceOf(subjectOf(basis, aged(74, { amount: 100, service: 9 })));
  const [{ probability, discount, annuity_factor, own_factor, spouse_factor, tuc, ...exit }] = career.benefits[0].exits;
  expect(exit.contributions).toMatchObject([{ own: 90, spouse: 50 }]);
  expect(tuc).toMatchObject({ accrued: 900, accrued_next: 1000 });
  expect(annuity_factor).toBeCloseTo(own_factor + 0.6 * spouse_factor, 12);
  expectFigures(figures, {
    tuc_liability: probability * discount * annuity_factor * 900,
    pvfc_levy: probability * discount * (90 * own_factor + 50 * spouse_factor),
  });
});

it('shows both sides of a choice, and the account behind one of them', async () => {
  const offer = { exit: 'withdrawal', choice: 'best', form: 'lump-sum' };
  const basis = await basisOf({
    economy: { discount_rate: 0.25 },
    decrements: { withdrawal: 0.2, exit_timing: 'end-of-year', final_age: 62 },
    plan: {
      accounts: { savings: { opening: 500, credit: 100, interest: 0.1 } },
      benefits: { refund: { ...offer, amount: 'savings' }, grant: { ...offer, amount: 700 } },
    },
  });
  const subject = subjectOf(basis, aged(60));
  const { accounts, choices } = traceOf(subject).career;
  expect(accounts).toMatchObject([{ name: 'savings', years: [{ balance: 500 }, { balance: 650, credit: 100 }] }]);
  expect(choices[0].exits.map(({ benefits }) => benefits.map(({ chosen }) => chosen))).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(choices[0].exits[0].benefits).toMatchObject([{ present_value: 520 }, { name: 'grant', present_value: 560 }]);
  const lines = showTrace(subject, 200).map((line) => line.trim().replace(/ +/g, ' '));
  expect(lines).toEqual(
    expect.arrayContaining([
      'Choice: best (withdrawal)',
      '0 1 61 1.00 1 650.00 520.00 0.00% 1 700.00 560.00 100.00%',
      '1 2 62 2.00 1 815.00 521.60 100.00% 1 700.00 448.00 0.00%',
    ]),
  );
});

it("gives a pensioner's children, and an active member's dates as dates", async () => {
  const [retired, active] = [await realMember('rpps', '0000020'), await realMember('rpps', '0000026')];
  // Born on 21 February 2010.
  const { children, parts } = traceOf(subjectOf(retired.basis, retired.member)).pension;
  expect(children).toEqual([{ age: 15, until: 6, assumed: false }]);
  expect(parts.find((part) => part.spouse === 1 && part.children === 1).amount).toBeCloseTo(0.7 * 7165.39, 8);
  const subject = subjectOf(active.basis, active.member);
  expect(traceOf(subject).dates).toEqual({ birth_date: '1962-04-16', public_since: '2000-05-01' });
  expect(shown(subject)).toContain('public_since 2000-05-01 (time -25.6667)');
});

it('shows the steps of a career that can be worked by hand', async () => {
  const basis = await basisOf({
    economy: { discount_rate: 0.25, salary_growth: 0.1 },
    decrements: { death: 0.1, withdrawal: 0.2, exit_timing: 'end-of-year', final_age: 61 },
    plan: {
      define: { doubled: '2 * salary', never: '1 / (service - service)' },
      benefits: { grant: { exit: 'death', form: 'lump-sum', amount: 'if(age > 0, doubled, never)' } },
    },
  });
  expect(shown(subjectOf(basis, aged(60, { amount: 1000, service: 3 })))).toEqual(
    expect.arrayContaining([
      '1 61 4.00 1,100.00 0.72000000 1.00000000 0.00000000',
      // Death and withdrawal: 0.1 × (1 − 0.2 / 2) and 0.2 × (1 − 0.1 / 2).
      '0 60 0.10000000 0.20000000 0.72000000 0.09000000 0.19000000',
      'doubled = 2 * salary',
      '0 1 61 4.00 1,000.00 2,000.00 0.09000000 2,000.00',
      '0 1 61 0.80000000 144.00',
      '0 1 61 4.00 144.00 0.75000000 0.25000000 108.00 36.00',
    ]),
  );
});

it('lists the chance of a spouse only where it is used, and always the units of the factors', async () => {
  const keys = {
    payments: { per_year: 13 },
    family: { married: 0.8, age_gap: 3 },
    plan: { in_payment: { reversion: 0.6 } },
  };
  const basis = await basisOf(keys);
  const textWith = (spouse) => showTrace(subjectOf(basis, aged(70, { status: 'retired', spouse })), 80).join('\n');
  expect(textWith(undefined)).toMatch(/Chance of having a spouse +80%/);
  expect(textWith({ sex: 'F', ageMonths: 720 })).not.toMatch(/Chance of having a spouse/);
  expect(textWith(undefined)).toMatch(/Roster amounts in a year +13/);
});
