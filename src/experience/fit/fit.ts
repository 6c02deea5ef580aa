import { bandsOf, joined, pooled, sexesTogether, type Band, type Observations, type RateOf } from './bands.js';
import { ratioByAmount, ratioByNumber, type Ratio } from './ratio.js';
import {
  chiSquare,
  kolmogorovSmirnov,
  kolmogorovSmirnovOfShape,
  meanSquaredDeviation,
  meanSquaredDeviationTest,
  runsTest,
  signsTest,
  zTest,
  type Statistic,
} from './statistics.js';

/**
 * `rejected`: the tests together reject the table. `doubtful`: one of them does, which chance alone often brings about.
 * `too-few-exits`: none does, but the data cannot rule out a large error either.
 */
export type Verdict = 'fits' | 'doubtful' | 'rejected' | 'too-few-exits';

/** A table is only said to fit if the interval of its A/E rules out an error of this size. */
export const LARGE_ERROR = 0.3;

/** A test that the exits are too few for is left out. */
export interface Tests {
  z?: Statistic;
  chiSquare?: ReturnType<typeof chiSquare>;
  chiSquareCustomary?: Statistic;
  ks?: Statistic;
  ksShape?: Statistic;
  signs?: Statistic;
  runs?: Statistic;
  msdPooled?: Statistic;
}

export interface Fit {
  byNumber: Ratio;
  byAmount?: Ratio;
  /** The pooled bands that the tests saw. */
  bands: Band[];
  tests: Tests;
  /** By single age. */
  msd?: number;
  /** Of the deciding tests together, by Bonferroni's rule. */
  p: number;
  verdict: Verdict;
}

/** What was taken from this very experience to make the rates. */
export interface Fitted {
  /** They may be effective degrees of freedom, and so not whole. */
  parameters: number;
  /** The total was matched, so that no test of it can fail. */
  level: boolean;
}

/** Tests whether the exits are those that a table would bring. The tests' level is 1 − `confidence`. */
export function testFit(observed: Observations, rateOf: RateOf, confidence: number, fitted?: Fitted): Fit {
  const single = bandsOf(observed, rateOf);
  const [total, bands] = [joined(single), pooled(single)];
  const tests = total.expected > 0 ? runTests(single, bands, fitted) : {};
  const byNumber = ratioByNumber(total, observed.method, confidence);

  // One test of each thing that can be wrong. The others repeat these, and would only dilute them.
  const deciding = [tests.z, tests.chiSquare, fitted?.level ? tests.ksShape : tests.ks, tests.signs, tests.runs];
  const chances = deciding.flatMap((test) => test?.p ?? []);
  if (total.expected === 0 && total.actual > 0) chances.push(0);
  const least = Math.min(1, ...chances);
  const p = Math.min(1, least * Math.max(1, chances.length));
  const { low = 0, high = Infinity } = byNumber;
  const isPrecise = low > 1 - LARGE_ERROR && high < 1 + LARGE_ERROR;
  const level = 1 - confidence;
  return {
    byNumber,
    byAmount: ratioByAmount(observed, rateOf, confidence),
    bands,
    tests,
    msd: total.exposure > 0 ? meanSquaredDeviation(single) : undefined,
    p,
    verdict: p < level ? 'rejected' : least < level ? 'doubtful' : isPrecise ? 'fits' : 'too-few-exits',
  };
}

/** With fewer bands no pattern of signs is rare enough to count. */
const LEAST_SIGNS = 6;

function runTests(single: Band[], bands: Band[], { parameters = 0, level = false }: Partial<Fitted> = {}): Tests {
  const total = joined(single);
  const z = level ? undefined : zTest(total);
  if (bands.length < 2) return { z };
  const byAge = sexesTogether(single);
  const hasFreedom = bands.length - parameters >= 1;
  const hasSigns = bands.length >= LEAST_SIGNS;
  return {
    z,
    chiSquare: hasFreedom ? chiSquare(bands, 'variance', parameters) : undefined,
    chiSquareCustomary: hasFreedom ? chiSquare(bands, 'expected', parameters) : undefined,
    ks: level ? undefined : kolmogorovSmirnov(byAge),
    ksShape: total.actual > 0 && byAge.length > 1 ? kolmogorovSmirnovOfShape(byAge) : undefined,
    signs: hasSigns ? signsTest(bands) : undefined,
    runs: hasSigns ? runsTest(bands) : undefined,
    msdPooled: parameters === 0 ? meanSquaredDeviationTest(bands) : undefined,
  };
}
