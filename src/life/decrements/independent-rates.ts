import { check, checkChoice, checkProbability, refusal } from '../check.js';
import { dependentRates, type Conversion } from './dependent-rates.js';

export const CONVERSIONS = ['udd', 'constant-force'] as const;

/** How far from 1 the rounding of a sum can leave rates that add up to 1. */
const ROUNDING = 1e-14;

/**
 * The rate that each cause would have alone, from the chances of leaving when all compete: the inverse of
 * `dependentRates`. Under constant forces, rates that add up to 1 give 1 for every cause that takes anybody.
 *
 * @example independentRates([0.09, 0.19]) // [0.1, 0.2]
 */
export function independentRates(dependent: readonly number[], conversion: Conversion = 'udd'): number[] {
  checkChoice('conversion', conversion, CONVERSIONS);
  const total = totalRate(dependent);
  if (conversion === 'udd') return solveUniform(dependent, total);
  return dependent.map((rate) => (rate === 0 ? 0 : -Math.expm1((rate / total) * Math.log1p(-total))));
}

/** The chance of leaving by any cause, which is exactly 1 if only rounding keeps it from that. */
export function totalRate(dependent: readonly number[]): number {
  for (const rate of dependent) checkProbability('rates', rate);
  const total = dependent.reduce((sum, rate) => sum + rate, 0);
  check(total <= 1 + ROUNDING, 'rates', 'dependent', total);
  return total >= 1 - ROUNDING ? 1 : total;
}

/**
 * Scales each rate by how far its dependent rate falls short. The largest is instead set so that ∏p′ is right, since
 * scaling alone crawls when the total is close to 1.
 */
function solveUniform(dependent: readonly number[], total: number): number[] {
  const largest = Math.max(...dependent);
  const ties = dependent.filter((rate) => rate === largest).length;
  let rates = [...dependent];
  for (let step = 0; step < 100_000; step++) {
    const implied = dependentRates(rates);
    if (implied.every((rate, cause) => Math.abs(rate - dependent[cause]) <= 1e-13 * dependent[cause] + 1e-300)) {
      return rates;
    }
    rates = rates.map((rate, cause) => (implied[cause] === 0 ? rate : rate * (dependent[cause] / implied[cause])));
    if (total < 0.5) continue;
    const others = rates.reduce((stay, rate, cause) => (dependent[cause] === largest ? stay : stay * (1 - rate)), 1);
    const leading = total === 1 ? 1 : 1 - ((1 - total) / others) ** (1 / ties);
    rates = rates.map((rate, cause) => (dependent[cause] === largest ? leading : Math.min(rate, leading)));
  }
  throw refusal('unsolved', { rates: dependent.join(', ') }, 'rates');
}
