import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, readCsv } from '../support/files.js';
import { follow, page, tableRows } from '../support/manual.js';

it('the tutorial, followed from an empty folder, gives what it shows', () => {
  const [text, folder] = [page('docs/tutorial.md'), folderWith()];
  // Only the first check fails.
  expect(follow(text, folder)).toEqual([0, 2, 0, 0, 0, 0, 0, 0]);

  const shown = tableRows(text)
    .slice(2)
    .map((cells) => cells.map((cell) => cell.replace(/[`,]/g, '')))
    .map(([scenario, , reserve, puc_liability]) => expect.objectContaining({ scenario, reserve, puc_liability }));
  expect(shown).toHaveLength(5);
  expect(readCsv(join(folder, 'my-fund/runs/2025/scenarios.csv'))).toEqual(expect.arrayContaining(shown));
});
