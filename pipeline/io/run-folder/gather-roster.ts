import { copyFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder } from '../output/file-system.js';
import { fingerprintOf } from '../output/hashed-file.js';
import { filesAt } from '../output/paths.js';
import { refuse } from '../../messages/problems.js';
import type { InputRecord, Manifest } from './manifest.js';
import { say } from '../../messages/catalogue.js';

/**
 * Finds a roster that the run left out by its hashes, among `given` or where it was, and copies it to `scratch` as the
 * run saw it: under the same names, and without the files that its folder has gained since.
 * @returns The manifest, with each `source` that was found leading to the copy.
 */
export async function gatherRoster(manifest: Manifest, given: string[], scratch: string): Promise<Manifest> {
  const roster = manifest.inputs.filter(({ kind }) => kind === 'roster');
  const found = await findAmong(
    roster.flatMap(({ source }) => source ?? []),
    roster.filter(({ kept }) => !kept),
  );
  for (const path of given) {
    const there = await findAmong(filesAt(path), roster);
    if (there.size === 0) refuse({ file: path, ...say.runFolder.otherRoster() });
    for (const [sha256, file] of there) found.set(sha256, file);
  }
  const inputs = manifest.inputs.map((input) => {
    const original = found.get(input.sha256);
    if (input.kept || original === undefined) return input;
    const source = join(scratch, input.file);
    makeFolder(dirname(source));
    copyFileSync(original, source);
    return { ...input, source };
  });
  return { ...manifest, inputs };
}

/** From hash to path. */
async function findAmong(files: string[], wanted: InputRecord[]): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const file of files) {
    const entry = statSync(file, { throwIfNoEntry: false });
    if (!entry?.isFile() || !wanted.some(({ bytes }) => bytes === entry.size)) continue;
    const { sha256 } = await fingerprintOf(file);
    if (wanted.some((input) => input.sha256 === sha256)) found.set(sha256, file);
  }
  return found;
}
