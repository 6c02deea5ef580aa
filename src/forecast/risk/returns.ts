import { normal, uniform } from './random.js';

/** Paths of yearly returns, each from t = 0. */
export type Trials = Float64Array[];

export interface AssetClass {
  weight: number;
  /** The arithmetic mean of a year's return, and its standard deviation. */
  expectedReturn: number;
  volatility: number;
}

export interface Portfolio {
  classes: AssetClass[];
  /** Of log(1 + return). */
  correlations: number[][];
}

/** What rounding may leave of a variance of 0, where one class moves exactly with others. */
const TOLERANCE = 1e-10;

/** The lower triangle L of L·Lᵀ = `matrix`. Undefined if no variables can have those correlations. */
export function cholesky(matrix: number[][]): number[][] | undefined {
  const lower: number[][] = [];
  for (const [index, given] of matrix.entries()) {
    const row: number[] = [];
    lower.push(row);
    for (let column = 0; column <= index; column++) {
      const left = row.reduce((rest, value, at) => rest - value * lower[column][at], given[column]);
      if (column === index) {
        if (left < -TOLERANCE) return undefined;
        row.push(left > TOLERANCE ? Math.sqrt(left) : 0);
      } else if (lower[column][column] > 0) row.push(left / lower[column][column]);
      else if (Math.abs(left) > Math.sqrt(TOLERANCE)) return undefined;
      else row.push(0);
    }
  }
  return lower;
}

/** Lognormal classes, independent from year to year, and brought back to their weights at the start of each. */
export function randomReturns(
  { classes, correlations }: Portfolio,
  trials: number,
  years: number,
  seed: number,
): Trials {
  const lower = cholesky(correlations);
  if (!lower) throw new RangeError('The correlations are not positive semi-definite.');
  const logs = classes.map(({ weight, expectedReturn, volatility }, index) => {
    const variance = Math.log1p((volatility / (1 + expectedReturn)) ** 2);
    const loadings = Float64Array.from(lower[index], (loading) => loading * Math.sqrt(variance));
    return { weight, mean: Math.log1p(expectedReturn) - variance / 2, loadings };
  });
  const [next, shocks] = [normal(uniform(seed, 'returns')), new Float64Array(classes.length)];
  const returns = new Float64Array(trials * years);
  // A year at a time, so that a longer forecast begins with the returns of a shorter one.
  for (let t = 0; t < years; t++) {
    for (let trial = 0; trial < trials; trial++) {
      let earned = 0;
      for (let index = 0; index < logs.length; index++) {
        const { weight, mean, loadings } = logs[index];
        shocks[index] = next();
        let force = mean;
        for (let at = 0; at <= index; at++) force += loadings[at] * shocks[at];
        earned += weight * Math.expm1(force);
      }
      returns[trial * years + t] = earned;
    }
  }
  return Array.from({ length: trials }, (_, trial) => returns.subarray(trial * years, (trial + 1) * years));
}
