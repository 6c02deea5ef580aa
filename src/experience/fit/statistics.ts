import { sum } from '../../sum.js';
import { joined, LEAST_EXPECTED, type Band } from './bands.js';
import {
  bridgeBeyond,
  chiSquareAbove,
  coinTwoSided,
  logChoose,
  motionBeyond,
  normalAbove,
  poissonTwoSided,
} from './distributions.js';

export interface Statistic {
  value: number;
  /** The chance of a value as extreme, if the table is true. */
  p: number;
}

const deviation = ({ actual, expected }: Band): number => actual - expected;

/** The total deviation, in standard deviations. With few exits expected, its p-value is Poisson's and not the normal's. */
export function zTest(total: Band): Statistic {
  const value = deviation(total) / Math.sqrt(total.variance);
  const isSmall = total.expected < 2 * LEAST_EXPECTED;
  return { value, p: isSmall ? poissonTwoSided(total.actual, total.expected) : 2 * normalAbove(Math.abs(value)) };
}

/**
 * Σ (A − E)² / E, as is customary, or over the variance. Where the exits are binomial the first is too lenient, by the
 * factor 1 − q.
 */
export function chiSquare(bands: Band[], over: 'expected' | 'variance', fitted = 0): Statistic & { degrees: number } {
  const value = sum(bands, (band) => deviation(band) ** 2 / band[over]);
  const degrees = bands.length - fitted;
  return { value, degrees, p: chiSquareAbove(value, degrees) };
}

/** −ζ(½)/√(2π). A walk that is seen only at its steps falls short of its true peak by this many steps' deviations. */
const SIEGMUND = 0.5826;

/** The widest gap between the running totals of the actual exits and of `scale` times the expected. */
function widestGap(bands: Band[], scale: number): number {
  let [gap, widest] = [0, 0];
  for (const { actual, expected } of bands) widest = Math.max(widest, Math.abs((gap += actual - scale * expected)));
  return widest;
}

function unseenPeak(bands: Band[], { variance }: Band): number {
  return SIEGMUND * sum(bands, (band) => (band.variance / variance) ** 1.5);
}

/**
 * Kolmogorov–Smirnov on the exits themselves: the widest gap between the running totals, over all the expected exits.
 * If the table is true the gap is a Brownian motion, whose clock is the variance. A wrong level makes it drift.
 */
export function kolmogorovSmirnov(byAge: Band[]): Statistic {
  const total = joined(byAge);
  const gap = widestGap(byAge, 1);
  const x = gap / Math.sqrt(total.variance);
  // The walk's last point alone strays that far with the normal's chance, so no correction may give less.
  return { value: gap / total.expected, p: Math.max(motionBeyond(x + unseenPeak(byAge, total)), 2 * normalAbove(x)) };
}

/** The customary form, on shares of the actual and of the expected exits. It sees their spread by age, and never their level. */
export function kolmogorovSmirnovOfShape(byAge: Band[]): Statistic {
  const total = joined(byAge);
  const ratio = total.actual / total.expected;
  const gap = widestGap(byAge, ratio);
  const x = gap / Math.sqrt(total.variance * ratio);
  return { value: gap / total.actual, p: bridgeBeyond(x + unseenPeak(byAge, total)) };
}

const signsOf = (bands: Band[]): boolean[] => bands.filter(deviation).map((band) => deviation(band) > 0);

/** How many bands have more exits than expected. */
export function signsTest(bands: Band[]): Statistic {
  const signs = signsOf(bands);
  const value = signs.filter(Boolean).length;
  return { value, p: coinTwoSided(value, signs.length) };
}

/** Stevens's test: how many runs those bands form. Too few mean that the table errs one way over a span of ages. */
export function runsTest(bands: Band[]): Statistic {
  const signs = signsOf(bands);
  const positive = signs.filter(Boolean).length;
  const value = signs.filter((sign, at) => sign && !signs[at - 1]).length;
  const ways = (runs: number): number =>
    logChoose(positive - 1, runs - 1) + logChoose(signs.length - positive + 1, runs);
  let p = positive === 0 ? 1 : 0;
  for (let runs = 1; runs <= value; runs++) p += Math.exp(ways(runs) - logChoose(signs.length, positive));
  return { value, p: Math.min(1, p) };
}

/** The mean of (observed rate − expected rate)², weighted by exposure. */
export function meanSquaredDeviation(bands: Band[]): number {
  const exposed = bands.filter(({ exposure }) => exposure > 0);
  return sum(exposed, (band) => deviation(band) ** 2 / band.exposure) / sum(exposed, ({ exposure }) => exposure);
}

/** On pooled bands that is a weighted sum of chi-squares. Its p-value is from the chi-square with the same three moments. */
export function meanSquaredDeviationTest(bands: Band[]): Statistic {
  const exposure = sum(bands, (band) => band.exposure);
  const [first, second, third] = [1, 2, 3].map((power) =>
    sum(bands, (band) => (band.variance / band.exposure) ** power),
  );
  const value = meanSquaredDeviation(bands);
  const degrees = second ** 3 / third ** 2;
  return { value, p: chiSquareAbove(((value * exposure - first) * second) / third + degrees, degrees) };
}

/** A table that gives an exit no chance at all is very bad there, but must still be comparable with another. */
const LEAST_EXPECTED_EXITS = 1e-6;

/** Poisson's deviance: twice the log-likelihood that the expected exits lose against the actual ones. */
export function deviance(bands: Pick<Band, 'actual' | 'expected'>[]): number {
  return sum(bands, ({ actual, expected }) => {
    const surprise = actual > 0 ? actual * Math.log(actual / Math.max(expected, LEAST_EXPECTED_EXITS)) : 0;
    return 2 * (surprise - actual + expected);
  });
}
