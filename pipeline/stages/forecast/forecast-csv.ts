import { memberMethods, methodColumn } from '../../../src/basis/basis.js';
import { STATUSES } from '../../../src/basis/member.js';
import { aggregateTerms, totalFlow } from '../../../src/forecast/funding/fund.js';
import type { ProjectedYear } from '../../../src/forecast/projection.js';
import type { Language } from '../../../src/language.js';
import { csvWithNames, type CsvValue } from '../../io/output/csv.js';
import type { Forecast, Funding, PolicyResult } from './result.js';

export type Cell = [heading: string, value: CsvValue, decimals?: number];

export const [MONEY, LIVES, RATIO] = [2, 4, 6];

export function csvOfCells(rows: Cell[][], language: Language): string {
  return csvWithNames(
    [rows[0].map(([heading]) => heading), ...rows.map((row) => row.map(([, value]) => value))],
    language,
    rows[0].map(([, , decimals]) => decimals),
  );
}

/** The rows of the forecast's CSV files, by name. */
export function forecastTables(forecast: Forecast): Record<string, Cell[][]> {
  const { whole, funding } = forecast;
  const generations = (['current', 'future'] as const).flatMap((generation) =>
    forecast[generation].map((year, t): Cell[] => [['generation', generation], ...yearCells(forecast, year, t)]),
  );
  return {
    'forecast.csv': whole.map((_, t) => fundCells(forecast, t)),
    'forecast-generations.csv': generations,
    ...(funding && {
      'forecast-policies.csv': funding.policies.flatMap((result) =>
        whole.map((_, t) => policyCells(forecast, funding, result, t)),
      ),
      'forecast-summary.csv': funding.policies.map((result) => summaryCells(forecast, result)),
    }),
  };
}

export function when({ valuation }: Forecast, t: number): Cell[] {
  return [
    ['t', t],
    ['year', valuation.basis.firstYear + t],
  ];
}

function yearCells(forecast: Forecast, year: ProjectedYear, t: number, contributions?: number): Cell[] {
  const methods = memberMethods(forecast.valuation.basis).flatMap((method) => [
    methodColumn(method, 'liability'),
    methodColumn(method, 'normal_cost'),
  ]);
  return [
    ...when(forecast, t),
    ...STATUSES.map((status): Cell => [status, year.members[status], LIVES]),
    ['salaries', year.salaries.paid, MONEY],
    ['benefits', year.benefits.paid, MONEY],
    ['contributions', contributions ?? totalFlow(Object.values(year.contributions)).paid, MONEY],
    ...['pvfb', 'reserve', ...methods].map((name): Cell => [name, year.figures[name], MONEY]),
  ];
}

/** Under the first policy. */
function fundCells(forecast: Forecast, t: number): Cell[] {
  const { whole, funding, valuation } = forecast;
  const path = funding?.policies[0].path;
  const aggregate = (): Cell[] => {
    if (!funding || !path || !valuation.basis.methods.includes('aggregate')) return [];
    const { unfunded, share } = aggregateTerms(whole[t], funding.fund.onPensions);
    return [
      ['aggregate_liability', path.assets[t], MONEY],
      ['aggregate_normal_cost', share * (unfunded - path.assets[t]), MONEY],
    ];
  };
  return [
    ...yearCells(forecast, whole[t], t, path?.contributions[t]),
    ...aggregate(),
    ['assets', path?.assets[t], MONEY],
    ['funded_ratio', known(path?.fundedRatio[t]), RATIO],
  ];
}

function policyCells(forecast: Forecast, { returns }: Funding, { policy, path }: PolicyResult, t: number): Cell[] {
  const { salaries, benefits } = forecast.whole[t];
  return [
    ['policy', policy.name],
    ...when(forecast, t),
    ['assets', path.assets[t], MONEY],
    ['smoothed_assets', path.smoothedAssets[t], MONEY],
    ['funded_ratio', known(path.fundedRatio[t]), RATIO],
    ['salaries', salaries.paid, MONEY],
    ['contributions', path.contributions[t], MONEY],
    ['sponsor', path.sponsor[t], MONEY],
    ['amortisation', path.amortisation[t], MONEY],
    ['benefits', benefits.paid, MONEY],
    ['expenses', path.expenses[t], MONEY],
    ['shortfall', path.shortfall[t], MONEY],
    ['return', returns[t], RATIO],
    ['earnings', path.earnings[t], MONEY],
  ];
}

function summaryCells({ valuation }: Forecast, { policy, path, fundingPeriod, singleRate }: PolicyResult): Cell[] {
  const yearOf = (t = -1): number | undefined => (t < 0 ? undefined : valuation.basis.firstYear + t);
  return [
    ['policy', policy.name],
    ['funding_period', fundingPeriod],
    ['depletion_year', yearOf(path.runsOut)],
    ['single_rate', singleRate?.rate, 8],
    ['crossover_year', yearOf(singleRate?.crossover)],
  ];
}

export function known(value?: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** The rows of `forecast-summary.csv`, with null for an empty cell. */
export function policySummaries(forecast: Forecast): Record<string, CsvValue>[] {
  return (forecast.funding?.policies ?? []).map((result) =>
    Object.fromEntries(summaryCells(forecast, result).map(([heading, value]) => [heading, value ?? null])),
  );
}
