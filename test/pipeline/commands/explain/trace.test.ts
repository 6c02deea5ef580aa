import fc from 'fast-check';
import { expect, it } from 'vitest';
import { showTrace } from '../../../../pipeline/commands/explain/show-trace.js';
import { toJson } from '../../../../pipeline/io/output/json.js';
import { sum } from '../../../../src/sum.js';
import { subjectOf } from '../../../support/explaining.js';
import { oracle } from '../../../support/oracle/index.js';
import { plans, rosters } from '../../../support/plans.js';
import { aged, basisOf, expectFigures } from '../../../support/valuing.js';

const add = (figures, name, value) => (figures[name] = (figures[name] ?? 0) + value);

/** Multiplies and adds the steps as the notes beside them say to. */
function fromCareer({ years, benefits, entry_age, from_entry }) {
  const figures = {};
  for (const year of years) {
    add(figures, 'pv_salaries', year.salary * year.pay_factor);
    for (const { name, amount } of year.contributions) add(figures, `pvfc_${name}`, amount * year.pay_factor);
  }
  for (const { name, exits } of benefits) {
    for (const exit of exits) {
      const weight = exit.probability * exit.discount;
      for (const column of ['pvfb', `pvfb_${name}`]) add(figures, column, weight * exit.amount * exit.annuity_factor);
      for (const { name, own, spouse } of exit.contributions)
        add(figures, `pvfc_${name}`, weight * (own * exit.own_factor + spouse * exit.spouse_factor));
      add(figures, 'puc_liability', exit.puc.liability);
      add(figures, 'puc_normal_cost', exit.puc.normal_cost);
      add(figures, 'tuc_liability', weight * exit.annuity_factor * exit.tuc.accrued);
      add(figures, 'tuc_normal_cost', weight * exit.annuity_factor * (exit.tuc.accrued_next - exit.tuc.accrued));
    }
  }
  const pay = entry_age[0].part_year_pay + sum(from_entry, (year) => year.pv_salary);
  const level = pay && sum(from_entry, (year) => year.pv_benefits) / pay;
  figures.ean_percent_liability = (figures.pvfb ?? 0) - level * figures.pv_salaries;
  figures.ean_amount_normal_cost = entry_age[1].level * entry_age[1].first_year_pay;
  return figures;
}

function fromPension({ benefit, years, annuity_factor, own_factor, spouse_factor, contributions }) {
  const figures = { pvfb: sum(years, (year) => year.present_value), puc_liability: benefit * annuity_factor };
  for (const { name, own, spouse } of contributions)
    figures[`pvfc_${name}`] = own * own_factor + spouse * spouse_factor;
  return figures;
}

it('over random plans, the steps come to the figures, and fit 80 columns in both languages', () =>
  fc.assert(
    fc.asyncProperty(plans, rosters, fc.constantFrom('en', 'pt-BR'), async ({ config, model }, [member], language) => {
      const subject = subjectOf(await basisOf(config), { ...member, count: 1 }, language);
      const { career, pension, figures } = JSON.parse(toJson(subject.trace));
      const expected = oracle(model, { ...member, count: 1 });
      expectFigures(figures, expected.figures);
      expectFigures(expected.figures, career ? fromCareer(career) : fromPension(pension));
      for (const { t, to_member, to_spouse } of pension?.years ?? [])
        expect(to_member + to_spouse).toBeCloseTo(expected.flows.benefits[t] ?? 0, 5);
      expect(showTrace(subject, 80).filter((line) => line.length > 80 || /NaN|undefined/.test(line))).toEqual([]);
    }),
    { numRuns: 60, endOnFailure: true },
  ));

it('shows the steps of a career that can be worked by hand', async () => {
  const basis = await basisOf({
    economy: { discount_rate: 0.25, salary_growth: 0.1 },
    decrements: { death: 0.1, withdrawal: 0.2, exit_timing: 'end-of-year', final_age: 61 },
    plan: {
      define: { doubled: '2 * salary', never: '1 / (service - service)' },
      benefits: { grant: { exit: 'death', form: 'lump-sum', amount: 'if(age > 0, doubled, never)' } },
    },
  });
  const lines = showTrace(subjectOf(basis, aged(60, { amount: 1000, service: 3 })), 80);
  expect(lines.map((line) => line.trim().replace(/ +/g, ' '))).toEqual(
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
  const shown = (spouse) => showTrace(subjectOf(basis, aged(70, { status: 'retired', spouse })), 80).join('\n');
  expect(shown(undefined)).toMatch(/Chance of having a spouse +80%/);
  expect(shown({ sex: 'F', ageMonths: 720 })).not.toMatch(/Chance of having a spouse/);
  expect(shown(undefined)).toMatch(/Roster amounts in a year +13/);
});
