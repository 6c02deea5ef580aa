import { readFileSync } from 'node:fs';
import type { Language } from '../../../src/language.js';
import type { AggregateTable } from '../../../src/life/mortality/rate-table.js';
import { refuseUnreadable } from '../input/faults.js';
import { packagePath } from '../package-path.js';
import { nearest } from '../../messages/suggest.js';

interface Credit {
  title: string;
  publisher: string;
}

/** An entry of `tables/index.json`. */
export interface BundledTable extends Credit {
  id: string;
  kind: 'mortality' | 'disabled-mortality' | 'disability-entry' | 'improvement';
  sex: 'male' | 'female' | 'unisex';
  first_age: number;
  last_age: number;
  source: string;
  /** Known oddities. */
  notes: string;
  'pt-BR': Credit;
}

let index: readonly BundledTable[] | undefined;

export function bundledTables(): readonly BundledTable[] {
  return (index ??= JSON.parse(readFileSync(packagePath('tables', 'index.json'), 'utf8')) as BundledTable[]);
}

export function bundledTable(id: string): BundledTable | undefined {
  const wanted = id.trim().toLowerCase();
  return bundledTables().find((entry) => entry.id === wanted);
}

export function creditOf(entry: BundledTable, language: Language): Credit {
  return language === 'en' ? entry : entry[language];
}

export function isBundledTable(id: string): boolean {
  return bundledTable(id) !== undefined;
}

/** The ids that a wrong one may have meant: all that it is the start of, such as both sexes, or else the nearest. */
export function idsLike(typed: string): string[] {
  const ids = bundledTables().map(({ id }) => id);
  const family = ids.filter((id) => id.startsWith(`${typed.toLowerCase()}-`));
  return family.length > 0 ? family : [nearest(typed, ids) ?? []].flat();
}

export function bundledPath({ id }: BundledTable): string {
  return packagePath('tables', `${id}.csv`);
}

/** Our own files have one known form, which a test checks, so a run that uses only them loads no file reader. */
export function readBundled(id: string, path: string): AggregateTable {
  const rows = readText(path).trim().split('\n').slice(1);
  const cells = rows.map((row) => row.split(',').map(Number));
  return { shape: 'aggregate', name: id, firstAge: cells[0][0], rates: cells.map(([, rate]) => rate) };
}

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    return refuseUnreadable({ file }, error);
  }
}
