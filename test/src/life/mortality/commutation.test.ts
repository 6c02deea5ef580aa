import { expect, it } from 'vitest';
import { commutationColumns } from '../../../../src/life/mortality/commutation.js';
import { lifeTable } from '../../../../src/life/mortality/life-table.js';

it('discounts l to the age and d to the end of its year, and sums from the age itself', () => {
  const cohort = { firstAge: 1, survivors: [80, 40], exits: { death: [8, 16], withdrawal: [32, 24] } };
  expect(commutationColumns(cohort, 1)).toEqual({
    D: [40, 10],
    N: [50, 10],
    S: [60, 10],
    C: { death: [2, 2], withdrawal: [8, 3] },
    M: { death: [4, 2], withdrawal: [11, 3] },
    R: { death: [6, 2], withdrawal: [14, 3] },
  });
});

it('takes the cohort of a life table', () => {
  const cohort = lifeTable({ firstAge: 60, qx: [0.25, 1] }).cohort({ radix: 100 });
  expect(cohort).toEqual({ firstAge: 60, rates: [0.25, 1], survivors: [100, 75], exits: { death: [25, 75] } });
  expect(commutationColumns(cohort, 0).M.death).toEqual([100, 75]);
});
