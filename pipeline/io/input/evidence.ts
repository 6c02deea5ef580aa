/**
 * What one value says about its column's format, where two formats are possible: a decimal point (first) or comma
 * (second), and the day (first) or the month (second) at the start of a date.
 */
export const Evidence = {
  /** It reads the same either way. */
  none: 0,
  first: 1,
  second: 2,
  /** It reads both ways, with different results. */
  ambiguous: 3,
} as const;
export type Evidence = (typeof Evidence)[keyof typeof Evidence];

/** One of the two formats. */
export type Format = typeof Evidence.first | typeof Evidence.second;
