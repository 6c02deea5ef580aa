import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Mapping } from '../config/mapping.js';
import type { Fingerprint } from '../output/hashed-file.js';
import { toJson } from '../reports/json.js';

/** Raise it with any change that an earlier reader would misread, and add a migration to `openRun`. */
export const RUN_FORMAT = 1;

export const MANIFEST = 'manifest.json';

/** The resolved config, as a file that `lastro value` can run again. */
export const SAVED_CONFIG = 'inputs/valuation.json';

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

/** It holds no time, machine or worker count, so that the same run always gives the same bytes. */
export interface Manifest {
  format: number;
  product: { name: 'lastro'; version: string };
  name: string;
  valuation_date: string;
  /** With defaults, `extends` and overrides applied. Its paths start from the folder `inputs`. */
  config: Mapping;
  inputs: InputRecord[];
  outputs: OutputRecord[];
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeFileSync(join(folder, MANIFEST), toJson(manifest));
}
