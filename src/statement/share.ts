import { sum } from '../sum.js';
import { exceeds, TieFault, ties } from './fault.js';

/** Shares that add up to 1: by the first of the lists of weights that has any, or else equal. */
export function sharesBy(...weights: number[][]): number[] {
  const usable = weights.map((list) => list.map((weight) => Math.max(0, weight))).find((list) => list.some(Boolean));
  const chosen = usable ?? weights[0].map(() => 1);
  const whole = sum(chosen);
  return chosen.map((weight) => weight / whole);
}

/** A group's claim on an amount of the plan's. */
export interface Claim {
  /** The group's own figure, if it is given. */
  own?: number;
  /** What the file of exits shows to be the group's. */
  known?: number;
  /** For sharing the rest, by preference. */
  weights: number[];
}

/** The plan's amount by group. Those with no figure of their own share what the others leave. */
export function shared(amount: number, claims: Claim[], key: string[]): number[] {
  const open = claims.filter(({ own }) => own === undefined);
  const given = sum(claims, ({ own = 0 }) => own);
  if (open.length === 0 ? !ties(given, amount) : exceeds(given, amount))
    throw new TieFault(key, { code: 'groupsDiffer', stated: amount, found: given });
  const known = sum(open, (claim) => claim.known ?? 0);
  if (exceeds(given + known, amount))
    throw new TieFault(key, { code: 'leaversDiffer', stated: amount, found: given + known });

  const shares = sharesBy(...claims[0].weights.map((_, at) => open.map(({ weights }) => weights[at])));
  const rest = amount - given - known;
  return claims.map((claim) => claim.own ?? (claim.known ?? 0) + rest * shares[open.indexOf(claim)]);
}
