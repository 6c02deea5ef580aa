import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { remove } from '../../io/output/file-system.js';
import { fingerprintOf } from '../../io/output/hashed-file.js';
import { withCleanUp } from '../../io/output/interruption.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { csvDialect } from '../../io/output/csv.js';
import { FILING_CSV, FILING_DIALECT } from '../../stages/reports/filings/csv-files.js';
import { WORKBOOK, writeFigures, writeReports } from '../../stages/reports/write-reports.js';
import type { Valuation } from '../../stages/valuation/result.js';
import { REJECTED } from '../../stages/valuation/collector.js';
import { buildServiceTables } from '../../stages/service-tables/service-tables.js';
import { forecastFund } from '../../stages/forecast/forecast-fund.js';
import { FORECAST_WORKBOOK, writeForecast, writeForecastFigures } from '../../stages/forecast/write-forecast.js';
import { valueFund } from '../../stages/valuation/value-fund.js';
import { streamRoster, type ValuingOptions } from '../../stages/valuation/stream-roster.js';
import { changedFiles, unlisted } from '../../io/run-folder/changed-files.js';
import { configDifferences } from './config-differences.js';
import { csvDifferences, jsonDifferences, type Difference } from './differences.js';
import { gatherRoster } from '../../io/run-folder/gather-roster.js';
import { isOwnProgram, isOwnVersion, readManifest, SAVED_CONFIG, type Manifest } from '../../io/run-folder/manifest.js';
import { openRun, type Run } from '../../stages/config/saved/open-run.js';
import { otherProgram, sameProgram } from './tolerance.js';
import { namesVersion, workbookDifferences } from './workbook-differences.js';
import { say } from '../../messages/catalogue.js';

export interface Verdict {
  manifest: Manifest;
  /** False when an input has changed, as recomputing would then prove nothing. */
  recomputed: boolean;
  differences: Problem[];
}

const SHOWN_PER_FILE = 10;

/** Every release writes these. A later one may add others, which an earlier run cannot have. */
const FIRST_REPORTS = ['members.csv', 'summary.json', 'cashflows.csv', 'service-table.csv', 'scenarios.csv', REJECTED];

const ROUNDED_REPORTS = ['members.csv', 'cashflows.csv', 'scenarios.csv', 'groups.csv', 'cashflows-by-group.csv'];

/** Checks a run folder's hashes, then values its inputs again and compares every figure. */
export async function verify(
  folder: string,
  { roster = [], ...options }: ValuingOptions & { roster?: string | string[] } = {},
): Promise<Verdict> {
  const manifest = readManifest(folder);
  const results = manifest.outputs.filter(({ file }) => file !== SAVED_CONFIG);
  const changed = await changedFiles(folder, results);
  const scratch = mkdtempSync(join(tmpdir(), 'lastro-verify-'));
  const work = async (): Promise<Verdict> => {
    try {
      const run = await openRun(folder, await gatherRoster(manifest, [roster].flat(), scratch));
      return { manifest, recomputed: true, differences: [...changed, ...(await recompute(run, scratch, options))] };
    } catch (error) {
      // The run once accepted its inputs, so any fault in them now is a difference.
      if (!(error instanceof InputError)) throw error;
      const errors = error.problems.filter(({ severity }) => severity === 'error');
      return { manifest, recomputed: false, differences: [...errors, ...changed] };
    }
  };
  return withCleanUp(work, () => remove(scratch));
}

async function recompute(run: Run, scratch: string, options: ValuingOptions): Promise<Problem[]> {
  const { folder, manifest, config } = run;
  const valued = await streamRoster(config, scratch, options);
  const valuation = valueFund(config, valued, buildServiceTables(config, valued));
  const isOwn = isOwnVersion(manifest);
  const reports = isOwn ? await writeReports(scratch, valuation) : writeFigures(scratch, valuation);
  const forecast = config.settings.forecast && (await forecastFund(config, valuation));
  if (forecast) reports.push(...(await (isOwn ? writeForecast : writeForecastFigures)(scratch, forecast)));
  const written = [...valued.outputs.map(({ file }) => file), ...reports];
  const expected = [
    WORKBOOK,
    ...(forecast ? [FORECAST_WORKBOOK, 'forecast.csv'] : []),
    ...written.filter((name) => isOwn || FIRST_REPORTS.includes(name)),
  ];
  const listed = manifest.outputs.map(({ file }) => file).filter((name) => name !== SAVED_CONFIG);

  const problems = isOwn ? configDifferences(run) : [];
  for (const name of new Set([...expected, ...listed])) {
    const file = join(folder, name);
    if (!listed.includes(name)) problems.push(unlisted(file));
    else if (existsSync(file)) problems.push(...(await firstFew(file, compare(name, run, scratch, valuation))));
  }
  return problems;
}

async function* compare(
  name: string,
  { folder, manifest }: Run,
  scratch: string,
  { language, totals }: Valuation,
): AsyncGenerator<Difference> {
  const files: [string, string] = [join(folder, name), join(scratch, name)];
  const [saved, again] = files;
  const mayHaveMore = !isOwnVersion(manifest);
  const tolerance = (isOwnProgram(manifest) ? sameProgram : otherProgram)(totals.pvfb);
  const isWorkbook = name.endsWith('.xlsx');
  if (isWorkbook && mayHaveMore) {
    // Another version lays its workbook out in its own way, so there is only the hash to go by.
    const { version } = manifest.product;
    if (!(await namesVersion(saved, version))) yield say.runFolder.otherWriter({ version });
  } else if (!existsSync(again)) {
    yield say.runFolder.extraFile();
  } else if ((await fingerprintOf(saved)).sha256 === (await fingerprintOf(again)).sha256) {
    return;
  } else if (isWorkbook) {
    yield* workbookDifferences(files, language, tolerance);
  } else if (name.endsWith('.json')) {
    yield* jsonDifferences(figuresOf(saved), figuresOf(again), { mayHaveMore, tolerance });
  } else if (FILING_CSV.test(name)) {
    const headingLine = name.startsWith('fluxo') ? 3 : 1;
    yield* csvDifferences(files, FILING_DIALECT, { mayHaveMore, tolerance, rounded: true, headingLine });
  } else {
    const ignored = name === REJECTED ? ['file', ...(mayHaveMore ? ['reason'] : [])] : [];
    const rounded = ROUNDED_REPORTS.includes(name) || name.startsWith('forecast');
    yield* csvDifferences(files, csvDialect(language), { mayHaveMore, tolerance, ignored, rounded });
  }
}

async function firstFew(file: string, differences: AsyncGenerator<Difference>): Promise<Problem[]> {
  const problems: Problem[] = [];
  try {
    for await (const difference of differences)
      if (problems.push({ severity: 'error', file, ...difference }) === SHOWN_PER_FILE) break;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    problems.push({ severity: 'error', file, ...say.runFolder.damagedReport() });
  }
  return problems;
}

/** Without the messages, which name files by paths that are now others, and which a later release may add to. */
function figuresOf(summary: string): unknown {
  return { ...JSON.parse(readFileSync(summary, 'utf8')), problems: null, problem_counts: null };
}
