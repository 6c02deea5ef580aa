import { sum } from '../../sum.js';
import type { ProjectedYear, Projection, YearFlow } from '../projection.js';
import {
  dustOf,
  keptContributions,
  liabilityOf,
  normalCostOf,
  sponsorTiming,
  timingOf,
  totalFlow,
  type Fund,
} from './fund.js';
import { PLAN_POLICY, type Policy } from './policy.js';
import { assetProjector, type AssetPath } from './project-assets.js';

/** The years until the assets, smoothed if the policy says so, first cover the liability that it funds. */
export function fundingPeriod(fund: Fund, { method }: Policy, path: AssetPath): number | undefined {
  const target = method === undefined || method === 'aggregate' ? fund.target : method;
  const dust = dustOf(fund);
  // A fund with nothing in it is not funded by the death of its last pensioner.
  const solvent = path.smoothedAssets.slice(0, path.runsOut < 0 ? undefined : path.runsOut + 1);
  const years = solvent.findIndex((assets, t) => assets >= liabilityOf(fund.years[t], target) - dust);
  return years < 0 ? undefined : years;
}

export interface SingleRate {
  rate: number;
  /** The first t whose benefits are more than the assets at its start. */
  crossover?: number;
  /** Of the benefits before the crossover at the expected returns, and of the rest at the bond rate. */
  fundedValue: number;
  unfundedValue: number;
}

/**
 * GASB 67's discount rate, from a projection of the assets for today's members alone.
 *
 * @param fund Of the same `projection`, which must reach the last payment to today's members.
 * @returns Undefined if they have no benefits to discount.
 */
export function singleRate(
  fund: Fund,
  projection: Projection,
  policy: Policy,
  { returns, bondRate }: { returns: number[]; bondRate: number },
): SingleRate | undefined {
  const closed = { ...fund, years: todaysMembers(fund, projection, policy, assetProjector(fund, policy)(returns)) };
  const { assets } = assetProjector(closed, PLAN_POLICY)(returns);
  const dust = dustOf(fund);
  const crossover = closed.years.findIndex(({ benefits }, t) => assets[t] < benefits.paid - dust);

  let atStart = 1;
  const payments = closed.years.map(({ benefits }, t) => {
    const [timing, growth] = [timingOf(fund, benefits, t), 1 + returns[Math.min(t, returns.length - 1)]];
    const isFunded = crossover < 0 || t < crossover;
    const value = benefits.paid * (isFunded ? atStart * growth ** -timing : (1 + bondRate) ** -(t + timing));
    atStart /= growth;
    return { amount: benefits.paid, time: t + timing, value, isFunded };
  });
  if (!payments.some(({ amount, time }) => amount > 0 && time > 0)) return undefined;

  const total = sum(payments, ({ value }) => value);
  let [low, high] = [Math.min(bondRate, ...returns), Math.max(bondRate, ...returns)];
  while (high - low > 1e-14) {
    const rate = (low + high) / 2;
    if (sum(payments, ({ amount, time }) => amount * (1 + rate) ** -time) > total) low = rate;
    else high = rate;
  }
  const fundedValue = sum(payments, ({ value, isFunded }) => (isFunded ? value : 0));
  return {
    rate: high,
    crossover: crossover < 0 ? undefined : crossover,
    fundedValue,
    unfundedValue: total - fundedValue,
  };
}

/** They have every contribution but what future members' own service costs, as far as those members' part meets it. */
function todaysMembers(fund: Fund, { current, future }: Projection, policy: Policy, path: AssetPath): ProjectedYear[] {
  return current.map((year, t) => {
    const [all, entrants] = [fund.years[t], future[t]];
    const { worth } = sponsorTiming(fund, policy, t);
    const fromSponsor = (share: number): YearFlow => ({
      paid: path.sponsor[t] * share,
      atStart: path.sponsor[t] * share * worth,
    });
    const total = totalFlow([keptContributions(all, policy), fromSponsor(1)]);
    const theirShare = all.salaries.paid > 0 ? entrants.salaries.paid / all.salaries.paid : 0;
    const theirs = totalFlow([keptContributions(entrants, policy), fromSponsor(theirShare)]).atStart;
    const taken = theirs > 0 ? Math.min(theirs, normalCostOf(entrants, 'ean-percent') ?? 0) : 0;
    const left = total.atStart > 0 ? 1 - taken / total.atStart : 1;
    return { ...year, contributions: { all: { paid: total.paid * left, atStart: total.atStart * left } } };
  });
}
