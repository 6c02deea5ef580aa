import { toJson } from '../../io/output/json.js';
import { forecastHeadline } from '../../stages/forecast/sheets/headline.js';
import { FORECAST_WORKBOOK } from '../../stages/forecast/write-forecast.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import { runAloud, whereToStart } from '../run-aloud.js';
import type { ValuingFlags } from '../valuing-command.js';
import { forecast, summariseForecast } from './forecast.js';

/** `lastro forecast`. Returns the exit status. */
export async function printForecast(flags: ValuingFlags, started: ValuationPool): Promise<number> {
  const { config: file, out, roster, date, workers, quiet, json } = flags;
  const config = await openConfig(file, { roster, date, forecast: true });
  const [found, { valuation, status }] = await forecast(config, (sequel) =>
    runAloud(config, flags, { workers, started, sequel }),
  );
  const shown = { ...found, valuation };
  if (json) process.stdout.write(toJson({ exit_status: status, out, ...summariseForecast(shown) }));
  else if (!quiet) console.log([...forecastHeadline(shown), '', whereToStart(out, FORECAST_WORKBOOK)].join('\n'));
  return status;
}
