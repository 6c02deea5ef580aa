import { describe, expect, it } from 'vitest';
import { sayFault } from '../../../pipeline/messages/catalogue.js';
import { aged, basisOf, valued } from '../../support/valuing.js';

const grant = (fields) => ({
  plan: { benefits: { grant: { exit: 'death', form: 'lump-sum', amount: 1, ...fields } } },
});
const levy = (base, amount) => ({ plan: { contributions: { levy: { base, amount } } } });
const numbers = { bonus: NaN };

async function faultOf(keys, member = aged(40, { service: 5, amount: 1000, numbers })) {
  const basis = await basisOf(keys);
  try {
    valued(basis, [aged(80, { status: 'retired', amount: 0, numbers }), member]);
  } catch (error) {
    if (!error.fault) throw error;
    return { row: error.row, key: error.fault.key, message: sayFault(error.fault.detail).message };
  }
}

describe('a figure out of range stops the run', () => {
  it.each([
    [grant({ amount: '45 - age' }), 'plan.benefits.grant.amount', /gives -0.5 at age 45.5/],
    [grant({ amount: '1 / floor(t)' }), 'plan.benefits.grant.amount', /no finite number/],
    [grant({ share: 'service / 10' }), 'plan.benefits.grant.share', /gives 1.05/],
    [grant({ when: 'bonus > 0' }), 'plan.benefits.grant.when', /bonus, which is empty/],
    [grant({ amount: 'final_average(-1)' }), 'plan.benefits.grant.amount', /no finite number/],
    [{ ...grant({ amount: 'service - 5.25' }), methods: ['tuc'] }, 'plan.benefits.grant.amount', /gives -0.25/],
    [grant({ amount: '1e200 * salary' }), 'plan', /pvfb comes to more/],
    [levy('salary', '-salary'), 'plan.contributions.levy.amount', /gives -1000/],
    [{ decrements: { withdrawal: 'age / 30' } }, 'decrements.withdrawal', /gives 1.33/],
    [{ decrements: { retirement: { rate: 0.1, when: 'bonus' } } }, 'decrements.retirement.when', /empty/],
    [
      { decrements: { withdrawal: 0.6, disability: 0.6, conversion: 'none' } },
      'decrements.conversion',
      /add up to 1.2/,
    ],
    [
      { decrements: { withdrawal: '(service - 1) / 100' }, methods: ['ean-amount'] },
      'decrements.withdrawal',
      /gives -0.01 at age 35/,
    ],
    [{ economy: { discount_rate: 0, salary_growth: '-age' } }, 'economy.salary_growth', /gives -40/],
  ])('%j', async (keys, key, message) => {
    expect(await faultOf(keys)).toEqual({ row: 1, key, message: expect.stringMatching(message) });
  });

  it('in a contribution on a pension in payment', async () => {
    const fault = await faultOf(
      levy('pension', 'benefit - 2000'),
      aged(70, { status: 'retired', amount: 1500, numbers }),
    );
    expect(fault).toMatchObject({ row: 1, message: expect.stringMatching(/gives -500 at benefit 1500/) });
  });

  it('but not where the formula does not apply', async () => {
    expect(await faultOf(grant({ when: 'age < 45', amount: '45 - age' }))).toBeUndefined();
    expect(await faultOf(grant({ amount: 'if(age > 200, bonus, 1)' }))).toBeUndefined();
    expect(
      await faultOf({ decrements: { withdrawal: { rate: '(50 - age) / 100', when: 'age < 50' } } }),
    ).toBeUndefined();
  });
});
