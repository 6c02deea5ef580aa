import type { Fund } from '../funding/fund.js';
import type { Policy } from '../funding/policy.js';
import { assetProjector, type AssetPath } from '../funding/project-assets.js';
import type { Trials } from './returns.js';
import { meanOf, percentilesOf } from './statistics.js';

export const PERCENTILES = [5, 25, 50, 75, 95] as const;

/** The series of an `AssetPath` that are summed up over the trials. */
export const MEASURES = ['fundedRatio', 'contributions', 'sponsor', 'shortfall', 'cost'] as const;

/** One series over all trials, by t. A funded ratio is NaN where there is no liability. */
export interface Fan {
  mean: number[];
  /** A series for each of `PERCENTILES`. */
  percentiles: number[][];
}

export interface Thresholds {
  fundedRatioBelow: number[];
  /** As shares of the year's pay. They include any shortfall, or a fund that has run out would look cheap. */
  contributionsAbove: number[];
}

/** The share of the trials in which something happens, by t. */
export interface Chance {
  event: 'runsOut' | keyof Thresholds;
  threshold?: number;
  inYear: number[];
  /** In that year or an earlier one. */
  byYear: number[];
}

export interface PolicyRisk extends Record<(typeof MEASURES)[number], Fan> {
  policy: Policy;
  /** That of running out comes first. */
  chances: Chance[];
}

interface Watched extends Pick<Chance, 'event' | 'threshold'> {
  happens(path: AssetPath, t: number): boolean;
}

/** Each policy on the same trials, for t from 0 to `lastYear`. The liabilities are the same in all of them. */
export function policyRisks(
  fund: Fund,
  policies: Policy[],
  lastYear: number,
  trials: Trials,
  thresholds: Thresholds,
): PolicyRisk[] {
  const times = [...new Array(lastYear + 1).keys()];
  const events = eventsOf(fund, thresholds);
  // Each policy overwrites them.
  const outcomes = MEASURES.map(() => times.map(() => new Float64Array(trials.length)));
  return policies.map((policy) => {
    const project = assetProjector(fund, policy, lastYear);
    const counts = events.map(() => ({ inYear: times.map(() => 0), byYear: times.map(() => 0) }));
    trials.forEach((returns, trial) => {
      const path = project(returns);
      MEASURES.forEach((measure, index) => {
        const [series, byYear] = [path[measure], outcomes[index]];
        for (let t = 0; t <= lastYear; t++) byYear[t][trial] = series[t];
      });
      events.forEach(({ happens }, index) => {
        const { inYear, byYear } = counts[index];
        for (let t = 0, ever = 0; t <= lastYear; t++) {
          if (happens(path, t)) inYear[t] += ever = 1;
          byYear[t] += ever;
        }
      });
    });
    const shares = (found: number[]): number[] => found.map((count) => count / trials.length);
    const [fundedRatio, contributions, sponsor, shortfall, cost] = outcomes.map(fanOf);
    const chances = events.map(({ event, threshold }, index) => {
      return { event, threshold, inYear: shares(counts[index].inYear), byYear: shares(counts[index].byYear) };
    });
    return { policy, fundedRatio, contributions, sponsor, shortfall, cost, chances };
  });
}

/** A policy that holds a figure at a threshold does not pass it by the rounding of the arithmetic. */
const ROUNDING = 1e-9;

function eventsOf({ years }: Fund, { fundedRatioBelow, contributionsAbove }: Thresholds): Watched[] {
  const pay = Float64Array.from(years, ({ salaries }) => salaries.paid);
  return [
    { event: 'runsOut', happens: ({ shortfall }, t) => shortfall[t] > 0 },
    ...fundedRatioBelow.map((threshold): Watched => ({
      event: 'fundedRatioBelow',
      threshold,
      happens: ({ fundedRatio }, t) => fundedRatio[t] < threshold - ROUNDING,
    })),
    ...contributionsAbove.map((threshold): Watched => ({
      event: 'contributionsAbove',
      threshold,
      happens: ({ cost }, t) => pay[t] > 0 && cost[t] > (threshold + ROUNDING) * pay[t],
    })),
  ];
}

function fanOf(byYear: Float64Array[]): Fan {
  const mean = byYear.map(meanOf);
  const points = byYear.map((values) => percentilesOf(values, PERCENTILES));
  return { mean, percentiles: PERCENTILES.map((_, index) => points.map((ofYear) => ofYear[index])) };
}
