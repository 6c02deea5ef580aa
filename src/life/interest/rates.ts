import { check, checkFinite, checkOptions, checkRate, refusal } from '../check.js';

/** Periods in a year. */
export type Frequency = number | 'continuous';

/** One rate of interest, in each of its usual measures. */
export interface InterestRates {
  /** i */
  rate: number;
  /** v */
  discountFactor: number;
  /** d */
  discountRate: number;
  /** δ */
  force: number;
  /** i⁽ᵐ⁾ */
  nominalRate: number;
  /** d⁽ᵐ⁾ */
  nominalDiscount: number;
}

const FORCE_FROM: Record<keyof InterestRates, (value: number, periods: number) => number> = {
  rate: (value) => Math.log1p(value),
  discountFactor: (value) => -Math.log(value),
  discountRate: (value) => -Math.log1p(-value),
  force: (value) => value,
  nominalRate: (value, periods) => (periods === Infinity ? value : periods * Math.log1p(value / periods)),
  nominalDiscount: (value, periods) => (periods === Infinity ? value : -periods * Math.log1p(-value / periods)),
};

/**
 * Every measure of interest from any one of them. `frequency` is the m of the nominal rates: 1 unless given.
 *
 * @example interest({ rate: 0.05 }).force // 0.048790…
 * @example interest({ nominalRate: 0.12, frequency: 12 }).rate // 0.126825…
 */
export function interest(given: Partial<InterestRates> & { frequency?: Frequency }): InterestRates {
  const measures = Object.keys(FORCE_FROM) as (keyof InterestRates)[];
  checkOptions(given, [...measures, 'frequency']);
  const { frequency = 1 } = given;
  checkFrequency('frequency', frequency);
  const [measure, another] = measures.filter((name) => given[name] !== undefined);
  if (!measure || another) throw refusal('oneMeasure', { known: measures.join(', ') });
  const value = given[measure] as number;
  checkFinite(measure, value);

  const periods = frequency === 'continuous' ? Infinity : frequency;
  const force = FORCE_FROM[measure](value, periods);
  check(Number.isFinite(force), measure, 'equivalent', value);
  const nominal = (sign: number): number =>
    periods === Infinity ? force : sign * periods * Math.expm1((sign * force) / periods);
  return {
    rate: Math.expm1(force),
    discountFactor: Math.exp(-force),
    discountRate: -Math.expm1(-force),
    force,
    nominalRate: nominal(1),
    nominalDiscount: nominal(-1),
    [measure]: value,
  };
}

export function checkFrequency(option: string, frequency: Frequency): void {
  const valid = frequency === 'continuous' || (Number.isInteger(frequency) && frequency >= 1 && frequency <= 10_000);
  check(valid, option, 'frequency', frequency);
}

export function checkCurve(curve: number | readonly number[]): void {
  const rates = Array.isArray(curve) && curve.length > 0 ? curve : [curve];
  for (const rate of rates) checkRate('rate', rate);
}
