import type { CsvValue } from '../../io/output/csv.js';
import type { RunOptions } from '../../run.js';
import type { Config } from '../../stages/config/load.js';
import { policySummaries } from '../../stages/forecast/forecast-csv.js';
import { forecastFund, forecastSettings } from '../../stages/forecast/forecast-fund.js';
import type { Forecast } from '../../stages/forecast/result.js';
import { writeForecast } from '../../stages/forecast/write-forecast.js';
import { summarise, type ValuationSummary } from '../../stages/reports/summary.js';

export interface ForecastSummary extends ValuationSummary {
  /** `policies` has the rows of `forecast-summary.csv`. */
  forecast: { years: number; policies: Record<string, CsvValue>[] };
}

/** Forecasts as the sequel of the valuation that `run` makes. Gives the forecast, and what `run` gave. */
export async function forecast<Ran>(
  config: Config,
  run: (sequel: RunOptions['sequel']) => Promise<Ran>,
): Promise<[Forecast, Ran]> {
  // A config without the section is refused before its roster is read.
  forecastSettings(config);
  let found!: Forecast;
  const ran = await run(async (folder, valuation) =>
    writeForecast(folder, (found = await forecastFund(config, valuation))),
  );
  return [found, ran];
}

export function summariseForecast(found: Forecast): ForecastSummary {
  return { ...summarise(found.valuation), forecast: { years: found.settings.years, policies: policySummaries(found) } };
}
