import type { Basis, MemberMethod } from '../basis/basis.js';
import type { CashFlowYear } from '../basis/results.js';
import { sum } from '../sum.js';
import { meanTerm, nearestPoint } from './duration.js';
import type { ParameterRates } from './rules.js';

export interface ClosedFundRules {
  /** `reserve`, or the method whose liability is the provisions. */
  provisions: 'reserve' | MemberMethod;
  pricingAdjustment: number;
  durationPoint: number;
  /** The limit is `share` of the provisions for each year of duration past `offset`. */
  deficit: { share: number; offset: number; leastShare: number; termMultiple: number };
  /** The reserve may reach `base` plus `share` for each year of duration, and no more than `most`. */
  contingency: { base: number; share: number; most: number };
  corridor: { floorShare: number; margin: number };
  parameterRates?: ParameterRates;
}

/** The solvency of a closed fund's plan. */
export interface Solvency {
  /** Each year's benefits, and the contributions on them. */
  flows: { year: number; benefits: number; contributions: number }[];
  /** 0 if no benefit is expected. */
  duration: number;
  provisions: number;
  assets: number;
  /** Negative for a deficit. */
  result: number;
  deficitLimit: number;
  /** The deficit after the pricing adjustment, and the least of it that a plan must pay off. */
  adjustedDeficit: number;
  toAmortise: number;
  longestTerm: number;
  contingencyLimit: number;
  contingencyReserve: number;
  specialReserve: number;
  corridor?: { point: ParameterRates[number]; least: number; most: number };
}

export function solvency(
  basis: Basis,
  years: CashFlowYear[],
  { provisions, assets }: Pick<Solvency, 'provisions' | 'assets'>,
  rules: ClosedFundRules,
): Solvency {
  const { deficit, contingency, corridor } = rules;
  const onPensions = basis.plan.contributions.filter(({ base }) => base === 'pension');
  const flows = years.map(({ year, benefits, byContribution }) => ({
    year,
    benefits,
    contributions: sum(onPensions, ({ name }) => byContribution[name]),
  }));
  const net = flows.map(({ benefits, contributions }) => benefits - contributions);
  const duration = meanTerm(net, basis.economy.discountRate, rules.durationPoint) ?? 0;
  const [result, base] = [assets - provisions, Math.max(0, provisions)];
  const deficitLimit = deficit.share * Math.max(0, duration - deficit.offset) * base;
  const adjustedDeficit = result < 0 ? Math.max(0, -result - rules.pricingAdjustment) : 0;
  const excess = adjustedDeficit - deficitLimit;
  const contingencyLimit = Math.min(contingency.most, contingency.base + contingency.share * duration) * base;
  const point = rules.parameterRates && nearestPoint(rules.parameterRates, duration);
  return {
    ...{ flows, duration, provisions, assets, result, deficitLimit, adjustedDeficit, contingencyLimit },
    toAmortise: excess > 0 ? Math.min(adjustedDeficit, Math.max(excess, deficit.leastShare * base)) : 0,
    longestTerm: deficit.termMultiple * duration,
    contingencyReserve: Math.min(Math.max(0, result), contingencyLimit),
    specialReserve: Math.max(0, result - contingencyLimit),
    corridor: point && { point, least: corridor.floorShare * point.rate, most: point.rate + corridor.margin },
  };
}
