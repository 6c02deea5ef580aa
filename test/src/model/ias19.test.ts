// The examples of IAS 19 on attributing a benefit to service.
import { describe, expect, it } from 'vitest';
import { aged, basisOf, expectFigures, valued } from '../../support/valuing.js';

const PRINTED = { absolute: 0.005, relative: 0 };

/** A plan of lump sums, unless they say otherwise, in which everyone stays until `leavingAge`. */
const planOf = (economy, leavingAge, benefits) =>
  basisOf({
    economy,
    decrements: { death: 0, final_age: leavingAge },
    plan: {
      benefits: Object.fromEntries(
        benefits.map((keys, at) => [`part${at}`, { exit: 'retirement', form: 'lump-sum', ...keys }]),
      ),
    },
  });

it('§68: 1% of final pay for each of five years', async () => {
  const basis = await planOf({ discount_rate: 0.1, salary_growth: 0.07 }, 45, [
    { amount: '0.01 * service * final_average(1)' },
  ]);
  const career = [0, 1, 2, 3, 4, 5].map((service) => aged(40 + service, { service, amount: 10_000 * 1.07 ** service }));
  const { members } = valued(basis, career);
  const years = members.slice(0, 5);
  // The standard values the service cost at the year's end. It prints these figures without their cents.
  expectFigures(
    years.map((year) => 1.1 * year.puc_normal_cost),
    [89.53, 98.48, 108.33, 119.16, 131.08],
    PRINTED,
  );
  expectFigures(
    years.map((year) => 0.1 * year.puc_liability),
    [0, 8.95, 19.7, 32.5, 47.67],
    PRINTED,
  );
  expectFigures(
    members.slice(1).map((year) => year.puc_liability),
    [89.53, 196.96, 324.99, 476.65, 655.4],
    PRINTED,
  );
});

describe('§§71-74: the amount attributed to each year of service', () => {
  const HIRED_AT = '(age - projected_service)';
  const FINAL_PAY = 1000;
  const after = (years, keys) => ({ when: `service >= ${years}`, ...keys });
  const earnedBy = `min(max(20, 55 - ${HIRED_AT}), 65 - ${HIRED_AT})`;
  const at55or65 = [
    {
      when: '(age >= 55 and service >= 20) or age >= 65',
      amount: 2000,
      attribution: { from: `${earnedBy} - 20`, to: earnedBy },
    },
  ];
  const frontLoaded = [
    after(10, { amount: 40, attribution: { to: 10 } }),
    after(20, { amount: 10, attribution: { from: 10, to: 20 } }),
  ];
  const backLoaded = [
    after(10, { amount: 'if(service >= 20, 50, 10)', attribution: { to: 'if(service >= 20, 20, 10)' } }),
  ];
  const from25 = [{ amount: `100 * max(0, service - max(0, 25 - ${HIRED_AT}))`, attribution: 'formula' }];
  const until55 = [{ amount: `0.03 * min(service, 55 - ${HIRED_AT}) * final_average(1)`, attribution: 'formula' }];

  /** With no discount and no early exit, a year's normal cost is the amount attributed to it. */
  async function expectAttributed(benefits, hiredAt, runs, unitOf = () => 1) {
    const expected = runs.flatMap(([years, amount]) => Array(years).fill(amount));
    const basis = await planOf({ discount_rate: 0, salary_growth: 0.04 }, hiredAt + expected.length, benefits);
    const career = expected.map((_, service) =>
      aged(hiredAt + service, { service, amount: FINAL_PAY * 1.04 ** (service + 1 - expected.length) }),
    );
    const [{ members }, unit] = [valued(basis, career), unitOf(basis)];
    expectFigures(
      members.map((year) => year.puc_normal_cost / unit),
      expected,
    );
    const past = expected.map((_, service) => expected.slice(0, service).reduce((sum, amount) => sum + amount, 0));
    expectFigures(
      members.map((year) => year.puc_liability / unit),
      past,
    );
  }

  it('a pension of 0.2% of final pay a year', () =>
    expectAttributed(
      [{ form: 'pension', amount: '0.002 * service * final_average(1)' }],
      35,
      [[30, 0.002 * FINAL_PAY]],
      (basis) => valued(basis, [aged(65, { status: 'retired' })]).members[0].pvfb,
    ));

  // The last column is the career, as runs of [years, amount attributed to each].
  // prettier-ignore
  it.each([
    ['100 a year, vesting at 10 years', [after(10, { amount: '100 * service' })], 30, [[15, 100]]],
    ['100 a year from age 25', from25, 20, [[5, 0], [35, 100]]],
    ['1,000 that vests at 10 years', [after(10, { amount: 1000, attribution: { to: 10 } })], 30, [[10, 100], [20, 0]]],
    ['2,000 at 55 with 20 years or at 65, if hired at 25', at55or65, 25, [[10, 0], [20, 100], [10, 0]]],
    ['the same, if hired at 40', at55or65, 40, [[20, 100], [5, 0]]],
    ['the same, if hired at 55', at55or65, 55, [[10, 200]]],
    ['40% of medical costs after 10 years and 50% after 20', frontLoaded, 30, [[10, 4], [10, 1], [5, 0]]],
    ['the same, if leaving after 15 years', frontLoaded, 30, [[10, 4], [5, 0]]],
    ['the same, if leaving after 9 years', frontLoaded, 30, [[9, 0]]],
    ['10% of medical costs after 10 years and 50% after 20', backLoaded, 30, [[20, 2.5], [5, 0]]],
    ['the same, if leaving after 15 years', backLoaded, 30, [[10, 1], [5, 0]]],
    ['the same, if leaving after 9 years', backLoaded, 30, [[9, 0]]],
    ['3% of final pay for each year before 55', until55, 40, [[15, 0.03 * FINAL_PAY], [10, 0]]],
  ])('%s', (_, benefits, hiredAt, runs) => expectAttributed(benefits, hiredAt, runs));
});

// The decision gives no money figures. These were worked out apart from the product, for monthly pay of 1,000.
describe('the IFRIC’s decision of 2021: a month’s pay a year, at most 16, on retiring at 62', () => {
  const VIEWS = [{ from: 'service - 16' }, 'linear', { to: 16 }];

  // Obligation and service cost over the last 16 years, as decided; from hire to 62; and over the first 16 years.
  // prettier-ignore
  it.each([
    [40, 25, 29_764.71, [[0, 0], [4125.03, 275], [9539.12, 635.94]]],
    [46, 25, 24_927.48, [[0, 713.72], [6481.37, 308.64], [11_419.57, 0]]],
    [50, 25, 22_147.74, [[3083.17, 770.79], [8332.9, 333.32], [12_332.69, 0]]],
    [61, 25, 16_000, [[14_285.71, 952.38], [14_826.25, 411.84], [15_238.1, 0]]],
    [55, 50, 14_328.63, [[4242.95, 848.59], [4242.95, 848.59], [4242.95, 848.59]]],
  ])('at %i, hired at %i', async (age, hiredAt, benefit, cells) => {
    for (const [view, attribution] of VIEWS.entries()) {
      const indemnity = { amount: 'min(service, 16) * final_average(1)', attribution };
      const basis = await planOf({ discount_rate: 0.05, salary_growth: 0.03 }, 62, [indemnity]);
      const { members, cashFlows } = valued(basis, [aged(age, { service: age - hiredAt, amount: 1000 })]);
      const [{ puc_liability, puc_normal_cost }] = members;
      expectFigures([cashFlows[62 - age].benefits, puc_liability, puc_normal_cost], [benefit, ...cells[view]], PRINTED);
    }
  });
});

it('a month’s pay a year at 60, for a member of 40 with ten years of service', async () => {
  // The projected pay is that of ias19.com's example, and the two present values were worked out from it.
  const basis = await planOf({ discount_rate: 0.04, salary_growth: 0.05 }, 60, [{ amount: 'service * salary' }]);
  const { members, cashFlows } = valued(basis, [aged(40, { service: 10, amount: 5000 })]);
  expect(Math.round(cashFlows[20].benefits / 30)).toBe(13_266);
  expectFigures(members[0], { puc_liability: 60_546.52, puc_normal_cost: 6054.65 }, PRINTED);
});
