import type { Config } from '../../stages/config/load.js';
import { errorCode } from '../../messages/failure.js';
import { InputError } from '../../messages/problems.js';
import { changedFiles } from '../../io/run-folder/changed-files.js';
import { InputPlaces, recordOf, rosterFilesOf } from '../../stages/config/saved/input-places.js';
import { isOwnVersion, readManifest, type InputRecord } from '../../io/run-folder/manifest.js';

export const SUMMARY_FILE = 'summary.json';

/** Whether `folder` holds, intact, what valuing `config` would write there. Contents decide, never a file's time. */
export async function isUnchanged(folder: string, config: Config): Promise<boolean> {
  try {
    const manifest = readManifest(folder);
    const places = new InputPlaces(config);
    if (!isOwnVersion(manifest) || JSON.stringify(manifest.config) !== JSON.stringify(places.config)) return false;
    const inputs = await Promise.all(places.inputs(await rosterFilesOf(config)).map((input) => recordOf(input)));
    if (listing(inputs) !== listing(manifest.inputs)) return false;
    const files = [...manifest.inputs.filter(({ kept }) => kept), ...manifest.outputs];
    return files.some(({ file }) => file === SUMMARY_FILE) && (await changedFiles(folder, files)).length === 0;
  } catch (error) {
    // Valuing it meets the same fault, and explains it.
    if (error instanceof InputError || errorCode(error) !== undefined) return false;
    throw error;
  }
}

function listing(inputs: InputRecord[]): string {
  return JSON.stringify(inputs.map(({ file, source, sha256 }) => [file, source, sha256]).sort());
}
