import type { RateTable } from '../../../src/life/mortality/rate-table.js';
import { say } from '../../messages/catalogue.js';
import { refuse, type Problem } from '../../messages/problems.js';
import type { TableReference } from './reference.js';

const USES = ['mortality', 'rate', 'improvement'] as const;

/** The keys that may stand beside `table` in a config. */
export type LoadTableOptions = Omit<TableReference, 'table'> & {
  /** What the table is checked as: `mortality` unless given, `rate` for other probabilities, or `improvement`. */
  use?: (typeof USES)[number];
};

/**
 * Reads a bundled table by its id, or a table file by its path from the working folder.
 *
 * @throws InputError for a bad table or option.
 * @example lifeTable((await loadTable('tables.xlsx', { column: 'Men', unit: 'per-mille' })).table)
 */
export async function loadTable(
  table: string,
  options: LoadTableOptions = {},
): Promise<{ table: RateTable; warnings: Problem[] }> {
  // Loaded here, so that a program that only wants the library does not pay for the readers.
  const [{ z }, { tableOptions }, loader] = await Promise.all([
    import('zod'),
    import('./reference.js'),
    import('./load.js'),
  ]);
  const request = z.strictObject({ table: z.string().min(1), use: z.enum(USES).default('mortality'), ...tableOptions });
  const { data, error } = request.safeParse({ ...options, table });
  if (error)
    refuse({ column: error.issues[0].path.join('.'), ...say.table.badOption({ reason: error.issues[0].message }) });
  const { use, ...reference } = data;
  const loaded = await loader.loadTable(reference, { folder: process.cwd(), use });
  return { table: loaded.table, warnings: loaded.warnings };
}
