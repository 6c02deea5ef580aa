import { op, table } from 'arquero';
import type { AgeGroup } from '../../../../src/basis/results.js';

const BAND_YEARS = 5;

/** Groups added up. `years` is the sum of the members' ages. */
export type Subtotal = Pick<AgeGroup, 'members' | 'amount' | 'service' | 'figures'> & { years: number };

/** Adds up the groups that have the same key. Keys come in ascending order, and only those that have members. */
export function subtotals<Part extends Omit<AgeGroup, 'status' | 'sex'>>(
  groups: Part[],
  keyOf: (group: Part) => number,
): Map<number, Subtotal> {
  if (groups.length === 0) return new Map();
  const money = Object.keys(groups[0].figures);
  const rows = groups.map(({ members, age, amount, service, figures }) => [
    ...[members, members * age, amount, service],
    ...money.map((column) => figures[column]),
  ]);
  rows.forEach(requireNumbers);
  // One long column, because arquero parses and compiles each expression, and must never be given the user's names.
  const width = rows[0].length;
  const [cells, values] = [new Int32Array(rows.length * width), new Float64Array(rows.length * width)];
  rows.forEach((row, at) => {
    const first = keyOf(groups[at]) * width;
    for (let column = 0; column < width; column++) cells[at * width + column] = first + column;
    values.set(row, at * width);
  });
  const summed = table({ cell: cells, value: values })
    .groupby('cell')
    .rollup({ sum: op.sum('value') });
  const [places, totals] = ['cell', 'sum'].map((name) => [...summed.array(name)] as number[]);
  const sums = new Map(places.map((cell, at) => [cell, totals[at]]));
  const subtotal = (key: number): Subtotal => {
    const [members, years, amount, service, ...figures] = rows[0].map(
      (_, column) => sums.get(key * width + column) as number,
    );
    return {
      members,
      years,
      amount,
      service,
      figures: Object.fromEntries(money.map((name, index) => [name, figures[index]])),
    };
  };
  const keys = [...new Set(groups.map(keyOf))].sort((one, other) => one - other);
  return new Map(keys.map((key) => [key, subtotal(key)]));
}

/** arquero would leave a NaN out of a sum without a word. */
export function requireNumbers(figures: number[]): void {
  if (!figures.every(Number.isFinite)) throw new RangeError('A group has a figure that is not a number.');
}

export function ageBand({ age }: AgeGroup): number {
  return Math.floor(age / BAND_YEARS);
}

export function bandLabel(band: number): string {
  return `${band * BAND_YEARS}–${(band + 1) * BAND_YEARS - 1}`;
}
