import { toJson } from '../../io/output/json.js';
import { forecastFund, forecastSettings } from '../../stages/forecast/forecast-fund.js';
import { policySummaries } from '../../stages/forecast/forecast-csv.js';
import type { Forecast } from '../../stages/forecast/result.js';
import { forecastHeadline } from '../../stages/forecast/sheets/headline.js';
import { FORECAST_WORKBOOK, writeForecast } from '../../stages/forecast/write-forecast.js';
import { summarise } from '../../stages/reports/summary.js';
import type { Valuation } from '../../stages/valuation/result.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import { runAloud, whereToStart } from '../run-aloud.js';
import type { ForecastFlags } from './command.js';

/** `lastro forecast`. Returns the exit status. */
export async function forecast(flags: ForecastFlags, started: ValuationPool): Promise<number> {
  const { config: file, out, roster, date, workers, quiet, json } = flags;
  const config = await openConfig(file, { roster, date, forecast: true });
  const { years } = forecastSettings(config);
  let found!: Forecast;
  const sequel = async (folder: string, valuation: Valuation): Promise<string[]> => {
    found = await forecastFund(config, valuation);
    return writeForecast(folder, found);
  };
  const { valuation, status } = await runAloud(config, flags, { workers, started, sequel });
  if (json) {
    const summary = { ...summarise(valuation), forecast: { years, policies: policySummaries(found) } };
    process.stdout.write(toJson({ exit_status: status, out, ...summary }));
  } else if (!quiet) {
    console.log([...forecastHeadline({ ...found, valuation }), '', whereToStart(out, FORECAST_WORKBOOK)].join('\n'));
  }
  return status;
}
