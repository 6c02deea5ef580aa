import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ActuarialError } from '../../../src/life/check.js';
import { continueWithGompertz, continueWithTable, lastOpenAge } from '../../../src/life/mortality/continuation.js';
import { isByService, type RateTable } from '../../../src/life/mortality/rate-table.js';
import type { NamedTable } from '../../messages/table.js';
import { say, sayRefusal } from '../../messages/catalogue.js';
import { refuse, type Problem } from '../../messages/problems.js';
import { writtenPath } from '../written-path.js';
import { bundledPath, bundledTable, idsLike, isBundledTable, readBundled, type BundledTable } from './bundled.js';
import { Findings, type TableKind } from './figures.js';
import type { TableReference } from './reference.js';
import { refuseOptions, settleUse, type TableUse } from './use.js';
import { warnOfOddRates, withoutPadding } from './warnings.js';

export { bundledTables, isBundledTable, type BundledTable } from './bundled.js';
export type { TableUse } from './use.js';

export interface TableContext {
  /** What relative paths start from. */
  folder: string;
  use: TableUse;
  /** Maps a table file's absolute path to the path to open instead, such as a run folder's saved copy. */
  locate?: (path: string) => string;
  /** 1 reads a file as the first release did, so that its runs keep their figures. */
  inputVersion?: 1 | 2;
}

export interface LoadedTable {
  table: RateTable & NamedTable;
  /** The use asked for or, for `any`, the table's own if that is known. */
  use: TableUse;
  /** The absolute path, before `locate`, of every file used. */
  files: string[];
  warnings: Problem[];
}

const FILE_NAME = /\.(csv|tsv|txt|xlsx|xlsm|xls|ods|xml|xtbml)$/i;

const KINDS: Record<BundledTable['kind'], TableKind> = {
  mortality: 'mortality',
  'disabled-mortality': 'mortality',
  'disability-entry': 'decrement',
  improvement: 'improvement',
};

/** Whether a config's text names a table rather than being a formula. A mistyped id counts, to get its suggestion. */
export function looksLikeTable(text: string): boolean {
  const name = text.trim();
  const likeAnId = /^[a-z]+\d*(-[a-z\d]+)+$/i.test(name) && idsLike(name).length > 0;
  return isBundledTable(name) || FILE_NAME.test(name) || likeAnId;
}

/** Reads and checks a bundled table or a table file. A fault in either, or in the reference, is an `InputError`. */
export async function loadTable(reference: TableReference, context: TableContext): Promise<LoadedTable> {
  const named = { ...reference, table: reference.table.trim() };
  const entry = bundledTable(named.table);
  const loaded = entry ? loadBundled(entry, named, context) : await loadFile(named, context);
  return named.continue_with === undefined ? loaded : continued(loaded, named.continue_with, context);
}

function loadBundled(entry: BundledTable, reference: TableReference, { use, locate }: TableContext): LoadedTable {
  const findings = new Findings(entry.id);
  refuseOptions(
    reference,
    ['sheet', 'column', 'values', 'unit', 'part', 'by', 'years', 'entry_ages', 'decimal'],
    'bundled',
    findings,
  );
  const settled = settleUse(use, KINDS[entry.kind], findings);
  const path = bundledPath(entry);
  return { table: readBundled(entry.id, locate?.(path) ?? path), use: settled, files: [path], warnings: [] };
}

async function loadFile(reference: TableReference, context: TableContext): Promise<LoadedTable> {
  const path = resolve(writtenPath(context.folder, reference.table));
  const findings = new Findings(context.locate?.(path) ?? path, context.inputVersion);
  if (!FILE_NAME.test(path) && !existsSync(findings.file)) {
    refuse({ value: reference.table, ...say.table.noSuchTable({ meant: idsLike(reference.table) }) });
  }
  const { readTableFile } = await import('./read-file.js');
  const { table: read, use } = await readTableFile(reference, context.use, findings);
  const table = use === 'mortality' ? withoutPadding(read) : read;
  warnOfOddRates(table, use, reference.continue_with !== undefined, findings);
  return { table, use, files: [path], warnings: findings.warnings };
}

async function continued(
  loaded: LoadedTable,
  how: NonNullable<TableReference['continue_with']>,
  context: TableContext,
): Promise<LoadedTable> {
  const reference = typeof how === 'string' ? { table: how } : how;
  const place = { column: 'continue_with', value: reference.table };
  const fitted = reference.table.trim().toLowerCase() === 'gompertz';
  if (fitted && (loaded.use === 'improvement' || loaded.use === 'growth')) {
    refuse({ ...place, ...say.table.tailOfRates({ use: loaded.use }) });
  }
  const sequel = fitted ? undefined : await loadTable(reference, { ...context, use: loaded.use });
  const { table } = loaded;
  try {
    const whole = sequel ? continueWithTable(table, sequel.table) : continueWithGompertz(table);
    const from = isByService(table) ? { service: table.selectRates[0].length } : { age: lastOpenAge(table) + 1 };
    const joined = { first: table.name, sequel: sequel?.table.name ?? 'Gompertz', ...from };
    return {
      table: whole === table ? table : { ...whole, joined },
      use: loaded.use,
      files: [...new Set([...loaded.files, ...(sequel?.files ?? [])])],
      warnings: [...loaded.warnings, ...(sequel?.warnings ?? [])],
    };
  } catch (error) {
    if (error instanceof ActuarialError) refuse({ ...place, ...sayRefusal(error) });
    throw error;
  }
}
