import { refuse } from './messages/problems.js';
import type { ValuationSummary } from './stages/reports/summary.js';
import type { ForecastSummary } from './commands/forecast/forecast.js';
import type { StudySummary } from './commands/study/summary.js';
import { errorInLanguage } from './messages/failure.js';
import { MOST_WORKERS } from './io/workers/limit.js';
import { say } from './messages/catalogue.js';

export * from '../src/index.js';
export { InputError, type Problem } from './messages/problems.js';
export { loadTable, type LoadTableOptions } from './io/tables/public.js';
export type { ForecastSummary, StudySummary, ValuationSummary };

export interface ValuationOptions {
  /** The folder for the results. */
  out: string;
  /** Files, workbooks or folders to read in place of the config's roster. */
  roster?: string | string[];
  /** YYYY-MM-DD, in place of the config's valuation date. */
  date?: string;
  /** The results do not depend on it. */
  workers?: number;
  /** Called as the roster is valued, with the rows so far and the fraction that they are. */
  onProgress?: (rows: number, fraction: number) => void;
}

/**
 * Does what `lastro value` does, without printing, and returns the content of `summary.json`.
 *
 * @throws InputError for a bad config or input, with every problem in `problems`. Nothing is written then.
 * @example const { totals } = await runValuation('valuation.yaml', { out: 'results' });
 */
export function runValuation(config: string, options: ValuationOptions): Promise<ValuationSummary> {
  return inLanguageOf(config, async () => {
    checkOptions(options);
    const { out, roster, date, workers, onProgress } = options;
    // Loaded here, so that a program that only wants the library does not pay for the pipeline.
    const [{ run }, { summarise }] = await Promise.all([import('./run.js'), import('./stages/reports/summary.js')]);
    return summarise(await run({ file: config, roster, date }, out, { workers, onProgress }));
  });
}

/**
 * Does what `lastro forecast` does, without printing, and returns the content of `summary.json` with `forecast` added.
 *
 * @throws InputError for a bad config or input, with every problem in `problems`. Nothing is written then.
 * @example const { forecast } = await runForecast('valuation.yaml', { out: 'forecast' });
 */
export function runForecast(config: string, options: ValuationOptions): Promise<ForecastSummary> {
  return inLanguageOf(config, async () => {
    checkOptions(options);
    const { out, roster, date, workers, onProgress } = options;
    const [{ run }, { loadConfig }, { forecast, summariseForecast }] = await Promise.all([
      import('./run.js'),
      import('./stages/config/load.js'),
      import('./commands/forecast/forecast.js'),
    ]);
    const loaded = await loadConfig(config, { roster, date, forecast: true });
    const [found] = await forecast(loaded, (sequel) => run(loaded, out, { workers, onProgress, sequel }));
    return summariseForecast(found);
  });
}

/**
 * Does what `lastro study` does, without printing, and returns the content of `study.json`.
 *
 * @throws InputError for a bad config or input, with every problem in `problems`. Nothing is written then.
 * @example const { actual, exposure } = await runStudy('study.yaml', { out: 'study' });
 */
export function runStudy(config: string, options: { out: string }): Promise<StudySummary> {
  return inLanguageOf(config, async () => {
    const { out } = options;
    checkOptions({ out });
    const { study, summarise } = await import('./commands/study/study.js');
    return summarise(await study(config, out));
  });
}

async function inLanguageOf<T>(config: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { statedLanguage } = await import('./stages/config/stated-language.js');
    throw errorInLanguage(error, statedLanguage(config) ?? 'en');
  }
}

function checkOptions({ out, workers }: ValuationOptions): void {
  if (typeof out !== 'string' || out === '') refuse({ column: 'out', ...say.usage.noOut() });
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS)) {
    refuse({ column: 'workers', value: String(workers), ...say.usage.workers({ most: MOST_WORKERS }) });
  }
}
