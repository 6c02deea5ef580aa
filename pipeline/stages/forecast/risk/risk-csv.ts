import { POINTS, type LiabilitySpread } from '../../../../src/forecast/risk/liability-spread.js';
import { PERCENTILES, type Fan, type PolicyRisk } from '../../../../src/forecast/risk/policy-risk.js';
import { known, LIVES, MONEY, RATIO, when, type Cell } from '../forecast-csv.js';
import type { Forecast } from '../result.js';

const EVENTS = {
  runsOut: 'runs_out',
  fundedRatioBelow: 'funded_ratio_below',
  contributionsAbove: 'contributions_above',
};

const pointName = (percent: number): string => `p${percent}`.replace('.', '_');

/** The rows of the risk's CSV files, by name. */
export function riskTables(forecast: Forecast): Record<string, Cell[][]> {
  const { returns, lives } = forecast.risk ?? {};
  return {
    ...(returns && {
      'forecast-percentiles.csv': returns.policies.flatMap((risk) => percentileRows(forecast, risk)),
      'forecast-chances.csv': returns.policies.flatMap((risk) => chanceRows(forecast, risk)),
    }),
    ...(lives && { 'forecast-lives.csv': [livesCells(lives)] }),
  };
}

function percentileRows(forecast: Forecast, risk: PolicyRisk): Cell[][] {
  return forecast.whole.flatMap((_, t) =>
    [...PERCENTILES.map(pointName), 'mean'].map((statistic, index): Cell[] => {
      const of = ({ percentiles, mean }: Fan): number | undefined => known((percentiles[index] ?? mean)[t]);
      return [
        ['policy', risk.policy.name],
        ...when(forecast, t),
        ['statistic', statistic],
        ['funded_ratio', of(risk.fundedRatio), RATIO],
        ['contributions', of(risk.contributions), MONEY],
        ['sponsor', of(risk.sponsor), MONEY],
        ['shortfall', of(risk.shortfall), MONEY],
        ['cost', of(risk.cost), MONEY],
      ];
    }),
  );
}

function chanceRows(forecast: Forecast, { policy, chances }: PolicyRisk): Cell[][] {
  return chances.flatMap(({ event, threshold, inYear, byYear }) =>
    inYear.map((chance, t): Cell[] => [
      ['policy', policy.name],
      ['event', EVENTS[event]],
      ['threshold', threshold, RATIO],
      ...when(forecast, t),
      ['in_year', chance, RATIO],
      ['by_year', byYear[t], RATIO],
    ]),
  );
}

function livesCells(spread: LiabilitySpread): Cell[] {
  return [
    ['method', spread.method],
    ['lives', spread.lives, LIVES],
    ['simulated_lives', spread.simulatedLives],
    ['rows_drawn', spread.rowsDrawn],
    ['pvfb', spread.pvfb, MONEY],
    ['mean', spread.mean, MONEY],
    ['standard_deviation', spread.standardDeviation, MONEY],
    ...POINTS.map((percent, index): Cell => [pointName(percent), spread.points[index], MONEY]),
  ];
}
