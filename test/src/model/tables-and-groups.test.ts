import { describe, expect, it } from 'vitest';
import { inYears, originOf } from '../../../src/formula/dates.js';
import { Method } from '../../../src/model/method.js';
import { aged, basisOf, valued } from '../../support/valuing.js';

/** The amount of a lump sum that everyone gets today, by the kernel and by the evaluation, which must agree. */
async function amountOf(amount, keys = {}, fields = {}) {
  const benefits = { all: { exit: 'retirement', form: 'lump-sum', amount } };
  const basis = await basisOf({ decrements: { final_age: 0 }, plan: { benefits }, ...keys });
  const member = aged(40, fields);
  const { pvfb } = valued(basis, [member]).members[0];
  expect(new Method(basis).figures(member).pvfb).toBe(pvfb);
  return pvfb;
}

const faultOf = (detail) => ({ row: 0, fault: { detail } });

describe('a lookup table', () => {
  const tables = {
    step: { values: { 1: 10, 5: 20 } },
    slope: { values: { 10: { 0: 1, 10: 2 }, 20: { 5: 3 } }, between: 'linear' },
    grade: { values: { Técnico: { 0: 7 }, chefe: { 0: 8, 50: 9 } }, by: ['post', 'age'] },
  };

  it.each([
    ['step(4.99)', 10],
    ['step(0.1 * 3 * 10 + 2 - 1e-13)', 20],
    ['step(1e9)', 20],
    ['slope(12.5, 5)', 1.5 + 0.25 * (3 - 1.5)],
    ['slope(10, 0)', 1],
    ['grade(post, age)', 7],
    ['if(age < 1, step(0), 3)', 3],
    ['age < 1 and step(0) > 1', 0],
  ])('gives %s as %d', async (formula, value) =>
    expect(await amountOf(formula, { tables }, { texts: { post: ' TECNICO' } })).toBe(value),
  );

  it.each([
    ['if(age < 1, slope(0, 0), step(age - 40))', { table: 'step', value: 0, first: 1 }],
    ['slope(15, 2)', { table: 'slope', value: 2, first: 5 }],
    ['grade(post, age)', { table: 'grade', key: 'post', value: 'clerk', first: undefined }],
  ])('names the key that %s lacks', (formula, detail) =>
    expect(amountOf(formula, { tables }, { texts: { post: 'clerk' } })).rejects.toMatchObject(
      faultOf({ code: 'keyOutsideTable', ...detail }),
    ),
  );

  it('blames an empty cell, and not the table that it is a key of', () =>
    expect(amountOf('step(level)', { tables }, { numbers: { level: NaN } })).rejects.toMatchObject(
      faultOf({ code: 'emptyColumn', column: 'level' }),
    ));
});

it.each([
  ['ceil(0.1 * 3 * 10)', 3],
  ['ceil(3.001)', 4],
  ['ln(exp(2))', 2],
  ['date(2027, 7, 1)', 1.5],
  ['date(year, 2, 15)', (1 + 14 / 28) / 12],
])('%s is %d', async (formula, value) => expect(await amountOf(formula)).toBeCloseTo(value, 11));

it('counts the days of every month as the calendar does', () => {
  for (const year of [1900, 2000, 2023, 2024])
    for (let month = 1; month <= 12; month++) {
      const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
      expect([inYears(year, month, days), inYears(year, month, days + 1)]).toEqual([
        expect.closeTo(year + (month - 1 / days) / 12, 10),
        NaN,
      ]);
    }
  expect(['2025-12-31', '2024-06-30'].map(originOf)).toEqual([2026, 2024.5]);
});

it.each([aged(40), aged(70, { status: 'retired' })])(
  'stops at a member whom no case of a rate covers',
  async (member) => {
    const basis = await basisOf({ mortality: { healthy: { by: 'post', cases: { chefe: 'at-2000-basic-male' } } } });
    expect(() => valued(basis, [{ ...member, texts: { post: 'Chefe' } }])).not.toThrow();
    expect(() => valued(basis, [{ ...member, texts: { post: 'clerk' } }])).toThrow('mortality.healthy.by: noCase');
  },
);
