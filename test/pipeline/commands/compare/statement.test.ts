import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasLibreOffice, openWorkbook, recalculated, rowsOf, staleCells } from '../../../support/spreadsheet.js';
import { lumpSumPlan, noteOf, runOf } from '../../../support/statements.js';
import { expectFigures } from '../../../support/valuing.js';

const total = (items, of = Number) => items.reduce((sum, item) => sum + of(item), 0);
const monthEnd = (months) => new Date(Date.UTC(2025, months, 0)).toISOString().slice(0, 10);
const upTo = (length) => Array.from({ length }, (_, at) => at);

// Actives earn `accrual` × pay for each year, paid at 60. Pensioners draw a certain pension until 80.
const paymentsOf = ({ age, service, salary, benefit }, accrual) =>
  benefit ? upTo(80 - age).map((time) => [time, benefit]) : [[60 - age, accrual * service * salary]];
const worth = (members, rate, accrual) =>
  total(members, (member) => total(paymentsOf(member, accrual), ([time, amount]) => amount / (1 + rate) ** time));
const yearsCost = (members, rate, accrual) =>
  worth(
    members.filter(({ salary }) => salary).map((member) => ({ ...member, service: 1 })),
    rate,
    accrual,
  );
const older = (member, years = 1) => ({
  ...member,
  age: member.age + years,
  ...(member.salary && { service: member.service + years }),
});
const active = (id, age, service, salary, sponsor = 'A') => ({ id, age, service, salary, sponsor });
const pensioner = (id, age, benefit, sponsor = 'A') => ({ id, status: 'retired', age, benefit, end_age: 80, sponsor });
const config = (months, rate, accrual, roster, keys = {}) => ({
  ...lumpSumPlan(rate, `${accrual} * service * salary`),
  valuation_date: monthEnd(months),
  roster,
  ...keys,
});

describe('an amendment halfway through two years, which raises the accrual from 5% to 6%', () => {
  const [stays, settled] = [active('a', 50, 20, 50000), active('b', 55, 10, 80000)];
  const amended = async (months) =>
    noteOf(
      config(0, 0.1, 0.05, [stays, settled]),
      config(24, 0.08, 0.06, [older(stays, 2)], { statement: { amendment_date: monthEnd(12) } }),
      { exits: `id,cause,paid,date\nb,settlement,50000,${monthEnd(months)}` },
    );
  /** What `years` of service earn, valued at the period's end. */
  const earned = (member, years, accrual, rate = 0.1) =>
    worth([{ ...older(member, 2), service: years }], rate, accrual);

  it.each([
    [6, 0.05],
    [12, 0.06],
    [18, 0.06],
    [24, 0.06],
  ])('and a settlement after %i months, which is of an accrual of %f', async (months, accrual) => {
    const [time, rise] = [months / 12, accrual - 0.05];
    expectFigures((await amended(months)).obligation, {
      past_service_cost: (earned(stays, 21, 0.01) + earned(settled, 11, rise)) / 1.1,
      service_cost: earned(stays, 1, 0.11) + earned(settled, time, 0.05) + earned(settled, time - 1, rise),
      settlements: earned(settled, 10 + time, accrual, 0.08) / 1.1 ** (2 - time),
      experience: 0,
    });
  });
});

describe('random years', () => {
  const between = (min, max) => fc.integer({ min, max });
  const percent = (min, max) => between(min, max).map((whole) => whole / 100);
  const flow = fc.tuple(between(0, 40000), fc.option(between(0, 12), { nil: undefined, freq: 3 }));
  const years = fc.record({
    rates: fc.tuple(percent(1, 12), percent(1, 12)),
    accruals: fc.tuple(percent(5, 7), percent(5, 7)),
    people: fc.array(fc.tuple(between(35, 56), between(1, 15), between(20000, 90000), percent(95, 115)), {
      minLength: 5,
      maxLength: 5,
    }),
    flows: fc.tuple(flow, flow, flow, flow),
    funding: fc.tuple(percent(60, 160), percent(60, 160)),
    ceilings: fc.tuple(between(0, 20000), between(0, 20000)),
    settlement: fc.tuple(between(1000, 90000), between(0, 12)),
  });

  it.each(fc.sample(fc.noBias(years), 6).map((year, at) => [at, year]))(
    '%i agrees with a direct computation',
    async (_, year) => {
      const {
        rates: [rate, closingRate],
        accruals: [accrual, amended],
        people,
        flows,
        funding,
        ceilings,
      } = year;
      const [price, month] = year.settlement;
      const actives = people.map(([age, service, salary], at) => active(`a${at}`, age, service, salary, 'AB'[at % 2]));
      const before = [...actives, pensioner('p', 70, 9000, 'B'), pensioner('q', 66, 4000)];
      // a0 is settled, a1 just leaves, a2 changes sponsor, q dies, and n joins.
      const raised = actives.map((member, at) => ({
        ...older(member),
        salary: Math.round(member.salary * people[at][3]),
      }));
      const after = [{ ...raised[2], sponsor: 'B' }, ...raised.slice(3), older(before[5]), active('n', 30, 1, 30000)];
      const [opening, closing] = [worth(before, rate, accrual), worth(after, closingRate, amended)];
      const assets = [opening, closing].map((obligation, at) => Math.round(obligation * funding[at]));
      const keys = ['benefits_paid', 'employer_contributions', 'member_contributions', 'expenses'];
      const stated = flows.map(([amount, months], at) => [
        keys[at],
        months === undefined ? amount : { amount, date: monthEnd(months) },
      ]);
      const groups = ['sponsor'];
      const note = await noteOf(
        config(0, rate, accrual, before, { assets: assets[0], statement: { asset_ceiling: ceilings[0], expenses: 7 } }),
        config(12, closingRate, amended, after, {
          assets: assets[1],
          groups,
          statement: { ...Object.fromEntries(stated), asset_ceiling: ceilings[1] },
        }),
        { exits: `id,cause,paid,date\na0,settlement,${price},${monthEnd(month)}\na1,withdrawal,,` },
      );

      const earned = (amount, months = 6) => amount * ((1 + rate) ** (1 - months / 12) - 1);
      const [benefits, employer, member, expenses] = flows.map(([amount]) => amount);
      const [onBenefits, onEmployer, onMember, onExpenses] = flows.map((each) => earned(...each));
      // What a0 had earned by the settlement, at the year's end: on the opening rate, and on the closing one.
      const settledBy = (own) =>
        worth([{ ...older(actives[0]), service: actives[0].service + month / 12 }], own, accrual);
      const settled = settledBy(closingRate) / (1 + rate) ** (1 - month / 12);
      const cost =
        (1 + rate) * (yearsCost(before, rate, accrual) - (1 - month / 12) * yearsCost([actives[0]], rate, accrual));
      const interest = opening * rate - onBenefits - earned(settled, month);
      const obligation = {
        opening,
        service_cost: cost - member,
        past_service_cost: closing - worth(after, closingRate, accrual),
        interest,
        member_contributions: member,
        benefits_paid: benefits,
        settlements: settled,
        demographic: 0,
        financial:
          worth(after, closingRate, accrual) - worth(after, rate, accrual) + settledBy(closingRate) - settledBy(rate),
        experience:
          worth(after, rate, accrual) + settledBy(rate) + benefits + onBenefits - (opening * (1 + rate) + cost),
        closing,
      };
      expectFigures(note.obligation, obligation);
      expect(Object.keys(note.obligation)).toEqual(Object.keys(obligation));

      const income = assets[0] * rate + onEmployer + onMember - onBenefits - onExpenses - earned(price, month);
      const gain = assets[1] - assets[0] - income - employer - member + benefits + expenses + price;
      expectFigures(note.assets, { interest: income, return: gain, settlements: price });
      const [from, to] = [opening, closing].map((owed, at) => Math.max(0, assets[at] - owed - ceilings[at]));
      expectFigures(note, {
        profit_or_loss:
          cost - member + obligation.past_service_cost + price - settled + interest - income + from * rate + expenses,
        oci: obligation.financial + obligation.experience - gain + to - from * (1 + rate),
      });

      const payments = after.flatMap((each) => paymentsOf(each, amended));
      expectFigures(note, {
        duration: total(payments, ([time, amount]) => (time * amount) / (1 + closingRate) ** time) / closing,
      });
      expectFigures(
        note.maturity,
        upTo(31).map((t) => total(payments, ([time, amount]) => (time === t ? amount : 0))),
      );
      expectFigures(note.sensitivities.discount_rate_down, { obligation: worth(after, closingRate - 0.01, amended) });
      expectFigures(note.by_status.retired, { members: 1, obligation: worth([after[3]], closingRate, amended) });
      expectFigures(note.next_year, {
        service_cost: (1 + closingRate) * yearsCost(after, closingRate, amended) - member,
        net_interest:
          (closing - assets[1] + to) * closingRate - (employer + member - expenses) * (Math.sqrt(1 + closingRate) - 1),
        employer_contributions: employer,
        benefits: 9000,
      });

      const moved = worth([after[0]], closingRate, amended);
      for (const [name, transfers] of [
        ['A', -moved],
        ['B', moved],
      ]) {
        const [was, is] = [before, after].map((members) => members.filter(({ sponsor }) => sponsor === name));
        const own = { opening: worth(was, rate, accrual), closing: worth(is, closingRate, amended), transfers };
        const share = total(was, ({ benefit = 0 }) => benefit) / 13000;
        expectFigures(note.groups[name].obligation, {
          ...own,
          benefits_paid: share * benefits,
          settlements: name === 'A' ? settled : 0,
        });
        expectFigures(note.groups[name].assets, { closing: (assets[1] * own.closing) / closing });
      }
    },
  );
});

describe('a plan with two sponsors', () => {
  const before = [active('a', 40, 10, 50000), pensioner('p', 70, 1000), pensioner('q', 70, 3000, 'Bé')];
  const after = before.slice(0, 2).map((member) => older(member));
  const ofOpening = {
    assets: 90000,
    groups: ['sponsor'],
    statement: { asset_ceiling: 500, groups: { A: { assets: 70000 } } },
  };
  let opening;
  const note = async (statement, exits, keys = {}) =>
    noteOf(
      (opening ??= await runOf(config(0, 0.1, 0.1, before, ofOpening))),
      config(12, 0.1, 0.1, after, { assets: 80000, groups: ['sponsor', 'status'], statement, ...keys }),
      { exits },
    );

  it('gives each its own figures, and the rest to the other, in a workbook whose formulas agree', async () => {
    const { groups, obligation, profit_or_loss, oci, net_liability, out } = await note(
      {
        benefits_paid: 4100,
        settlements: { amount: 20000, date: '2024-12-31' },
        asset_ceiling: 800,
        next_year: { employer_contributions: 600 },
        groups: {
          a: { assets: 79000, benefits_paid: 1100, employer_contributions: 500 },
          BE: { employer_contributions: 0 },
        },
      },
      'id,cause\nq,liquidação',
      { language: 'pt-BR' },
    );
    expectFigures(groups.A.assets, {
      opening: 70000,
      benefits_paid: 1100,
      employer_contributions: 500,
      closing: 79000,
    });
    expectFigures(groups['Bé'].assets, { opening: 20000, benefits_paid: 3000, settlements: 20000, closing: 1000 });
    // Settled on the first day, so at the opening value.
    expectFigures(obligation, { settlements: worth([before[2]], 0.1) });
    expectFigures(groups.A.next_year, { employer_contributions: 600 });

    const path = join(out, 'statement.xlsx');
    const book = openWorkbook(path);
    const amounts = (sheet) => Object.fromEntries(rowsOf(book.Sheets[sheet]).map((row) => [row[0], row.at(-1)]));
    const totals = { 'Reconhecido no resultado': profit_or_loss, 'Reconhecido em outros resultados abrangentes': oci };
    for (const sheet of ['Nota', 'Conciliações'])
      expectFigures(amounts(sheet), { ...totals, 'Em 31/12/2025': net_liability.closing });
    expectFigures(amounts('Grupos'), { ...totals, 'Saldo final': net_liability.closing });
    if (hasLibreOffice) expect(staleCells(book, recalculated([{ path }])[0])).toEqual([]);
  });

  it('takes an obligation that is said to be settled out of experience, and a transfer as a benefit', async () => {
    const owed = worth([before[2]], 0.1);
    const benefits_paid = { amount: 1000, date: '2024-12-31' };
    const settlements = [{ amount: 21000, obligation: owed, date: '2024-12-31' }];
    const settled = await note({ benefits_paid, settlements });
    expectFigures(settled.profit_or_loss_items, { settlements: 21000 - owed });
    expectFigures(settled.obligation, { experience: 0 });

    const moved = await note({}, 'id,cause,paid,date\nq,transfer,21000,31/12/2025');
    expectFigures(moved.obligation, { settlements: 0, benefits_paid: 25000, experience: 21000 - (owed - 3000) * 1.1 });
    expect(moved.cautions.join()).toMatch(
      /pensions expected.*employer_contributions is not given.*surplus is recognised in full/,
    );
  });

  it.each([
    [{ expenses: 100, groups: { A: { expenses: 70 }, Bé: { expenses: 20.5 } } }, '', /100\.00.*90\.50.*by 9\.50/],
    [{ groups: { A: { assets: 80001 } } }, '', /by 1\.00/],
    [{ benefits_paid: 4000 }, 'id,cause,paid\nq,death,5000', /4,000\.00.*5,000\.00.*by 1,000\.00/],
    [{ settlements: 4000 }, 'id,cause,paid\nq,settlement,3900', /by 100\.00/],
    [{ asset_ceiling: { opening: 450 } }, '', /450\.00.*500\.00.*by 50\.00/],
    [{ groups: { A: { assets_transferred: 5 } } }, '', /add up to 5\.00/],
    [{ groups: { C: { expenses: 1 } } }, '', /Neither roster has this group/],
    [{ expenses: { amount: 1, date: '2026-01-01' } }, '', /not in the period/],
    [{}, 'id,cause\nq,settlement', /nothing gives the price/],
    [{}, 'id,cause,paid\np,settlement,1', /still on the later roster/],
    [{}, 'id,cause,paid,date\nq,death,1.500,01/02/2025\nq,death,2,', /not an amount[^]*one way only[^]*earlier row/],
  ])('refuses %j with exits %j', async (statement, exits, message) => {
    const error = await note(statement, exits || undefined).catch((thrown) => thrown);
    expect(error.problems.map((problem) => problem.message).join('\n')).toMatch(message);
  });
});

it('has the employer pay an unfunded plan, and says by how much a stated contribution misses', async () => {
  const member = pensioner('p', 70, 1000);
  const opening = await runOf(config(0, 0.1, 0.1, [member]));
  const closing = (statement) => config(12, 0.1, 0.1, [older(member)], { statement });
  const note = await noteOf(opening, closing());
  expectFigures(note, { profit_or_loss: 0.1 * (worth([member], 0.1) - 1000), oci: 0 });
  expectFigures(note.next_year, {
    employer_contributions: 1000,
    profit_or_loss: 0.1 * (worth([older(member)], 0.1) - 1000),
  });
  const error = await noteOf(opening, closing({ benefits_paid: 1000, employer_contributions: 1200 })).catch(
    (thrown) => thrown,
  );
  expect(error.problems).toMatchObject([
    { column: 'statement.employer_contributions', message: expect.stringMatching(/by 200\.00/) },
  ]);
});

it.each([3, 15])(
  'charges %i months of interest, with inflation, at the rate that stands for a curve',
  async (months) => {
    const [curve, years] = [[0.02, 0.04, 0.06], months / 12];
    const member = { id: 'a', birth_date: '1969-12-31', hire_date: '2014-12-31', salary: 10000 };
    const statement = { inflation: 0.03, employer_contributions: 700, benefits_paid: 0 };
    const note = await noteOf(
      config(0, curve, 0.1, [member], { assets: 5000 }),
      config(months, curve, 0.1, [{ ...member, salary: 10300 }], { assets: 6000, statement }),
    );
    // The one payment is five years off, so its rate is the curve's last.
    const growth = 1.06 ** years * 1.03;
    expectFigures(note.obligation, { interest: (10000 / 1.06 ** 5) * (growth - 1) });
    expectFigures(note.assets, { interest: 5000 * (growth - 1) + 700 * (Math.sqrt(growth) - 1) });
    expectFigures(note.next_year, { employer_contributions: 700 / years });
  },
);
