import { igam, igamc, incbet, kolmogorov, lgam, ndtr, ndtri } from 'cephes';

/** Cephes is WebAssembly, which its ES module compiles in the background. Nothing here works until this resolves. */
export { compiled as distributionsReady } from 'cephes';

/** Cephes throws where a tail is too small for a double. To a test, that is a chance of 0. */
function tail(chance: () => number): number {
  try {
    return chance();
  } catch (error) {
    if (/underflow/.test(String(error))) return 0;
    throw error;
  }
}

/** P(Z > z). */
export const normalAbove = (z: number): number => tail(() => ndtr(-z));

/** The z within which, on both sides, a normal variable lies with this chance: 1.96 for 0.95. */
export const normalLimit = (confidence: number): number => ndtri((1 + confidence) / 2);

/** The chance that a gamma variable of this shape and unit scale is above x. */
function gammaAbove(x: number, shape: number): number {
  if (x <= 0) return 1;
  return x < shape ? 1 - tail(() => igam(shape, x)) : tail(() => igamc(shape, x));
}

/** The degrees of freedom need not be whole. */
export const chiSquareAbove = (x: number, degrees: number): number => gammaAbove(x / 2, degrees / 2);

/** Twice the lesser tail of a Poisson count. */
export function poissonTwoSided(count: number, mean: number): number {
  const atMost = gammaAbove(mean, count + 1);
  const atLeast = count === 0 ? 1 : mean === 0 ? 0 : 1 - gammaAbove(mean, count);
  return Math.min(1, 2 * atMost, 2 * atLeast);
}

/** Twice the lesser tail of the heads in so many tosses of a fair coin. */
export function coinTwoSided(heads: number, tosses: number): number {
  const fewer = Math.min(heads, tosses - heads);
  return tosses === 0 ? 1 : Math.min(1, 2 * tail(() => incbet(tosses - fewer, fewer + 1, 0.5)));
}

/** Where a rising distribution function reaches a chance. Cephes's own inverses throw on very large and small counts. */
function quantile(below: (x: number) => number, chance: number, most: number): number {
  let [low, high] = [0, most];
  for (let step = 0; step < 52; step++) {
    const middle = (low + high) / 2;
    if (below(middle) < chance) low = middle;
    else high = middle;
  }
  return low;
}

export type Limits = [low: number, high: number];

/** Garwood's exact limits for the mean of a Poisson count. */
export function poissonLimits(count: number, confidence: number): Limits {
  const each = (1 - confidence) / 2;
  const gamma = (shape: number, chance: number): number =>
    quantile((x) => 1 - gammaAbove(x, shape), chance, 2 * shape + 50);
  return [count > 0 ? gamma(count, each) : 0, gamma(count + 1, 1 - each)];
}

/** Clopper and Pearson's exact limits for the mean of a binomial count, which must be less than the trials. */
export function binomialLimits(count: number, trials: number, confidence: number): Limits {
  const each = (1 - confidence) / 2;
  const beta = (a: number, b: number, chance: number): number =>
    trials *
    quantile((x) => (x < a / (a + b) ? tail(() => incbet(a, b, x)) : 1 - tail(() => incbet(b, a, 1 - x))), chance, 1);
  return [count > 0 ? beta(count, trials - count + 1, each) : 0, beta(count + 1, trials - count, 1 - each)];
}

/** The chance that a Brownian bridge strays further than x from 0: Kolmogorov's distribution. */
export const bridgeBeyond = (x: number): number => (x < 0.2 ? 1 : x > 18 ? 0 : Math.min(1, kolmogorov(x)));

/** The chance that a Brownian motion strays further than x from 0 within unit time, by reflection. */
export function motionBeyond(x: number): number {
  if (x < 0.2) return 1;
  let chance = 0;
  for (let k = 0; (2 * k + 1) * x < 9 || k === 0; k++) chance += 4 * (-1) ** k * normalAbove((2 * k + 1) * x);
  return Math.min(1, chance);
}

export const logChoose = (n: number, k: number): number => lgam(n + 1) - lgam(k + 1) - lgam(n - k + 1);
