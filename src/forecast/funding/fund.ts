import { methodColumn } from '../../basis/basis.js';
import type { Status } from '../../basis/member.js';
import { discount, spotRate, type YieldCurve } from '../../life/interest/discount.js';
import { sum } from '../../sum.js';
import type { ProjectedYear, Projection, YearFlow } from '../projection.js';
import type { Expenses, Policy, Target } from './policy.js';

/** All that a projection of the assets needs, but for a policy and the returns. */
export interface Fund {
  /** From t = 0. */
  years: ProjectedYear[];
  curve: YieldCurve;
  /** At market value, at t = 0. */
  assets: number;
  /** What the funded ratio is measured against. */
  target: Exclude<Target, 'aggregate'>;
  expenses: Expenses;
  /** The names of the plan's contributions that are paid on pensions. */
  onPensions: string[];
  /** When in the year payments fall on average, for a flow whose own timing cannot be told. */
  usualTiming: number;
}

/** Today's members and future ones together. */
export function wholeFund({ current, future }: Projection): ProjectedYear[] {
  const both = <Value>(
    one: Record<string, Value>,
    other: Record<string, Value>,
    add: (all: Value[]) => Value,
  ): Record<string, Value> =>
    Object.fromEntries(Object.keys(one).map((key) => [key, add(key in other ? [one[key], other[key]] : [one[key]])]));
  const added = (all: number[]): number => sum(all);
  return current.map((year, t) => ({
    members: both(year.members, future[t].members, added) as Record<Status, number>,
    salaries: totalFlow([year.salaries, future[t].salaries]),
    benefits: totalFlow([year.benefits, future[t].benefits]),
    contributions: both(year.contributions, future[t].contributions, totalFlow),
    figures: both(year.figures, future[t].figures, added),
  }));
}

export function totalFlow(flows: YearFlow[]): YearFlow {
  return { paid: sum(flows, ({ paid }) => paid), atStart: sum(flows, ({ atStart }) => atStart) };
}

/** The rate that the valuation expects in year `t`. */
export function forwardRate(curve: YieldCurve, t: number): number {
  return typeof curve === 'number' ? curve : discount(curve, t) / discount(curve, t + 1) - 1;
}

/** When in year `t` a single payment would have the flow's value, from 0 to 1. */
export function timingOf({ curve, usualTiming }: Fund, { paid, atStart }: YearFlow, t: number): number {
  // A curve discounts all of a year's payments at the spot rate of its end.
  const force = Math.log1p(spotRate(curve, t + 1));
  const left = Math.log((atStart * (1 + forwardRate(curve, t))) / paid) / force;
  return Math.abs(force) > 1e-6 && Number.isFinite(left) ? Math.min(1, Math.max(0, 1 - left)) : usualTiming;
}

/** What 1 paid at that point of year `t` is worth at the year's start. */
export function worthAt(curve: YieldCurve, t: number, timing: number): number {
  return timing === 0 ? 1 : discount(curve, t + timing) / discount(curve, t);
}

export function liabilityOf({ figures }: ProjectedYear, target: Fund['target']): number {
  return figures[target === 'reserve' ? target : methodColumn(target, 'liability')];
}

/** At the year's start. */
export function normalCostOf({ figures, contributions }: ProjectedYear, target: Fund['target']): number {
  return target === 'reserve'
    ? totalFlow(Object.values(contributions)).atStart
    : figures[methodColumn(target, 'normal_cost')];
}

/** The aggregate method's normal cost is `share` × (`unfunded` − the assets). */
export function aggregateTerms(
  { figures, salaries }: ProjectedYear,
  onPensions: string[],
): { unfunded: number; share: number } {
  return {
    unfunded: figures.pvfb - sum(onPensions, (name) => figures[`pvfc_${name}`]),
    share: figures.pv_salaries > 0 ? salaries.atStart / figures.pv_salaries : 0,
  };
}

/** An amount too small to tell from the rounding of the arithmetic. */
export function dustOf({ years, assets }: Fund): number {
  return 1e-9 * Math.max(assets, years[0].figures.pvfb);
}

/** When the sponsor pays in year `t`, and what 1 paid then is worth at its start. */
export function sponsorTiming(fund: Fund, policy: Policy, t: number): { timing: number; worth: number } {
  const last = Math.min(t, fund.years.length - 1);
  const { salaries } = fund.years[last];
  if (policy.timing === undefined && salaries.paid > 0)
    return { timing: timingOf(fund, salaries, last), worth: salaries.atStart / salaries.paid };
  const timing = policy.timing ?? fund.usualTiming;
  return { timing, worth: worthAt(fund.curve, t, timing) };
}

/** Those of the plan's own contributions that go on under a policy. */
export function keptContributions({ contributions }: ProjectedYear, { replaces }: Policy): YearFlow {
  return totalFlow(Object.entries(contributions).flatMap(([name, flow]) => (replaces.includes(name) ? [] : flow)));
}
