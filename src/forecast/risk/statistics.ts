/** The first three cumulants, which add up over independent lives. */
export interface Cumulants {
  mean: number;
  variance: number;
  third: number;
}

export function meanOf(values: Float64Array): number {
  // Taken from the first, so that the mean of equal values is exact.
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] - values[0];
  return values[0] + total / values.length;
}

/** Estimated without bias from three draws or more. */
export function cumulantsOf(draws: Float64Array): Cumulants {
  const [mean, n] = [meanOf(draws), draws.length];
  let [squares, cubes] = [0, 0];
  for (let at = 0; at < n; at++) {
    const gap = draws[at] - mean;
    squares += gap * gap;
    cubes += gap * gap * gap;
  }
  return { mean, variance: squares / (n - 1), third: (cubes * n) / ((n - 1) * (n - 2)) };
}

/** As Excel's PERCENTILE.INC, for each of `percents`. It sorts the values. */
export function percentilesOf(values: Float64Array, percents: readonly number[]): number[] {
  values.sort();
  return percents.map((percent) => {
    const place = ((values.length - 1) * percent) / 100;
    const [below, above] = [values[Math.floor(place)], values[Math.ceil(place)]];
    return below + (place - Math.floor(place)) * (above - below);
  });
}
