import { join } from 'node:path';
import { evaluate } from 'mathjs';
import { expect, it } from 'vitest';
import { folderWith, readJson } from '../support/files.js';
import { follow, page, tableRows } from '../support/manual.js';

const text = page('docs/by-hand.md');
const steps = tableRows(text).filter((cells) => cells.length === 3 && /^\d/.test(cells[2]));
const plain = (cell) => cell.replaceAll(',', '').replaceAll('×', '*').replaceAll('−', '-');

it.each(steps)('%s: %s is %s', (_, working, result) => {
  // The working's own figures are rounded.
  expect(Math.abs(evaluate(plain(working)) / Number(plain(result)) - 1)).toBeLessThan(3e-6);
});

it('Lastro gives the figures that the page works out, to their last digit', () => {
  const folder = folderWith();
  expect(follow(text, folder)).toEqual([0]);
  const { totals, aggregate } = readJson(join(folder, 'by-hand/summary.json'));
  const figures = steps.filter(([name]) => name.startsWith('`'));
  expect(figures).toHaveLength(13);
  for (const [name, , result] of figures) {
    const [key, part] = name.slice(1, -1).split('.');
    const figure = part ? aggregate[part] : totals[key];
    expect(figure.toFixed(result.split('.')[1].length), name).toBe(plain(result));
  }
});
