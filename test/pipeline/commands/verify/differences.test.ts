import { join } from 'node:path';
import { expect, test } from 'vitest';
import { csvDifferences, jsonDifferences } from '../../../../pipeline/commands/verify/differences.js';
import { differs, otherProgram, sameProgram, sentenceDiffers } from '../../../../pipeline/commands/verify/tolerance.js';
import { folderWith } from '../../../support/files.js';

const keysThatDiffer = (saved, again, how) => [...jsonDifferences(saved, again, how)].map(({ column }) => column);

test("a large fund's rounding is allowed in its surplus, but not in a ratio", () => {
  const saved = { surplus: 500.00001, assets: 1e10 + 0.01, ratio: 0.95001 };
  const again = { surplus: 500, assets: 1e10, ratio: 0.95 };
  expect(keysThatDiffer(saved, again, { tolerance: sameProgram(1e10) })).toEqual(['assets', 'ratio']);
});

test('a later release may add a key, but not drop one', () => {
  const [saved, again] = [{ totals: { old: 1 } }, { totals: { added: 1 } }];
  expect(keysThatDiffer(saved, again, { mayHaveMore: true })).toEqual(['totals.old']);
  expect(keysThatDiffer(saved, again, { mayHaveMore: false })).toEqual(['totals.old', 'totals.added']);
});

test.each([
  ['a total, by half a part in a billion', 1e10 + 5, 1e10, true],
  ['a total, by two parts', 1e10 + 20, 1e10, false],
  ["a member's amount, by the noise of the fund", 1800.001, 1800, true],
  ["a member's amount, by two cents", 1800.02, 1800, false],
  ['a ratio, by half a millionth', 0.9500005, 0.95, true],
  ['a ratio, by two millionths', 0.950002, 0.95, false],
  ['a surplus of nothing', -0.00002, 0.00001, true],
  ['a rate of nothing', 0.0002, 0, false],
  ['no number', NaN, 0, false],
])('in a fund of ten billion that another program valued, %s', (_, saved, again, agrees) => {
  expect(differs(saved, again, otherProgram(1e10))).toBe(!agrees);
});

async function agrees(saved, again, how) {
  const folder = folderWith({ saved: `id;pvfb\n${saved}\n`, again: `id;pvfb\n${again}\n` });
  const files = ['saved', 'again'].map((name) => join(folder, name));
  const differences = csvDifferences(files, { separator: ';' }, how);
  const { done } = await differences.next();
  await differences.return();
  return done;
}

test.each([
  ['1;3141592653,59', '1;3141592653,58', true],
  ['1;-1800,00', '1;-1800,01', true],
  ['1;0,00', '1;0,01', true],
  ['1;2718,2846', '1;2718,2845', true],
  ['1;1800,02', '1;1800,00', false],
  ['1;2718,2847', '1;2718,2845', false],
  ['1;1800,1', '1;1800,00', false],
  ['1;66', '1;65', false],
  ['1;', '1;0,00', false],
  ['1,01;0,00', '1,02;0,00', false],
])('%s against %s, recomputed by another program, agrees: %s', async (saved, again, expected) => {
  expect(await agrees(saved, again, { tolerance: otherProgram(1e6), rounded: true })).toBe(expected);
  expect(await agrees(saved, again, { tolerance: sameProgram(1e6), rounded: true })).toBe(false);
});

test.each([
  ['Cobre 95,10%: faltam 1.234.568,00.', true],
  ['Cobre 95,10%: faltam 1.234.568,01.', false],
  ['Cobre 95,11%: faltam 1.234.567,99.', false],
  ['Cobre 95,10%: sobram 1.234.567,99.', false],
])('the sentence "%s" agrees: %s', (saved, expected) => {
  expect(sentenceDiffers(saved, 'Cobre 95,10%: faltam 1.234.567,99.', otherProgram(2e7))).toBe(!expected);
});
