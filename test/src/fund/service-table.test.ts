import { describe, expect, it } from 'vitest';
import { serviceTable } from '../../../src/fund/service-table.js';
import { basisOf } from '../../support/valuing.js';

describe('the classroom service table: 100 lives aged 30, four competing causes, 6%', async () => {
  const basis = await basisOf({
    economy: { discount_rate: 0.06 },
    decrements: {
      disability: 'alvaro-vindas',
      withdrawal: { '30-50': 0.02 },
      retirement: { 55: 0.1, '56-58': 0.03, 59: 0.3, '60+': 1 },
      retirement_timing: 'competing',
    },
  });
  const { rows } = serviceTable(basis, { sex: 'M', age: 30, amount: 1, numbers: {}, texts: {} }, 100);
  const at = (age) => rows[age - 30];
  const allCauses = (column) => Object.values(column).reduce((total, value) => total + value);

  it('has a dependent disability rate of 0.001161 at 45', () => {
    expect(at(45).dependent.disability).toBeCloseTo(0.001161, 6);
  });

  it('has 0.0834297 who become disabled at 45 and reach the end of the year', () => {
    expect(at(45).d.disability * (1 - at(45).dependent.death / 2)).toBeCloseTo(0.0834297, 7);
  });

  it('prices ten-year cover on any exit at 48 as 0.17791', () => {
    expect((allCauses(at(48).M) - allCauses(at(58).M)) / at(48).D).toBeCloseTo(0.17791, 5);
  });

  it('ends at 60, with all 100 gone', () => {
    expect(rows.at(-1).age).toBe(60);
    expect(rows.reduce((gone, { d }) => gone + allCauses(d), 0)).toBeCloseTo(100, 10);
  });
});
