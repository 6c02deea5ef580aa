import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { z } from 'zod';
import type { Fingerprint } from '../output/hashed-file.js';
import { VERSION } from '../package-path.js';
import { refuse } from '../../messages/problems.js';
import { toJson } from '../output/json.js';
import { say } from '../../messages/catalogue.js';

/** Raise it with any change that an earlier reader would misread, and add a migration to `impliedSettings`. */
export const RUN_FORMAT = 2;

export const MANIFEST = 'manifest.json';

/** The resolved config, as a file that `lastro value` can run again. */
export const SAVED_CONFIG = 'inputs/valuation.json';

/** All that the last bit of a figure depends on, besides Lastro's version. */
export const RUNTIME = `Node ${process.versions.node} ${process.platform}-${process.arch}`;

export interface InputRecord extends Fingerprint {
  kind: 'config' | 'roster' | 'table' | 'bundled-table';
  /** The original's file name. */
  name: string;
  /** Its place in the run folder. A roster that was not kept has its place all the same. */
  file: string;
  kept: boolean;
  /** Where a roster that was not kept was read from. */
  source?: string;
}

export interface OutputRecord extends Fingerprint {
  file: string;
}

/** It holds no time, machine name or worker count, so that the same run always gives the same bytes. */
export interface Manifest {
  format: number;
  product: { name: 'lastro'; version: string };
  /** Format 1 lacks it. */
  runtime?: string;
  name: string;
  valuation_date: string;
  /** With defaults, `extends` and overrides applied. Its paths start from the folder `inputs`. */
  config: Record<string, unknown>;
  inputs: InputRecord[];
  outputs: OutputRecord[];
}

const inside = z.string().refine((file) => file.split(/[\\/]/).every((part) => part !== '' && part !== '..'));
const fingerprint = { file: inside, bytes: z.int(), sha256: z.string() };

const inputSchema = z
  .object({
    ...fingerprint,
    kind: z.enum(['config', 'roster', 'table', 'bundled-table']),
    name: z.string(),
    kept: z.boolean(),
    source: z.string().optional(),
  })
  .refine(({ kind, name, file }) => file.startsWith(`inputs/${kind}`) && posix.basename(file) === name)
  .refine(({ kind, kept, source }) => (kept ? source === undefined : kind === 'roster' && source !== undefined));

const manifestSchema: z.ZodType<Manifest> = z.object({
  format: z.int().min(1).max(RUN_FORMAT),
  product: z.object({ name: z.literal('lastro'), version: z.string() }),
  runtime: z.string().optional(),
  name: z.string(),
  valuation_date: z.iso.date(),
  config: z.record(z.string(), z.unknown()),
  inputs: z.array(inputSchema),
  outputs: z.array(z.object(fingerprint)),
});

export function isOwnVersion({ product }: Manifest): boolean {
  return product.version === VERSION;
}

export function isOwnProgram(manifest: Manifest): boolean {
  return isOwnVersion(manifest) && manifest.runtime === RUNTIME;
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeFileSync(join(folder, MANIFEST), toJson(manifest));
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) {
    refuse({ file: folder, ...say.runFolder.noManifest({ manifest: MANIFEST }) });
  }
  const damaged = { file, ...say.runFolder.damagedManifest() };
  let content: { format?: unknown } | null;
  try {
    content = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    refuse(damaged);
  }
  if (typeof content?.format === 'number' && content.format > RUN_FORMAT) {
    refuse({ file, ...say.runFolder.laterFormat({ format: content.format }) });
  }
  return manifestSchema.safeParse(content).data ?? refuse(damaged);
}
