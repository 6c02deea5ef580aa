import { discount, type YieldCurve } from '../life/interest/discount.js';
import { sum } from '../sum.js';
import { eachYear, type Columns } from './flow-file.js';
import type { FundRules, ParameterRates } from './rules.js';

/** Portaria MTP 1.467/2022, art. 39 §4 and Anexo VII art. 3. */
const BONUS = { perYear: 0.0015, most: 0.006, leastAssets: 10_000_000 };

/** The mean term of yearly flows that fall at this `point` of their years, weighted by present value. */
export function meanTerm(flows: readonly number[], rate: YieldCurve, point: number): number | undefined {
  const values = flows.map((amount, t) => amount * discount(rate, t + point));
  const whole = sum(values);
  return whole > 0 ? sum(values.map((value, t) => (t + point) * value)) / whole : undefined;
}

/** The benefits less the contributions on them, from a cash-flow file's columns. */
export function netBenefits(columns: Columns, includesCompensation: boolean): number[] {
  const less = [111000, 112000, 123000, 124000, ...(includesCompensation ? [] : [219901, 229000])];
  return eachYear((t) => columns[210000][t] + columns[220000][t] - sum(less, (code) => columns[code][t]));
}

/** Of two that are as near, the shorter. */
export function nearestPoint(rates: ParameterRates, duration: number): ParameterRates[number] {
  const gap = (point: ParameterRates[number]): number => Math.abs(point.duration - duration);
  return rates.reduce((best, point) => (gap(point) < gap(best) ? point : best));
}

export interface AllowedRate {
  point: ParameterRates[number];
  bonus: number;
  rate: number;
}

/** The highest discount rate that a fund may use. */
export function allowedRate(rates: ParameterRates, duration: number, fund: FundRules, assets: number): AllowedRate {
  const point = nearestPoint(rates, duration);
  const qualifies = fund.regime === 'funded' && assets >= BONUS.leastAssets;
  const bonus = qualifies ? Math.min(BONUS.most, BONUS.perYear * fund.yearsTargetMet) : 0;
  return { point, bonus, rate: Math.min(point.rate + bonus, fund.targetReturn ?? Infinity) };
}
