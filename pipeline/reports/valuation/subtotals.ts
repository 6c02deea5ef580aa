import { op, table } from 'arquero';
import type { Group } from '../../../src/valuation/results.js';

const BAND_YEARS = 5;

/** Groups added up. `years` is the sum of the members' ages. */
export type Subtotal = Pick<Group, 'members' | 'amount' | 'service' | 'figures'> & { years: number };

/** Adds up the groups that have the same key. Keys come in ascending order, and only those that have members. */
export function subtotals(groups: Group[], keyOf: (group: Group) => number): Map<number, Subtotal> {
  if (groups.length === 0) return new Map();
  const money = Object.keys(groups[0].figures);
  const rows = groups.map(({ members, age, amount, service, figures }) => [
    ...[members, members * age, amount, service],
    ...money.map((column) => figures[column]),
  ]);
  // arquero would leave a NaN out of a sum without a word.
  if (!rows.every((row) => row.every(Number.isFinite)))
    throw new RangeError('A group has a figure that is not a number.');
  // Columns go by position, because the figures' names are the user's and arquero compiles what it is given.
  const names = rows[0].map((_, index) => `c${index}`);
  const columns = Object.fromEntries(names.map((name, index) => [name, rows.map((row) => row[index])]));
  const sums = table({ key: groups.map(keyOf), ...columns })
    .groupby('key')
    .rollup(Object.fromEntries(names.map((name) => [name, op.sum(name)])))
    .objects() as Record<string, number>[];
  const subtotal = (sum: Record<string, number>): Subtotal => {
    const [members, years, amount, service, ...figures] = names.map((name) => sum[name]);
    return {
      members,
      years,
      amount,
      service,
      figures: Object.fromEntries(money.map((name, index) => [name, figures[index]])),
    };
  };
  return new Map(sums.sort((one, other) => one.key - other.key).map((sum) => [sum.key, subtotal(sum)]));
}

export function ageBand({ age }: Group): number {
  return Math.floor(age / BAND_YEARS);
}

export function bandLabel(band: number): string {
  return `${band * BAND_YEARS}–${(band + 1) * BAND_YEARS - 1}`;
}
