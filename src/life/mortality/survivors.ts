/**
 * The share of a cohort still alive after 0, 1, 2, … years, ending with the first 0. Whoever starts the last of
 * `years` dies in it, so the result always closes.
 *
 * @example survivors((year) => [0.25, 1][year], 100) // [1, 0.75, 0]
 */
export function survivors(rateInYear: (year: number) => number, years: number): number[] {
  const alive = [1];
  for (let year = 0; alive[year] > 0; year++) {
    alive.push(year + 1 >= years ? 0 : alive[year] * (1 - rateInYear(year)));
  }
  return alive;
}
