import { sum } from '../../sum.js';
import { perExposure, type Cell, type ExposureMethod } from '../cells.js';
import { variancePerExposure, type Band, type Observations, type RateOf } from './bands.js';
import { binomialLimits, poissonLimits, type Limits } from './distributions.js';

/** Actual over expected. The ratio and its limits are left out where nothing is expected. */
export interface Ratio {
  actual: number;
  expected: number;
  ae?: number;
  low?: number;
  high?: number;
  /** The standard deviation of `actual`, at the level that was observed. */
  deviation: number;
}

/** Exact limits for the mean number of exits. */
export function limitsOfExits(
  { actual, exposure }: Pick<Band, 'actual' | 'exposure'>,
  method: ExposureMethod,
  confidence: number,
): Limits {
  // Parts of years can bring more exits than years, which no binomial allows.
  const isBinomial = method !== 'central' && exposure >= Math.max(1, actual + 1);
  return isBinomial ? binomialLimits(actual, exposure, confidence) : poissonLimits(actual, confidence);
}

export function ratioByNumber(total: Band, method: ExposureMethod, confidence: number): Ratio {
  const { actual, expected, exposure } = total;
  const deviation = exposure > 0 ? Math.sqrt(exposure * variancePerExposure(actual / exposure, method)) : 0;
  return { actual, expected, deviation, ...over(expected, actual, limitsOfExits(total, method, confidence)) };
}

/**
 * The variance is Σ exposure × amount² × q(1 − q), at the table's rates scaled to the observed level. The limits are
 * those of the Poisson count with the same mean and variance, in units of a typical amount: the normal's where exits
 * are many, and still sound where they are few or none.
 */
export function ratioByAmount({ cells, method }: Observations, rateOf: RateOf, confidence: number): Ratio | undefined {
  if (!cells[0]?.amount) return undefined;
  const amountOf = (cell: Cell): NonNullable<Cell['amount']> => cell.amount as NonNullable<Cell['amount']>;
  const rate = (cell: Cell): number => perExposure(rateOf(cell), method);
  const actual = sum(cells, (cell) => amountOf(cell).actual);
  const expected = sum(cells, (cell) => amountOf(cell).exposure * rate(cell));
  if (expected === 0) return { actual, expected, deviation: 0 };
  const level = Math.max(actual / expected, Number.EPSILON);
  const variance = sum(
    cells,
    (cell) => amountOf(cell).exposureSquares * variancePerExposure(level * rate(cell), method),
  );
  const unit = variance / (level * expected);
  const [low, high] = poissonLimits(actual / unit, confidence);
  return { actual, expected, deviation: Math.sqrt(variance), ...over(expected, actual, [low * unit, high * unit]) };
}

function over(expected: number, actual: number, [low, high]: Limits): Pick<Ratio, 'ae' | 'low' | 'high'> {
  return expected > 0 ? { ae: actual / expected, low: low / expected, high: high / expected } : {};
}
