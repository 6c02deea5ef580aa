import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { loadConfig, type Config } from '../config/load.js';
import { fingerprintOf, type Fingerprint } from '../output/hashed-file.js';
import { isWithin } from '../output/paths.js';
import { InputError, refuse, type Problem } from '../problems.js';
import { MANIFEST, RUN_FORMAT, SAVED_CONFIG, type Manifest } from './manifest.js';

export interface Run {
  folder: string;
  manifest: Manifest;
  /** As the run had it, on the saved copies of its tables and roster. */
  config: Config;
}

const inside = z.string().refine((file) => isWithin('/run', resolve('/run', file)));
const fingerprint = { file: inside, bytes: z.int(), sha256: z.string() };

const manifestSchema: z.ZodType<Manifest> = z.object({
  format: z.literal(RUN_FORMAT),
  product: z.object({ name: z.literal('lastro'), version: z.string() }),
  name: z.string(),
  valuation_date: z.iso.date(),
  config: z.record(z.string(), z.unknown()),
  inputs: z.array(
    z.object({
      ...fingerprint,
      kind: z.enum(['config', 'roster', 'table', 'bundled-table']),
      name: z.string(),
      kept: z.boolean(),
      source: z.string().optional(),
    }),
  ),
  outputs: z.array(z.object(fingerprint)),
});

/** Opens a run folder to value its members again. @throws InputError if any input is not what the run read. */
export async function openRun(folder: string): Promise<Run> {
  const manifest = readManifest(folder);
  const problems = [...(await changedFiles(folder, savedInputs(manifest))), ...(await changedSources(manifest))];
  if (problems.length > 0) throw new InputError(problems);
  return { folder, manifest, config: await loadRunConfig(folder, manifest) };
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) {
    refuse({
      file: folder,
      message: `This is not a run folder: it has no ${MANIFEST}.`,
      cure: 'Give a folder that lastro value wrote.',
    });
  }
  const damaged = { file, message: 'It is damaged.', cure: 'Restore it from a backup.' };
  let content: { format?: unknown } | null;
  try {
    content = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    refuse(damaged);
  }
  if (typeof content?.format === 'number' && content.format > RUN_FORMAT) {
    refuse({
      file,
      message: `It has format ${content.format}, from a later Lastro than this one.`,
      cure: 'Upgrade Lastro.',
    });
  }
  return manifestSchema.safeParse(content).data ?? refuse(damaged);
}

/** The files of the run folder that valuing it again depends on. */
export function savedInputs({ inputs, outputs }: Manifest): (Fingerprint & { file: string })[] {
  return [...inputs.filter(({ kept }) => kept), ...outputs.filter(({ file }) => file === SAVED_CONFIG)];
}

/** Those that are missing, or no longer have the hash that the manifest gives. */
export async function changedFiles(
  folder: string,
  records: (Fingerprint & { file: string })[],
  cure = 'Restore it from a backup.',
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { file: name, sha256 } of records) {
    const file = folder === '' ? name : join(folder, name);
    if (!existsSync(file)) problems.push({ severity: 'error', file, message: 'It is missing.', cure });
    else if ((await fingerprintOf(file)).sha256 !== sha256)
      problems.push({ severity: 'error', file, message: 'It has changed since the run.', cure });
  }
  return problems;
}

/** The same, for a roster that was left out of the folder. */
export function changedSources({ inputs }: Manifest): Promise<Problem[]> {
  const records = inputs.flatMap((input) => (input.source === undefined ? [] : { ...input, file: input.source }));
  return changedFiles('', records, 'The run kept no copy of its roster. Put the original back there.');
}

/** @param roster Where a roster that was left out is now, if it has moved. */
export function loadRunConfig(folder: string, { inputs }: Manifest, roster?: string | string[]): Promise<Config> {
  const locate = (path: string): string => {
    const absolute = resolve(path);
    for (const { kind, file, name, source } of inputs) {
      const saved = resolve(folder, file);
      if (source !== undefined && absolute === saved) return source;
      if (source !== undefined && absolute === dirname(saved)) return dirname(source);
      // A later release may correct a bundled table; the run keeps the rates that it used.
      if (kind === 'bundled-table' && basename(path) === name && !isWithin(resolve(folder), absolute)) return saved;
    }
    return path;
  };
  return loadConfig(join(folder, SAVED_CONFIG), { locate, roster });
}
