import { ExitStatus } from '../../messages/exit-status.js';
import { run } from '../../run.js';
import { forecastFund, forecastSettings } from '../../stages/forecast/forecast-fund.js';
import { writeForecast } from '../../stages/forecast/write-forecast.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import type { ForecastFlags } from './command.js';

/** `lastro forecast`. Returns the exit status. */
export async function forecast(
  { config: file, out, roster, date, workers }: ForecastFlags,
  started: ValuationPool,
): Promise<number> {
  const config = await openConfig(file, { roster, date, forecast: true });
  forecastSettings(config);
  const { screening } = await run(config, out, {
    workers,
    started,
    sequel: async (folder, valuation) => writeForecast(folder, await forecastFund(config, valuation)),
  });
  return screening.rejected.rows > 0 ? ExitStatus.rowsLeftOut : ExitStatus.done;
}
