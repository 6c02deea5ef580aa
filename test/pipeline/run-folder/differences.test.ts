import { expect, test } from 'vitest';
import { jsonDifferences } from '../../../pipeline/run-folder/differences.js';

const keysThatDiffer = (saved, again, how) => [...jsonDifferences(saved, again, how)].map(({ column }) => column);

test("a large fund's rounding is allowed in its surplus, but not in a ratio", () => {
  const saved = { surplus: 500.00001, assets: 1e10 + 0.01, ratio: 0.95001 };
  const again = { surplus: 500, assets: 1e10, ratio: 0.95 };
  expect(keysThatDiffer(saved, again, { scale: 1e10 })).toEqual(['assets', 'ratio']);
});

test('a later release may add a key, but not drop one', () => {
  const [saved, again] = [{ totals: { old: 1 } }, { totals: { added: 1 } }];
  expect(keysThatDiffer(saved, again, { mayHaveMore: true })).toEqual(['totals.old']);
  expect(keysThatDiffer(saved, again, { mayHaveMore: false })).toEqual(['totals.old', 'totals.added']);
});
