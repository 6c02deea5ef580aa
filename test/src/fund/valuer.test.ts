import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Tally } from '../../../src/fund/tally.js';
import { Valuer } from '../../../src/fund/valuer.js';
import { Method } from '../../../src/model/method.js';
import { oracle } from '../../support/oracle/index.js';
import { plans, rosters } from '../../support/plans.js';
import { basisOf, batchOf, expectFigures, valued } from '../../support/valuing.js';

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

/** Where the oracle has each column. */
const CASH_FLOWS = {
  benefits: ({ flows }) => flows.benefits,
  toMembers: ({ flows }) => flows.to_members,
  toSurvivors: ({ flows }) => flows.to_survivors,
  contributions: ({ flows }) => flows.contributions,
  salaries: ({ flows }) => flows.salaries,
  pvBenefits: ({ values }) => values.benefits,
  pvContributions: ({ values }) => values.contributions,
  pvSalaries: ({ values }) => values.salaries,
};

function forAnyFund(numRuns, check) {
  const property = fc.asyncProperty(plans, rosters, async (plan, members) =>
    check(await basisOf(plan.config), members, plan),
  );
  return fc.assert(property, { numRuns: Number(process.env.RUNS ?? numRuns), endOnFailure: true });
}

describe('over random plans and rosters', () => {
  it('members and cash flows equal a payment-by-payment computation', () =>
    forAnyFund(150, (basis, members, { model }) => {
      const result = valued(basis, members);
      const expected = members.map((member) => oracle(model, member));
      result.members.forEach((figures, row) => expectFigures(figures, expected[row].figures));
      for (const [kind, yearsOf] of Object.entries(CASH_FLOWS)) {
        const byYear = Array.from({ length: 160 }, (_, t) => sum(expected, (member) => yearsOf(member)[t] ?? 0));
        expectFigures(
          byYear.map((_, t) => result.cashFlows[t]?.[kind] ?? 0),
          byYear,
        );
      }
    }));

  it('the kernel equals the step-by-step evaluation', () =>
    forAnyFund(60, (basis, members) => {
      const method = new Method(basis);
      valued(basis, members).members.forEach((figures, row) => expectFigures(figures, method.figures(members[row])));
    }));

  it('the two also agree on a basis that is rolled forward or has extra growth', () =>
    forAnyFund(20, (original, members) => {
      const basis = { ...original, economy: { ...original.economy, yearsRolled: 1, extraGrowth: -0.01 } };
      const method = new Method(basis);
      valued(basis, members).members.forEach((figures, row) => expectFigures(figures, method.figures(members[row])));
    }));

  it('dependent rates add up to 1 − ∏p′', () =>
    forAnyFund(60, (basis, members) => {
      const conversion = basis.decrements.conversion === 'none' ? 'udd' : basis.decrements.conversion;
      const method = new Method({ ...basis, decrements: { ...basis.decrements, conversion } });
      const [steps, { span, independent, leaving }] = [method.evaluation(members[0]), method.career.service];
      for (const t of steps.years(span)) {
        const [rates, exits] = [independent, leaving].map((nodes) =>
          Object.values(nodes).map((node) => steps.number(node, t)),
        );
        expect(sum(exits, Number)).toBeCloseTo(1 - rates.reduce((p, q) => p * (1 - Math.min(q, 1)), 1), 12);
      }
    }));

  it('discounted cash flows add up to the members’ totals, and every active leaves', () =>
    forAnyFund(40, (basis, members) => {
      const { totals, cashFlows } = valued(basis, members);
      const column = (name) => sum(cashFlows, (year) => year[name]);
      expectFigures(totals, {
        pvfb: column('pvBenefits'),
        pvfc: column('pvContributions'),
        pv_salaries: column('pvSalaries'),
      });
      const exits = sum(cashFlows, (year) => sum(Object.values(year.exits), Number));
      expect(exits).toBeCloseTo(
        sum(members, ({ status, count }) => (status === 'active' ? count : 0)),
        10,
      );
    }));

  it('doubling count doubles every figure', () =>
    forAnyFund(15, (basis, members) => {
      const twice = (figures) => Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, 2 * value]));
      const [single, double] = [1, 2].map((times) =>
        valued(
          basis,
          members.map((member) => ({ ...member, count: times * member.count })),
        ),
      );
      expect(double.members).toEqual(single.members.map(twice));
      expect(double.cashFlows.map((year) => year.benefits)).toEqual(single.cashFlows.map((year) => 2 * year.benefits));
    }));

  it('row order changes no member', () =>
    forAnyFund(15, (basis, members) => {
      expect(valued(basis, members.toReversed()).members.toReversed()).toEqual(valued(basis, members).members);
    }));

  it('earlier batches leave no trace on a later one', () =>
    forAnyFund(15, (basis, members) => {
      const used = new Valuer(basis);
      used.value(batchOf(members.toReversed().map((member) => ({ ...member, amount: member.amount + 100 }))));
      const results = ({ figures, tally: batch }) => {
        const tally = new Tally(basis);
        tally.add(batch);
        const sums = [tally.byYear(), tally.byKey()].map((flows) => flows.map(([, amounts]) => amounts));
        return [[...figures], tally.ageGroups(), sums];
      };
      expect(results(used.value(batchOf(members)))).toEqual(results(new Valuer(basis).value(batchOf(members))));
    }));

  it('Woolhouse equals exact at frequency 1', () =>
    forAnyFund(15, (basis, members) => {
      const by = (method) => valued({ ...basis, payments: { ...basis.payments, frequency: 1, method } }, members);
      expect(by('woolhouse')).toEqual(by('exact'));
    }));
});
