import { describe, expect, it } from 'vitest';
import { measures } from '../../../src/fund/measures.js';
import { aged, basisOf, valued } from '../../support/valuing.js';

describe('measures of the fund', () => {
  // 100 now, in one year and in two, for certain.
  const certain = { mortality: { healthy: { '70+': 1 } }, payments: { per_year: 1, frequency: 1 } };
  const pensioner = aged(68, { status: 'retired', amount: 100 });
  async function measured(keys, members, fund = {}) {
    const basis = await basisOf({ ...certain, ...keys });
    const { totals, payments, cashFlows } = valued(basis, members);
    return measures({ basis, totals, payments, firstYearPay: cashFlows[0].pvSalaries, ...fund });
  }

  it('finds the duration and the single rate of a curve', async () => {
    const { duration, equivalentRate } = await measured({ economy: { discount_rate: [0.02, 0.06] } }, [pensioner]);
    const [first, second] = [1 / 1.02, 1 / 1.06 ** 2];
    expect(duration).toBeCloseTo((first + 2 * second) / (1 + first + second), 12);
    // v + v² = first + second
    expect(equivalentRate).toBeCloseTo(2 / (Math.sqrt(1 + 4 * (first + second)) - 1) - 1, 11);
  });

  it('weights the unit credit duration by past service', async () => {
    const plan = { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount: 100 } } };
    const keys = { economy: { discount_rate: 0 }, decrements: { final_age: 60 }, plan };
    const { duration, pucDuration } = await measured(keys, [aged(50, { service: 10 }), pensioner]);
    expect(duration).toBeCloseTo((10 * 100 + 300) / 400, 12);
    expect(pucDuration).toBeCloseTo((10 * 50 + 300) / 350, 12);
  });

  it('amortises a deficit by level payments at the end of each year, and a surplus by none', async () => {
    const liability = 100 * (1 + 1 / 1.05 + 1 / 1.05 ** 2);
    const [short] = (await measured({}, [pensioner], { assets: 200, amortisationYears: 10 })).funding;
    expect(short.fundedRatio).toBeCloseTo(200 / liability, 12);
    expect(short.amortisation).toBeCloseTo(((liability - 200) * 0.05) / (1 - 1.05 ** -10), 10);
    expect((await measured({}, [pensioner], { assets: 999, amortisationYears: 10 })).funding[0].amortisation).toBe(0);
  });

  it('spreads what assets and pension contributions leave over future pay, under the aggregate method', async () => {
    const plan = {
      contributions: { levy: { base: 'pension', amount: '0.1 * benefit' }, own: { base: 'salary', amount: 5 } },
    };
    const keys = {
      economy: { discount_rate: 0 },
      decrements: { final_age: 60 },
      plan,
      methods: ['aggregate'],
      assets: 70,
    };
    const { aggregate } = await measured(keys, [aged(56, { amount: 250 }), pensioner], { assets: 70 });
    expect(aggregate).toEqual({ liability: 70, rate: expect.closeTo(0.2, 12), normalCost: expect.closeTo(50, 10) });
  });
});
