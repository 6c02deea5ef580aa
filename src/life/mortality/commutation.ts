import { checkRate } from '../check.js';
import { discount } from '../interest/discount.js';

/** l by age, and d by cause and age, from `firstAge`. */
export interface Cohort<Cause extends string = string> {
  firstAge: number;
  survivors: readonly number[];
  exits: Record<Cause, readonly number[]>;
}

export interface CommutationColumns<Cause extends string = string> {
  D: number[];
  N: number[];
  S: number[];
  C: Record<Cause, number[]>;
  M: Record<Cause, number[]>;
  R: Record<Cause, number[]>;
}

/**
 * D = l·v^age and C = d·v^(age + 1), with their sums N and M and the sums of those, S and R. Each sum starts at the
 * age itself, and each column at `firstAge`.
 *
 * @example commutationColumns({ firstAge: 0, survivors: [100, 75], exits: { death: [25, 75] } }, 0).N // [175, 75]
 */
export function commutationColumns<Cause extends string>(
  { firstAge, survivors, exits }: Cohort<Cause>,
  rate: number,
): CommutationColumns<Cause> {
  checkRate('rate', rate);
  const discounted = (counts: readonly number[], fromAge: number): number[] =>
    counts.map((count, index) => count * discount(rate, fromAge + index));
  const D = discounted(survivors, firstAge);
  const N = sumsToEnd(D);
  const C = byCause(exits, (counts) => discounted(counts, firstAge + 1));
  const M = byCause(C, sumsToEnd);
  return { D, N, S: sumsToEnd(N), C, M, R: byCause(M, sumsToEnd) };
}

function sumsToEnd(column: readonly number[]): number[] {
  const sums = [...column];
  for (let index = sums.length - 2; index >= 0; index--) sums[index] += sums[index + 1];
  return sums;
}

function byCause<Cause extends string>(
  columns: Record<Cause, readonly number[]>,
  derive: (column: readonly number[]) => number[],
): Record<Cause, number[]> {
  const entries = Object.entries<readonly number[]>(columns).map(([cause, column]) => [cause, derive(column)]);
  return Object.fromEntries(entries);
}
