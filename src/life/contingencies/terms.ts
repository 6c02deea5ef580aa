import { check, checkChoice, checkFinite, checkNotNegative, checkSpan } from '../check.js';
import type { YieldCurve } from '../interest/discount.js';
import { checkCurve, checkFrequency, type Frequency } from '../interest/rates.js';
import { birthdays, snap } from '../status/status.js';

export const MOMENTS = [1, 2, 'variance'] as const;
/** Of the present value Z, amount included: E[Z], E[Z²] or its variance. */
export type Moment = (typeof MOMENTS)[number];

export const PATTERNS = ['level', 'increasing', 'decreasing', 'increasing-linearly', 'decreasing-linearly'] as const;
/**
 * In the years of the term the amount is multiplied by 1, 2, 3, … (`increasing`) or by n, n − 1, …, 1 (`decreasing`).
 * With continuous payment it may instead be multiplied by the time elapsed or the time left (`…-linearly`).
 */
export type Pattern = (typeof PATTERNS)[number];

/** What insurances and annuities have in common. */
export interface Terms {
  /** The effective annual rate of interest, or spot rates for terms of 1, 2, … years. */
  rate: YieldCurve;
  /** Years of cover or payment, counted from the end of the deferral. Whole life unless given. */
  term?: number;
  /** Years before cover or payment starts. */
  defer?: number;
  /** The sum assured, or the total paid in a year. 1 unless given. */
  amount?: number;
  /** Periods in a year, or `continuous`. 1 unless given. */
  frequency?: Frequency;
  pattern?: Pattern;
  /** The compound rise in the amount on each anniversary of the start. */
  indexation?: number;
  moment?: Moment;
}

export const TERMS = ['rate', 'term', 'defer', 'amount', 'frequency', 'pattern', 'indexation', 'moment'] as const;

export function readTerms(options: Terms): Required<Terms> {
  const { rate, term = Infinity, defer = 0, amount = 1, frequency = 1 } = options;
  const { pattern = 'level', indexation = 0, moment = 1 } = options;
  checkCurve(rate);
  checkSpan('term', term);
  checkNotNegative('defer', defer);
  checkFinite('amount', amount);
  checkFrequency('frequency', frequency);
  checkChoice('pattern', pattern, PATTERNS);
  check(Number.isFinite(indexation) && indexation > -1, 'indexation', 'rate', indexation, 0.03);
  checkChoice('moment', moment, MOMENTS);
  if (pattern.startsWith('decreasing')) check(term < Infinity, 'term', 'decreasing', 'whole life');
  if (pattern.endsWith('linearly')) check(frequency === 'continuous', 'frequency', 'continuous', frequency, pattern);
  return { rate, term: snap(term), defer, amount, frequency, pattern, indexation, moment };
}

/** The multiple of the amount in one year of the term: `opening` + `slope` × the time since that year began. */
export interface YearlyMultiple {
  opening: number;
  slope: number;
}

export function multipleInYear({ pattern, term, indexation }: Required<Terms>, year: number): YearlyMultiple {
  const growth = indexation === 0 ? 1 : (1 + indexation) ** year;
  switch (pattern) {
    case 'level':
      return { opening: growth, slope: 0 };
    case 'increasing':
      return { opening: (year + 1) * growth, slope: 0 };
    case 'decreasing':
      return { opening: (term - year) * growth, slope: 0 };
    case 'increasing-linearly':
      return { opening: year * growth, slope: growth };
    case 'decreasing-linearly':
      return { opening: (term - year) * growth, slope: -growth };
  }
}

/** The largest multiple in a year of the term. */
export function peakInYear(terms: Required<Terms>, year: number): number {
  const { opening, slope } = multipleInYear(terms, year);
  return opening + Math.max(slope, 0);
}

/** A curve's spot rate changes at each whole year, so its discount factor jumps there. */
export function curveSteps(rate: YieldCurve, from: number, to: number): number[] {
  return typeof rate === 'number' ? [] : birthdays(0, from, to);
}

/** The moment asked for, from E[Z] and E[Z²]. */
export function momentOf(moment: Moment, expectedPower: (power: 1 | 2) => number): number {
  const value = moment === 'variance' ? Math.max(0, expectedPower(2) - expectedPower(1) ** 2) : expectedPower(moment);
  check(Number.isFinite(value), 'amount', 'small', 'this large');
  return value;
}
