import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { sum } from '../../sum.js';
import { deviance } from '../fit/statistics.js';

/** Exits and exposure at ages that run without a gap. */
export interface Crude {
  actual: number[];
  exposure: number[];
}

/** The coefficients of a difference: 1, −2, 1 for the second. */
function difference(order: number): number[] {
  if (order === 0) return [1];
  const lower = difference(order - 1);
  return [...lower, 0].map((value, at) => value - (lower[at - 1] ?? 0));
}

/** The factors of W + λDᵀD. */
function penalised(weights: number[], lambda: number, order: number): CholeskyDecomposition {
  const matrix = Matrix.diag(weights);
  const step = difference(order);
  for (let at = 0; at + order < weights.length; at++) {
    step.forEach((one, i) =>
      step.forEach((other, j) => matrix.set(at + i, at + j, matrix.get(at + i, at + j) + lambda * (one * other))),
    );
  }
  return new CholeskyDecomposition(matrix);
}

/** Whittaker–Henderson smoothing: solves (W + λDᵀD)ŷ = Wy. */
export function smooth(values: number[], weights: number[], lambda: number, order: number): number[] {
  const weighted = Matrix.columnVector(values.map((value, at) => value * weights[at]));
  return penalised(weights, lambda, order).solve(weighted).getColumn(0);
}

/** Second differences of the logarithm: the more smoothing, the nearer to Gompertz's law. */
const ORDER = 2;
const MOST_STEPS = 50;
/** In the logarithm. Newton's steps overshoot where the start is far below the data. */
const LONGEST_STEP = 2;

const expectedBy = (logs: number[], { exposure }: Crude): number[] =>
  logs.map((log, at) => exposure[at] * Math.exp(log));

/** Maximises Poisson's likelihood less the penalty. Each of Newton's steps is a smoothing, weighted by the expected exits. */
function fitLogs(crude: Crude, lambda: number, start: number[]): number[] {
  let logs = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const expected = expectedBy(logs, crude);
    const working = logs.map((log, at) => (expected[at] > 0 ? log + crude.actual[at] / expected[at] - 1 : log));
    const moves = smooth(working, expected, lambda, ORDER).map((log, at) => log - logs[at]);
    const longest = Math.max(...moves.map(Math.abs));
    logs = logs.map((log, at) => log + moves[at] * Math.min(1, LONGEST_STEP / longest));
    // Convergence is quadratic, so what is left after such a step is near its square.
    if (longest < 1e-4) break;
  }
  return logs;
}

const devianceOf = (expected: number[], { actual }: Crude): number =>
  deviance(expected.map((each, at) => ({ actual: actual[at], expected: each })));

/** Minus twice the restricted log-likelihood, but for a constant. */
function restricted(crude: Crude, lambda: number, logs: number[]): number {
  const expected = expectedBy(logs, crude);
  const roughness = sum(logs.slice(ORDER).map((log, at) => (log - 2 * logs[at + 1] + logs[at]) ** 2));
  const logDeterminant = 2 * sum(penalised(expected, lambda, ORDER).lowerTriangularMatrix.diag(), Math.log);
  return devianceOf(expected, crude) + lambda * roughness + logDeterminant - (logs.length - ORDER) * Math.log(lambda);
}

/** λ is sought between these powers of ten: from next to no smoothing, to a straight line. */
const [LEAST_POWER, MOST_POWER] = [-1, 8];

function bestLambda(crude: Crude, start: number[]): { lambda: number; logs: number[] } {
  const tried = (power: number, from: number[]): { power: number; logs: number[]; score: number } => {
    const logs = fitLogs(crude, 10 ** power, from);
    return { power, logs, score: restricted(crude, 10 ** power, logs) };
  };
  // The score can have several dips, so every power is tried before the best is narrowed down.
  let best = tried(MOST_POWER, start);
  for (let power = MOST_POWER - 1, last = best; power >= LEAST_POWER; power--) {
    last = tried(power, last.logs);
    if (last.score < best.score) best = last;
  }
  for (let step = 0.5; step > 1e-4; step /= 2) {
    const { power, logs } = best;
    for (const near of [power - step, power + step].filter((each) => each >= LEAST_POWER && each <= MOST_POWER)) {
      const trial = tried(near, logs);
      if (trial.score >= best.score) continue;
      best = trial;
      break;
    }
  }
  return { lambda: 10 ** best.power, logs: best.logs };
}

export interface Whittaker {
  /** Exits per year of exposure. They keep the total of the exits. */
  rates: number[];
  lambda: number;
  /** Effective degrees of freedom. */
  parameters: number;
  deviance: number;
}

/** Graduates the logarithm of the rates by penalised likelihood. Without a `lambda`, REML chooses it. */
export function whittakerHenderson(crude: Crude, given?: number): Whittaker {
  const flat = crude.actual.map(() => Math.log(sum(crude.actual) / sum(crude.exposure)));
  const { lambda, logs } = given ? { lambda: given, logs: fitLogs(crude, given, flat) } : bestLambda(crude, flat);
  const expected = expectedBy(logs, crude);
  const parameters = penalised(expected, lambda, ORDER).solve(Matrix.diag(expected)).trace();
  return { rates: logs.map(Math.exp), lambda, parameters, deviance: devianceOf(expected, crude) };
}
