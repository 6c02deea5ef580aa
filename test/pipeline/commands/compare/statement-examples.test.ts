// Published examples, each turned into rosters and configs. Their sources are in docs/statement.md.
import { describe, expect, it } from 'vitest';
import { lumpSumPlan, noteOf, runOf } from '../../../support/statements.js';
import { expectFigures } from '../../../support/valuing.js';

const CENT = { absolute: 0.0051 };
const end = (year) => `${2020 + year}-12-31`;

/** One member with this obligation. Attribution is linear, so the service cost at the year's end is that over service. */
function owing(obligation, rate, year, service, factor = 1) {
  const left = 20 - year;
  const salary = (obligation * (1 + rate) ** left * (service + left)) / service / factor;
  return {
    ...lumpSumPlan(rate, `${factor} * salary`),
    valuation_date: end(year),
    roster: [{ id: 'a', age: 40 + year, service: service.toFixed(9), salary: salary.toFixed(7) }],
  };
}

it("gives the service cost and interest of IAS 19's example in paragraph 68", async () => {
  const years = [];
  for (let year = 0; year <= 5; year++) {
    // Pay is 10,000 in year 1 and rises by 7%, and the benefit is 1% of year 5's for each year.
    years.push(
      await runOf({
        ...lumpSumPlan(0.1, '0.01 * service * final_average(1)'),
        economy: { discount_rate: 0.1, salary_growth: 0.07 },
        valuation_date: end(year),
        roster: [{ id: 'a', age: 55 + year, service: year, salary: (10000 * 1.07 ** year).toFixed(6) }],
      }),
    );
  }
  const printed = [
    [89.53, 0, 89.53],
    [98.48, 8.95, 196.96],
    [108.33, 19.7, 324.99],
    [119.16, 32.5, 476.65],
    [131.08, 47.67, 655.4],
  ];
  for (const [year, [service_cost, interest, closing]] of printed.entries()) {
    const note = await noteOf(years[year], years[year + 1]);
    expectFigures(note.obligation, { service_cost, interest, closing, experience: 0 }, CENT);
    expectFigures(note, { profit_or_loss: service_cost + interest, oci: 0 }, { absolute: 0.011 });
    if (year < 4)
      expectFigures(note.next_year, { service_cost: printed[year + 1][0], net_interest: printed[year + 1][1] }, CENT);
  }
});

describe("AS 15's three years, with flows at each year's end", () => {
  const YEARS = [
    // Rate, service cost, benefits, contributions, amendment, closing obligation and assets.
    [0.1, 130, 150, 90, 0, 1141, 1092],
    [0.09, 140, 180, 100, 80, 1197, 1109],
    [0.08, 150, 190, 110, 0, 1295, 1093],
  ];
  it.each([
    [1, { interest: 100, loss: 61, income: 100, return: 52 }],
    // The source charges no interest on the amendment. IAS 19 now does.
    [2, { interest: 109.89, loss: -93.89, income: 98.28, return: -1.28 }],
    [3, { interest: 95.76, loss: 42.24, income: 88.72, return: -24.72 }],
  ])('year %i', async (year, expected) => {
    const [rate, cost, benefits, contributions, amendment, obligation, assets] = YEARS[year - 1];
    const [opening, openingAssets] = YEARS[year - 2]?.slice(5) ?? [1000, 1000];
    const service = ((opening + amendment) * (1 + rate)) / cost;
    const note = await noteOf(
      { ...owing(opening, rate, year - 1, service), assets: openingAssets },
      {
        ...owing(obligation, YEARS[year]?.[0] ?? rate, year, service + 1, 1 + amendment / opening),
        assets,
        statement: {
          benefits_paid: { amount: benefits, date: end(year) },
          employer_contributions: [{ amount: contributions, date: end(year) }],
          ...(amendment && { amendment_date: end(year - 1) }),
        },
      },
    );
    const { interest, demographic, financial, experience } = note.obligation;
    const found = { interest, loss: demographic + financial + experience, income: note.assets.interest };
    expectFigures({ ...found, return: note.assets.return }, expected, CENT);
    expectFigures(note.obligation, { service_cost: cost, past_service_cost: amendment, closing: obligation }, CENT);
  });
});

it('limits a surplus to the asset ceiling, as in the ACCA example', async () => {
  const service = (95 * 1.06) / 7;
  const statement = {
    employer_contributions: { amount: 8, date: end(1) },
    asset_ceiling: { opening: 10, closing: 10 },
  };
  const note = await noteOf(
    { ...owing(95, 0.06, 0, service), assets: 110 },
    { ...owing(107, 0.06, 1, service + 1), assets: 124, statement },
  );
  expectFigures(note.net_liability, { opening: -10, closing: -10 }, CENT);
  expectFigures(note.ceiling_effect, { opening: 5, interest: 0.3, remeasurement: 1.7, closing: 7 }, CENT);
  expectFigures(note.profit_or_loss_items, { service_cost: 7, net_interest: -0.6 }, CENT);
  expectFigures(note, { profit_or_loss: 6.4, oci: 1.6 }, CENT);
});

it('gives flows with no date half a year of compound interest', async () => {
  const note = await noteOf(
    { ...owing(20000, 0.1025, 0, 10), assets: 10000 },
    { ...owing(22000, 0.1025, 1, 11), assets: 15000, statement: { employer_contributions: 4900, benefits_paid: 1900 } },
  );
  expectFigures(note.assets, { interest: 1175, return: 825 });
});

it('takes a curtailment to profit or loss at once', async () => {
  const before = { ...owing(1000, 0.05, 0, 10), assets: 820, statement: { benefits_paid: 55 } };
  // At one date, the payments of the year that led to it are not counted again.
  const note = await noteOf(before, { ...before, ...lumpSumPlan(0.05, '0.9 * salary') });
  expectFigures(note.obligation, { past_service_cost: -100, benefits_paid: 0, closing: 900 }, CENT);
  expectFigures(note.net_liability, { opening: 180, closing: 80 }, CENT);
  expectFigures(note, { profit_or_loss: -100, oci: 0 }, CENT);
});

describe('a death that pays 100,000 against a liability of 60,000', () => {
  const plan = (death) => ({
    ...lumpSumPlan(0),
    decrements: { retirement: { '60+': 1 }, death },
    plan: { benefits: { g: { exit: ['retirement', 'death'], form: 'lump-sum', amount: 100000 } } },
  });
  const member = (id) => ({ id, sex: 'M', birth_date: '1979-12-31', hire_date: '2004-12-31', salary: 50000 });
  const years = (death, statement) => [
    { ...plan(death), valuation_date: '2024-12-31', roster: [member(1), member(2)] },
    { ...plan(death), valuation_date: '2025-12-31', roster: [member(2)], statement },
  ];

  it.each([
    ['the config', { benefits_paid: 100000 }, 'id,cause,beneficiary\n1,death,'],
    ['the file of exits', undefined, 'Matrícula;Causa;Valor pago\n1;óbito;100.000,00'],
  ])('is a loss of 40,000 when %s gives the payment', async (_, statement, exits) => {
    const note = await noteOf(...years(0, statement), { exits });
    expectFigures(note.obligation, { benefits_paid: 100000, experience: 40000 });
    expectFigures(note.assets, { opening: 0, employer_contributions: 100000, interest: 0, return: 0, closing: 0 });
    expectFigures(note, { oci: 40000 });
    expect(note.movement.losses.death).toBeCloseTo(-60000, 2);
  });

  it('takes the place of the lump sums that were expected, with that of a row that was rejected', async () => {
    const [opening, closing] = years(0.1);
    const roster = [...opening.roster, { ...member(3), salary: 'x' }];
    const exits = 'id,cause,paid\n1,death,100000\n3,withdrawal,500';
    const note = await noteOf({ ...opening, roster, on_invalid: 'skip' }, closing, { exits });
    expect(note.movement.benefits).toBeCloseTo(2 * 0.1 * 100000, 6);
    expect(note.obligation.benefits_paid).toBeCloseTo(100500, 6);
  });
});
