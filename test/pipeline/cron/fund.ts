import { cpSync, existsSync } from 'node:fs';
import { expect } from 'vitest';
import { lastro } from '../../support/cli.js';
import { folderWith } from '../../support/files.js';
import { BASIS, pensioners, TABLE } from '../../support/small-fund.js';

export const VALUE = ['value', 'fund.json', '--out', 'out'];

export const fundWith = (keys = {}, files = {}) =>
  folderWith({
    'fund.json': JSON.stringify({ ...BASIS, valuation_date: '2025-12-31', roster: 'roster.csv', ...keys }),
    'life.csv': TABLE,
    'roster.csv': pensioners(1000),
    ...files,
  });

let original;

/** A folder in which `VALUE` has run once. `next.csv` is the roster for the next run. */
export function afterOneRun() {
  // It goes when the test file that made it ends.
  if (!original || !existsSync(original)) {
    original = fundWith({}, { 'next.csv': pensioners(2000) });
    expect(lastro(VALUE, { cwd: original }).status).toBe(0);
  }
  const root = folderWith();
  cpSync(original, root, { recursive: true });
  return root;
}
