import type { RateTable } from '../../src/mortality/rate-table.js';
import { refuse, type Problem } from '../problems.js';
import { nearest } from '../suggest.js';
import { bundledPath, bundledTable, bundledTables, isBundledTable, readBundled } from './bundled.js';
import type { TableReference } from './reference.js';

export { bundledTables, isBundledTable, type BundledTable } from './bundled.js';

export type TableUse = 'mortality' | 'rate' | 'improvement' | 'growth';

export interface TableContext {
  /** What relative paths start from. */
  folder: string;
  use: TableUse;
  /** Maps a table file's absolute path to the path to open instead, such as a run folder's saved copy. */
  locate?: (path: string) => string;
}

export interface LoadedTable {
  table: RateTable;
  /** The absolute path, before `locate`, of every file used. */
  files: string[];
  warnings: Problem[];
}

/** Whether a config's text names a table, by id or by file, rather than being a formula. */
export function looksLikeTable(text: string): boolean {
  return isBundledTable(text) || /\.(csv|tsv|txt|xlsx|xlsm|xls|ods|xml|xtbml)$/i.test(text.trim());
}

export async function loadTable(reference: TableReference, context: TableContext): Promise<LoadedTable> {
  const entry = bundledTable(reference.table);
  if (!entry) {
    const ids = bundledTables().map(({ id }) => id);
    const meant = nearest(reference.table, ids);
    refuse({ value: reference.table, message: 'No such bundled table.', cure: meant && `Did you mean ${meant}?` });
  }
  const path = bundledPath(entry);
  return Promise.resolve({ table: readBundled(entry.id, context.locate?.(path) ?? path), files: [path], warnings: [] });
}
