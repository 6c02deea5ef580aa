import { basename, dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readLayer } from '../layer.js';
import { loadConfig, type Config } from '../load.js';
import { isWithin } from '../../../io/output/paths.js';
import { InputError, type Problem } from '../../../messages/problems.js';
import { changedInputs, unlisted } from '../../../io/run-folder/changed-files.js';
import { rosterFilesOf } from './input-places.js';
import { MANIFEST, readManifest, SAVED_CONFIG, type Manifest } from '../../../io/run-folder/manifest.js';
import { say } from '../../../messages/catalogue.js';

export { readManifest };

export interface Run {
  folder: string;
  manifest: Manifest;
  /** As the run had it, on the saved copies of its tables and roster. */
  config: Config;
}

/** Opens a run folder to value its members again. @throws InputError if any input is not what the run read. */
export async function openRun(folder: string, manifest = readManifest(folder)): Promise<Run> {
  const changed = await changedInputs(folder, manifest);
  if (changed.length > 0) throw new InputError(changed);
  const run = { folder, manifest, config: await loadRunConfig(folder, manifest) };
  const problems = [...disagreement(run), ...(await unlistedInputs(run))];
  if (problems.length > 0) throw new InputError(problems);
  return run;
}

/** @param roster Where a roster that was left out is now, if it has moved. */
function loadRunConfig(folder: string, manifest: Manifest, roster?: string | string[]): Promise<Config> {
  return loadConfig(join(folder, SAVED_CONFIG), {
    locate: (path) => locate(path, folder, manifest),
    roster,
    forecast: true,
  });
}

/** The path to open in place of one that the run's saved config gives. */
export function locate(path: string, folder: string, { inputs }: Manifest): string {
  const absolute = resolve(path);
  const isSaved = isWithin(resolve(folder, 'inputs'), absolute);
  for (const { kind, file, name, source } of inputs) {
    const saved = resolve(folder, file);
    if (source !== undefined && absolute === saved) return source;
    if (source !== undefined && absolute === dirname(saved)) return dirname(source);
    // A later release may correct a bundled table; the run keeps the rates that it used.
    if (kind === 'bundled-table' && basename(path) === name && !isSaved) return saved;
  }
  return path;
}

function disagreement({ folder, manifest, config }: Run): Problem[] {
  const agrees =
    isDeepStrictEqual(manifest.config, readLayer(join(folder, SAVED_CONFIG)).data) &&
    manifest.name === config.name &&
    manifest.valuation_date === config.settings.valuation_date;
  const said = say.runFolder.disagrees({ config: SAVED_CONFIG });
  return agrees ? [] : [{ severity: 'error', file: join(folder, MANIFEST), ...said }];
}

/** Such as a file that has since been put in a roster folder, whose members would be valued with the rest. */
async function unlistedInputs({ folder, manifest, config }: Run): Promise<Problem[]> {
  const listed = [SAVED_CONFIG, ...manifest.inputs.map(({ source, file }) => source ?? file)];
  const known = new Set(listed.map((file) => resolve(folder, file)));
  const tables = config.files.tables.map((file) => locate(file, folder, manifest));
  const read = new Set([...config.files.configs, ...tables, ...(await rosterFilesOf(config))]);
  return [...read].filter((file) => !known.has(resolve(file))).map(unlisted);
}
