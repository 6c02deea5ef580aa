import { expect, it } from 'vitest';
import { shared } from '../support/files.js';
import { aged, basisOf, valued } from '../support/valuing.js';

it('gives the pension vignette of the R package lifecontingencies', async () => {
  const basis = await basisOf({
    economy: { discount_rate: 0.08, salary_growth: 0.06, indexation: 0.03 },
    mortality: { healthy: shared('outside/tables/soa-illustrative-life-table.csv') },
    decrements: { final_age: 65, exit_timing: 'end-of-year' },
    plan: { benefits: { pension: { exit: 'retirement', form: 'pension', amount: 'service * salary / 60' } } },
    methods: ['puc', 'tuc', 'ean-percent'],
  });
  const [atEntry, at45] = valued(basis, [aged(25), aged(45, { service: 20, amount: 1.06 ** 20 })]).members;
  expect(atEntry.ean_percent_normal_cost).toBeCloseTo(0.0984018, 7);
  expect(at45.tuc_liability).toBeCloseTo(2.019079, 6);
  expect(at45.puc_liability).toBeCloseTo(6.475461, 6);
  expect(at45.ean_percent_liability).toBeCloseTo(7.944239, 6);
});
