import type { Block, Chart, Sheet, Workbook } from '../../../io/workbook/types.js';
import { heading, note, section } from '../../reports/sheets/parts.js';
import { SUMMARY } from '../../reports/words/summary.js';
import type { Forecast, Funding } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import { RISK } from '../words/risk.js';
import { flowsSheet, liabilitiesSheet, policiesSheet, populationSheet } from './by-year.js';
import { expectedTable, startingPoint } from './outlook.js';
import { head, policyName } from './parts.js';
import { riskAssumptions, riskSheets, riskTable } from './risk.js';
import { assumptions, describePolicy } from './rules.js';

export function forecastWorkbook(forecast: Forecast): Workbook {
  const { valuation, funding, risk } = forecast;
  const [fans, ...figures] = funding && risk?.returns ? riskSheets(forecast, funding, risk.returns) : [];
  const policies = funding && policiesSheet(forecast, funding);
  const [population, flows, liabilities] = [populationSheet, flowsSheet, liabilitiesSheet].map((sheet) =>
    sheet(forecast),
  );
  const firstChart = ({ blocks }: Sheet): Chart[] => blocks.filter((block) => block.kind === 'chart').slice(0, 1);
  return {
    language: valuation.language,
    title: valuation.name,
    sheets: [
      summarySheet(forecast, policies?.charts ?? [liabilities, flows].flatMap(firstChart)),
      ...(fans ? [fans] : []),
      ...(policies ? [policies.sheet] : []),
      population,
      flows,
      liabilities,
      ...figures,
    ],
  };
}

function summarySheet(forecast: Forecast, charts: Chart[]): Sheet {
  const { valuation, settings, funding } = forecast;
  const { language, basis, version } = valuation;
  const words = FORECAST[language];
  const today = startingPoint(forecast);
  return {
    name: words.sheet,
    blocks: [
      ...head(words.title(basis.firstYear, basis.firstYear + settings.years), forecast),
      ...(today === undefined ? [] : [heading(today)]),
      ...(funding ? choices(forecast, funding) : []),
      ...charts,
      ...section(words.assumed, [...assumptions(forecast), ...riskAssumptions(forecast)]),
      note(SUMMARY[language].colophon(version)),
    ],
  };
}

function choices(forecast: Forecast, funding: Funding): Block[] {
  const { language } = forecast.valuation;
  const atRisk = forecast.risk?.returns && riskTable(forecast, forecast.risk.returns);
  const words = FORECAST[language];
  return [
    heading(words.choices),
    ...funding.policies.map(({ policy }) =>
      note(`${policyName(policy, language)}: ${describePolicy(policy, forecast)}`),
    ),
    heading(words.expected),
    expectedTable(forecast, funding),
    note(words.costNote),
    ...(atRisk ? [heading(atRisk.title), atRisk.table, note(RISK[language].badNote)] : []),
  ];
}
