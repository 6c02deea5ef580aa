import { describeProblem } from '../../../pipeline/problems.js';
import { loadTable } from '../../../pipeline/tables/load.js';
import { folderWith } from '../../support/files.js';

/** Loads a file of this content, and gives its table with the `warnings` as text. */
export async function load(content, { table = 'table.csv', use = 'mortality', ...options } = {}) {
  const loaded = await loadTable({ table, ...options }, { folder: folderWith({ [table]: content }), use });
  return { ...loaded.table, warnings: loaded.warnings.map(describeProblem).join('\n') };
}

/** A CSV file with a row for each age. */
export function byAge(heading, first, last, figure) {
  const rows = Array.from({ length: last - first + 1 }, (_, index) => `${first + index},${figure(first + index)}`);
  return [heading, ...rows].join('\n');
}
