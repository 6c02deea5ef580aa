import { printable } from '../../../messages/problems.js';
import { tableText } from '../../reports/headline.js';
import type { Forecast } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import { expectedTable, startingPoint } from './outlook.js';
import { omissions } from './parts.js';
import { riskTable } from './risk.js';

/** The summary's main figures as lines for the terminal. */
export function forecastHeadline(forecast: Forecast): string[] {
  const { valuation, settings, funding } = forecast;
  const { language, basis } = valuation;
  const words = FORECAST[language];
  const atRisk = forecast.risk?.returns && riskTable(forecast, forecast.risk.returns);
  const lines = [
    `${printable(valuation.name)} · ${words.title(basis.firstYear, basis.firstYear + settings.years)}`,
    startingPoint(forecast),
    ...(funding ? ['', words.expected, ...tableText(expectedTable(forecast, funding), language)] : []),
    ...(atRisk ? ['', atRisk.title, ...tableText(atRisk.table, language)] : []),
    ...omissions(forecast).map(printable),
  ];
  return lines.filter((line) => line !== undefined);
}
