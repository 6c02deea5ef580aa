import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { futureFlowCsvs } from '../reports/filings/csv-files.js';
import { csvOfCells, forecastTables } from './forecast-csv.js';
import type { Forecast } from './result.js';
import { riskTables } from './risk/risk-csv.js';

export const FORECAST_WORKBOOK = 'forecast.xlsx';

/** The reports that programs read. Gives their names. */
export function writeForecastFigures(folder: string, forecast: Forecast): string[] {
  const { language, filings } = forecast.valuation;
  const tables = Object.entries({ ...forecastTables(forecast), ...riskTables(forecast) });
  const files = {
    ...Object.fromEntries(tables.map(([name, rows]) => [name, csvOfCells(rows, language)])),
    ...futureFlowCsvs(filings, forecast.futureFiles),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return Object.keys(files);
}

export async function writeForecast(folder: string, forecast: Forecast): Promise<string[]> {
  const [{ writeWorkbook }, { forecastWorkbook }] = await Promise.all([
    import('../../io/workbook/index.js'),
    import('./sheets/index.js'),
  ]);
  await writeWorkbook(join(folder, FORECAST_WORKBOOK), forecastWorkbook(forecast));
  return [FORECAST_WORKBOOK, ...writeForecastFigures(folder, forecast)];
}
