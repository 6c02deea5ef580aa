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
