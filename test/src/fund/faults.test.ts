import { expect, it } from 'vitest';
import { MemberFault, Valuer } from '../../../src/fund/valuer.js';
import { aged, basisOf, batchOf } from '../../support/valuing.js';

const CASH = { exit: ['death', 'withdrawal', 'retirement'], form: 'lump-sum', amount: 'salary' };
const withCash = (keys) => ({ plan: { benefits: { cash: { ...CASH, ...keys } } } });

// The member is 40, with 10 years of service. Age is the same for a whole cohort, and service is not.
const MOMENTS = ['floor(age) == 45', 'floor(age) == 35', 'floor(service) == 15', 'floor(service) == 5'];
const NOT_FINITE = ['(age - age) / (age - age)', '1 / (age - age)', '-1 / (age - age)'];

const PLACES = [
  ...['udd', 'constant-force', 'none'].map((conversion) => [
    'decrements.withdrawal',
    (withdrawal) => ({ decrements: { conversion, withdrawal } }),
    ['-0.1', '1.1'],
  ]),
  ['decrements.retirement', (retirement) => ({ decrements: { retirement } }), ['-0.1', '1.1']],
  ['decrements.withdrawal.when', (when) => ({ decrements: { withdrawal: { rate: 0.1, when } } }), []],
  ['economy.salary_growth', (growth) => ({ economy: { discount_rate: 0.05, salary_growth: growth } }), ['-1']],
  ['plan.benefits.cash.amount', (amount) => withCash({ amount }), ['-1']],
  ['plan.benefits.cash.share', (share) => withCash({ share }), ['-0.1', '1.1']],
  ['plan.benefits.cash.when', (when) => withCash({ when }), []],
];

async function faultOf(keys, fields = {}) {
  const valuer = new Valuer(await basisOf({ ...withCash({}), methods: ['ean-percent'], ...keys }));
  try {
    valuer.value(batchOf([aged(70, { status: 'retired' }), aged(40, { service: 10, ...fields })]));
  } catch (error) {
    if (!(error instanceof MemberFault)) throw error;
    return { row: error.row, key: error.fault.key };
  }
}

it.each(PLACES)('names the member and %s, for a bad value in a year to come or a past one', async (key, keys, bad) => {
  for (const moment of MOMENTS)
    for (const value of [...NOT_FINITE, ...bad]) {
      const formula = `if(${moment}, ${value}, 0.01)`;
      expect(await faultOf(keys(formula)), formula).toEqual({ row: 1, key });
    }
});

it.each(MOMENTS)('refuses dependent rates that add up to more than 1 when %s', async (moment) => {
  const decrements = { conversion: 'none', disability: 0.1, withdrawal: `if(${moment}, 0.95, 0)` };
  expect(await faultOf({ decrements })).toEqual({ row: 1, key: expect.stringContaining('decrements') });
});

it('refuses an infinite amount in the past of a member who has no pay', async () => {
  const keys = withCash({ amount: 'if(t < 0, 1 / salary, 1)' });
  expect(await faultOf(keys, { amount: 0 })).toEqual({ row: 1, key: 'plan.benefits.cash.amount' });
});
