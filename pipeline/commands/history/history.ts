import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadConfig } from '../../stages/config/load.js';
import { isoDate } from '../../stages/config/schema.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { describeFailure, RunFailure } from '../../messages/failure.js';
import { withLock } from '../../io/output/lock.js';
import { replaceResults, withFolderLock } from '../../io/output/output-folder.js';
import { filesAt } from '../../io/output/paths.js';
import { InputError, refuse } from '../../messages/problems.js';
import { summarise, type ValuationSummary } from '../../stages/reports/summary.js';
import { writeWorkbook } from '../../io/workbook/index.js';
import { MANIFEST } from '../../io/run-folder/manifest.js';
import { run } from '../../run.js';
import type { ValuingOptions } from '../../stages/valuation/stream-roster.js';
import type { Outcome } from './outcome.js';
import { byDate, type Entry, type Series } from './series.js';
import { periodsOf, statementBetween } from './statements.js';
import { trendCsv } from './trend-csv.js';
import { trendWorkbook } from './trend-workbook.js';
import { isUnchanged, SUMMARY_FILE } from './unchanged.js';
import { say } from '../../messages/catalogue.js';

export const TREND_WORKBOOK = 'history.xlsx';

export interface HistoryOptions extends ValuingOptions {
  /** Called as each date is settled, with what was thrown if it failed. */
  onOutcome?: (outcome: Outcome, error?: unknown) => void;
  /** Called with what was thrown if the statement of the period up to a date failed. */
  onNoStatement?: (outcome: Outcome, error: unknown) => void;
  /** Files of exits, by the date that ends their period. */
  exits?: ReadonlyMap<string, string>;
}

/** Values each date of a series that needs it into a folder under `out`, and writes the trend there. */
export function history(
  series: Series,
  out: string,
  { onOutcome, onNoStatement, exits, ...options }: HistoryOptions = {},
): Promise<Outcome[]> {
  return withFolderLock(out, async (lock) => {
    if (existsSync(join(out, MANIFEST))) refuse({ file: out, ...say.history.singleRun() });
    const outcomes = new Map<Entry, Outcome>();
    const stale = staleRuns(series, out);
    const all = (): Outcome[] => [...outcomes.values(), ...stale].sort(byDate);
    const report = (): Promise<void> => replaceResults(lock, (folder) => writeTrend(folder, series, all()));
    const settle = async (entry: Entry, step: () => Promise<Outcome>): Promise<void> => {
      let thrown: unknown;
      const outcome = await step().catch((error) => failed(entry, (thrown = error)));
      outcomes.set(entry, outcome);
      if (outcome.status !== 'pending') onOutcome?.(outcome, thrown);
    };

    for (const entry of series.entries) await settle(entry, () => survey(entry, out));
    for (const [entry, { status }] of outcomes) {
      if (status !== 'pending') continue;
      // If the run is killed from here on, the report must not go on showing the old figures of this date or a later one.
      await report();
      await settle(entry, () => value(entry, out, options));
    }
    // Rosters that are restated under one config have neither their own assets nor their own payments.
    const dates = series.entries.some(({ overrides }) => overrides.roster) ? [] : [...outcomes.values()];
    for (const [{ date: from = '', statement: before }, closing] of periodsOf(dates, out, exits !== undefined)) {
      const { date: to = '' } = closing;
      try {
        closing.statement = await statementBetween(
          from,
          to,
          out,
          { exits: exits?.get(to), workers: options.workers },
          before,
        );
      } catch (error) {
        const { status, problems } = describeFailure(error);
        Object.assign(closing, { exitStatus: status, problems: [...closing.problems, ...problems] });
        onNoStatement?.(closing, error);
      }
    }
    await report();
    stale.forEach((outcome) => onOutcome?.(outcome));
    return all();
  });
}

/** Finds whether a date is done already, or is pending. */
async function survey(entry: Entry, out: string): Promise<Outcome> {
  const { date, source, problems } = entry;
  if (problems.some(({ severity }) => severity === 'error')) throw new InputError(problems);
  const config = await loadConfig(entry.config, entry.overrides);
  const folder = join(out, config.settings.valuation_date);
  // Taking its lock also puts back a folder that a killed run had moved aside.
  return withLock(folder, async () =>
    (await isUnchanged(folder, config))
      ? done(entry, JSON.parse(readFileSync(join(folder, SUMMARY_FILE), 'utf8')), false)
      : { date, source, status: 'pending', exitStatus: ExitStatus.done, problems },
  );
}

async function value(entry: Entry, out: string, options: ValuingOptions): Promise<Outcome> {
  // Read again, since the earlier dates may have taken long, and the run keeps copies of the files as they are now.
  const config = await loadConfig(entry.config, entry.overrides);
  const date = config.settings.valuation_date;
  if (date !== entry.date) throw new RunFailure(say.system.configChanged({ file: entry.config }));
  return done(entry, summarise(await run(config, join(out, date), options)), true);
}

function done(
  { date, source, problems, hasForeignAssets }: Entry,
  summary: ValuationSummary,
  valued: boolean,
): Outcome {
  const isWhole = summary.rows.rejected === 0;
  return {
    date,
    source,
    status: isWhole ? 'current' : 'incomplete',
    exitStatus: isWhole ? ExitStatus.done : ExitStatus.rowsLeftOut,
    valued,
    summary: hasForeignAssets ? { ...summary, assets: undefined, funding: undefined, aggregate: undefined } : summary,
    problems,
  };
}

function failed({ date, source }: Entry, error: unknown): Outcome {
  const { status, problems } = describeFailure(error);
  return { date, source, status: 'failed', exitStatus: status, problems };
}

async function writeTrend(folder: string, series: Series, outcomes: Outcome[]): Promise<void> {
  writeFileSync(join(folder, 'history.csv'), trendCsv(outcomes, series.language));
  await writeWorkbook(join(folder, TREND_WORKBOOK), trendWorkbook(series, outcomes));
}

/** Run folders of dates that the series no longer has. They are listed, and never removed. */
function staleRuns({ entries }: Series, out: string): Outcome[] {
  return filesAt(out)
    .filter((folder) => existsSync(join(folder, MANIFEST)))
    .map((folder) => basename(folder))
    .filter((date) => isoDate.safeParse(date).success && !entries.some((entry) => entry.date === date))
    .map((date) => ({ date, status: 'stale', exitStatus: ExitStatus.done, problems: [] }));
}
