import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Figures } from '../../../../src/basis/results.js';
import { remove } from '../../../io/output/file-system.js';
import { SAVED_CONFIG } from '../../../io/run-folder/manifest.js';
import { loadConfig, type Config } from '../../config/load.js';
import type { Mapping } from '../../config/mapping.js';
import { locate, openRun } from '../../config/saved/open-run.js';
import { streamRoster } from '../../valuation/stream-roster.js';

/** The valuation that a study's rates are tried on. */
export interface Baseline {
  /** The config that a fragment extends. */
  file: string;
  config: Config;
  /** What it reads. */
  files: string[];
  /** The same config, with these scenarios in place of its own. */
  with(scenarios: Mapping): Promise<Config>;
}

/** @param path A config, or a run folder. */
export async function openBaseline(path: string): Promise<Baseline> {
  const run = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? await openRun(path) : undefined;
  const file = run ? join(path, SAVED_CONFIG) : path;
  const config = run?.config ?? (await loadConfig(file));
  const saved = run && ((each: string): string => locate(each, path, run.manifest));
  return {
    file,
    config,
    files: [...config.files.configs, ...config.files.tables, ...config.roster.entries.map((entry) => entry.file)],
    with: (scenarios) => loadConfig(file, { scenarios, locate: saved }),
  };
}

export interface Liabilities {
  /** As the valuation stands. */
  base: Figures;
  /** In the order of the changes. */
  changed: Figures[];
  /** Rows of the roster that were left out as invalid. */
  rejected: number;
}

/** Values the fund as it stands and with each change, in one reading of its roster. */
export async function valueChanges(baseline: Baseline, changes: Mapping, staging: string): Promise<Liabilities> {
  const config = await baseline.with(changes);
  // The members' files are not wanted, but they are personal, and so stay out of the system's temporary folder.
  const scratch = join(staging, '.valuing');
  mkdirSync(scratch);
  try {
    const { tallies, screening } = await streamRoster(config, scratch);
    const [base, ...changed] = tallies.map((tally) => tally.totals());
    return { base, changed, rejected: screening.rejected.rows };
  } finally {
    remove(scratch);
  }
}
