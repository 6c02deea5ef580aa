/** Two amounts that should agree, or of which the first should cover the second. */
export interface Gap {
  stated: number;
  found: number;
}

export type TieDetail =
  | ({ code: 'groupsDiffer' | 'leaversDiffer' | 'unfunded' | 'transfersDiffer' } & Gap)
  | { code: 'noPrice' | 'notSettled'; id: string };

/** Amounts that cannot all be right. */
export class TieFault extends Error {
  /** @param key Its path in the config. */
  constructor(
    readonly key: string[],
    readonly detail: TieDetail,
  ) {
    super(detail.code);
  }
}

/** Whether they are the same to the cent, or as near as a double can tell. */
export function ties(one: number, other: number): boolean {
  return Math.abs(one - other) < 0.005 + 1e-14 * Math.abs(one);
}

export function exceeds(one: number, other: number): boolean {
  return one > other && !ties(one, other);
}
