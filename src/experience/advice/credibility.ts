import { normalLimit } from '../fit/distributions.js';
import type { Ratio } from '../fit/ratio.js';

/** Experience is fully credible if it lies within `tolerance` of the truth with this `probability`. */
export interface Standard {
  probability: number;
  tolerance: number;
}

export interface Credibility {
  /** The weight of the fund's own experience, from 0 to 1. */
  z: number;
  /** The actual exits, or their amount, that would make it 1. Unknown without any. */
  full?: number;
  /** What multiplies the table to give the blended rates: z × A/E + 1 − z. */
  factor: number;
}

/** Limited-fluctuation credibility, with the square-root rule. */
export function credibility({ actual, deviation, ae = 1 }: Ratio, { probability, tolerance }: Standard): Credibility {
  if (actual === 0 || deviation === 0) return { z: 0, factor: 1 };
  const ratio = ((tolerance / normalLimit(probability)) * actual) / deviation;
  const z = Math.min(1, ratio);
  return { z, full: actual / ratio ** 2, factor: z * ae + 1 - z };
}
