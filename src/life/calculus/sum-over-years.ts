import { refusal } from '../check.js';

/** How far a model with no end is followed. */
export const MOST_YEARS = 100_000;

export interface YearlySeries {
  /** How many years there are, which may be fractional or Infinity. */
  years: number;
  /** What a year adds. Called once for each year, in order. */
  value(year: number): number;
  /** The chance of reaching a year. */
  chance(year: number): number;
  /** About the most that the year can add, once it is reached. */
  size(year: number): number;
}

/** Adds up a series until it ends or what is left is lost in rounding. */
export function sumOverYears({ years, value, chance, size }: YearlySeries): number {
  let total = 0;
  for (let year = 0; year < years; year++) {
    const most = size(year);
    if (chance(year) * most <= 1e-17 * total) break;
    // A size this large is about to meet a chance that underflows to 0, which would pass for convergence.
    if (year >= MOST_YEARS || !(most < 1e200)) {
      throw refusal('diverges', {}, 'term');
    }
    total += value(year);
  }
  return total;
}
