import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { refuse } from '../../messages/problems.js';
import { WHOLE } from './exchange.js';
import { entryAt } from './paths.js';
import { say } from '../../messages/catalogue.js';

/** Lists what a run wrote, by relative path with forward slashes. A folder's path ends in a slash. */
export const RECORD = '.lastro-files.json';

/** Records everything in a folder as ours. */
export function writeRecord(folder: string): void {
  const files = listAll(folder, '')
    .filter((name) => name !== RECORD)
    .sort();
  writeFileSync(join(folder, RECORD), `${JSON.stringify({ format: 1, files }, null, 2)}\n`);
}

function listAll(folder: string, prefix: string): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    return entry.isDirectory() ? [`${name}/`, ...listAll(folder, `${name}/`)] : [name];
  });
}

/** What the previous run wrote in a folder. */
export function readRecord(folder: string): Set<string> {
  const file = join(folder, RECORD);
  if (!entryAt(file)) return new Set();
  const files = parseRecord(readFileSync(file, 'utf8'));
  if (files) return new Set([RECORD, ...files.map((name) => name.normalize())]);
  refuse({ file, ...say.output.damagedRecord() });
}

function parseRecord(text: string): string[] | undefined {
  try {
    const { format, files } = JSON.parse(text);
    return format === 1 && files.every((name: unknown) => typeof name === 'string') ? files : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The largest parts of a folder that are wholly ours: just `WHOLE`, if the user has nothing in it. The record is only
 * compared with what is there, and no link is followed, so nothing that it says can reach outside the folder.
 */
export function ownedParts(root: string, record: Set<string>, folder = WHOLE): string[] {
  let wholly = true;
  const parts = readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = posix.join(folder, entry.name);
    let owned: string[] = [];
    if (entry.isFile() && record.has(name.normalize())) owned = [name];
    if (entry.isDirectory() && record.has(`${name.normalize()}/`)) owned = ownedParts(root, record, name);
    wholly &&= owned[0] === name;
    return owned;
  });
  return wholly ? [folder] : parts;
}
