/** The time between two valuations, and the interest that the accounts charge over it. */
export interface Period {
  /** Its length, from 0 to `LONGEST_PERIOD`. */
  years: number;
  /** A year's effective rate: the opening discount rate, or the one that stands for its curve, with any `inflation`. */
  rate: number;
  /** The rise in prices over the whole period, where the basis is in real terms. */
  inflation: number;
}

export const LONGEST_PERIOD = 2;

/** What an amount at `time`, in years from the opening date, has grown to by the period's end. */
export function carriedToEnd({ years, rate }: Period, amount: number, time: number): number {
  return amount * (1 + rate) ** (years - time);
}

/** How far the calendar moves from one date to another. */
export interface Elapsed {
  years: number;
  /** By how much the times of dates fall. It differs from `years` by a day or so, as from 1 January to 31 December. */
  shift: number;
  /** By how much the calendar year of year 0 rises. */
  calendarYears: number;
  /** Whether the later date is an anniversary of the earlier, so that everyone ages alike. */
  isWhole: boolean;
}

/** With nothing known of the dates but how far apart they are. */
export function elapsedYears(years: number): Elapsed {
  return { years, shift: years, calendarYears: Math.trunc(years), isWhole: Number.isInteger(years) };
}

/** By how much an age in completed months is expected to rise. */
export function monthsIn(years: number): number {
  return Math.round(12 * years);
}
