import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprintOf } from '../output/hashed-file.js';
import type { Problem } from '../../messages/problems.js';
import { MANIFEST, SAVED_CONFIG, type Manifest, type OutputRecord } from './manifest.js';
import { say } from '../../messages/catalogue.js';

/** Those that are missing, or no longer have the size and hash that the manifest gives. */
export async function changedFiles(folder: string, records: OutputRecord[], { kept = true } = {}): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { file: name, bytes, sha256 } of records) {
    const file = join(folder, name);
    const entry = statSync(file, { throwIfNoEntry: false });
    if (!entry?.isFile()) problems.push({ severity: 'error', file, ...say.runFolder.missingFile({ kept }) });
    else if (entry.size !== bytes || (await fingerprintOf(file)).sha256 !== sha256)
      problems.push({ severity: 'error', file, ...say.runFolder.changedFile({ kept }) });
  }
  return problems;
}

/** The same, for all that valuing the run again depends on. A roster that was left out is sought at its `source`. */
export async function changedInputs(folder: string, { inputs, outputs }: Manifest): Promise<Problem[]> {
  const config = outputs.filter(({ file }) => file === SAVED_CONFIG);
  const leftOut = inputs.flatMap((input) => (input.source === undefined ? [] : { ...input, file: input.source }));
  return [
    ...(config.length === 0 ? [unlisted(join(folder, SAVED_CONFIG))] : []),
    ...(await changedFiles(folder, [...inputs.filter(({ kept }) => kept), ...config])),
    ...(await changedFiles('', leftOut, { kept: false })),
  ];
}

export function unlisted(file: string): Problem {
  return { severity: 'error', file, ...say.runFolder.unlisted({ manifest: MANIFEST }) };
}
