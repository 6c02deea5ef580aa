import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Config } from '../config/load.js';
import { fingerprintOf } from '../output/hashed-file.js';
import type { Problem } from '../problems.js';
import { csvDialect } from '../reports/csv.js';
import { toJson } from '../reports/json.js';
import { writeFigures } from '../reports/write-reports.js';
import { conclude } from '../valuation/conclude.js';
import { valueRoster, type ValuingOptions } from '../valuation/value-roster.js';
import { MANIFEST, SAVED_CONFIG, type Manifest } from './manifest.js';
import { changedFiles, changedSources, loadRunConfig, readManifest, savedInputs } from './open-run.js';
import { csvDifferences, jsonDifferences } from './same-figures.js';

export interface Verdict {
  manifest: Manifest;
  /** False when an input has changed, as recomputing would then prove nothing. */
  recomputed: boolean;
  differences: Problem[];
}

const SHOWN_PER_FILE = 10;

/** Checks a run folder's hashes, then values its inputs again and compares every figure. */
export async function verify(
  folder: string,
  options: ValuingOptions & { roster?: string | string[] } = {},
): Promise<Verdict> {
  const manifest = readManifest(folder);
  const results = manifest.outputs.filter(({ file }) => file !== SAVED_CONFIG);
  const inputs = [
    ...(await changedFiles(folder, savedInputs(manifest))),
    ...(options.roster ? [] : await changedSources(manifest)),
  ];
  const differences = [...inputs, ...(await changedFiles(folder, results))];
  if (inputs.length > 0) return { manifest, recomputed: false, differences };

  const config = await loadRunConfig(folder, manifest, options.roster);
  const agrees = toJson(manifest.config) === readFileSync(join(folder, SAVED_CONFIG), 'utf8');
  if (!agrees || manifest.name !== config.name || manifest.valuation_date !== config.settings.valuation_date) {
    differences.push({
      severity: 'error',
      file: join(folder, MANIFEST),
      message: `It disagrees with ${SAVED_CONFIG}.`,
    });
  }
  const scratch = mkdtempSync(join(tmpdir(), 'lastro-verify-'));
  try {
    const valued = await valueRoster(config, scratch, options);
    if (options.roster) differences.push(...(await strangers(manifest, valued.screening.files)));
    for (const name of ['members.csv', ...writeFigures(scratch, conclude(config, valued))]) {
      differences.push(...(await compareFile(join(folder, name), join(scratch, name), config)));
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return {
    manifest,
    recomputed: true,
    differences: [...new Map(differences.map((one) => [JSON.stringify(one), one])).values()],
  };
}

/** Of the roster files that were given, those that the run did not read. */
async function strangers({ inputs }: Manifest, files: string[]): Promise<Problem[]> {
  const prints = await Promise.all(files.map((file) => fingerprintOf(file)));
  const unknown = files.filter((_, index) => !inputs.some(({ sha256 }) => sha256 === prints[index].sha256));
  return unknown.map((file) => ({ severity: 'error', file, message: 'This is not the roster that the run read.' }));
}

async function compareFile(file: string, again: string, { settings }: Config): Promise<Problem[]> {
  if (!existsSync(file))
    return [{ severity: 'error', file, message: 'It is missing.', cure: 'Restore it from a backup.' }];
  if ((await fingerprintOf(file)).sha256 === (await fingerprintOf(again)).sha256) return [];
  const found = file.endsWith('.json')
    ? jsonDifferences(figuresOf(file), figuresOf(again))
    : csvDifferences(file, again, csvDialect(settings.language));
  const problems: Problem[] = [];
  for await (const difference of found)
    if (problems.push({ severity: 'error', file, ...difference }) === SHOWN_PER_FILE) break;
  return problems;
}

/** Without the messages, which name files by paths that are now others, and which a later release may add to. */
function figuresOf(summary: string): unknown {
  try {
    return JSON.parse(readFileSync(summary, 'utf8'), (key, value) =>
      key === 'problems' || key === 'problem_counts' ? undefined : value,
    );
  } catch {
    return { content: 'not JSON' };
  }
}
