import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config/load.js';
import type { Mapping } from '../config/mapping.js';
import { fingerprintOf } from '../../io/output/hashed-file.js';
import { VERSION } from '../../io/package-path.js';
import { toJson } from '../../io/output/json.js';
import {
  RUN_FORMAT,
  RUNTIME,
  SAVED_CONFIG,
  writeManifest,
  type InputRecord,
  type OutputRecord,
} from '../../io/run-folder/manifest.js';

interface Contents {
  savedConfig: Mapping;
  inputs: InputRecord[];
  /** A name alone is of a file that has yet to be hashed. */
  outputs: (OutputRecord | string)[];
}

/** Completes a run folder with its resolved config and its manifest. */
export async function recordRun(
  folder: string,
  { name, settings }: Config,
  { savedConfig, inputs, outputs }: Contents,
): Promise<void> {
  writeFileSync(join(folder, SAVED_CONFIG), unambiguous(toJson(savedConfig)));
  const record = async (output: OutputRecord | string): Promise<OutputRecord> =>
    typeof output === 'string' ? { file: output, ...(await fingerprintOf(join(folder, output))) } : output;
  writeManifest(folder, {
    format: RUN_FORMAT,
    product: { name: 'lastro', version: VERSION },
    runtime: RUNTIME,
    name,
    valuation_date: settings.valuation_date,
    config: savedConfig,
    inputs,
    outputs: await Promise.all([...outputs, SAVED_CONFIG].map(record)),
  });
}

/** A config may not give an amount as 1.125, which could mean 1125, and JSON drops the zero that its author added. */
function unambiguous(json: string): string {
  return json.replace(/(?<=": [1-9]\d{0,2}\.\d{3})(?=,?$)/gm, '0');
}
