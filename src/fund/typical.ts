import { STATUSES, type MemberBatch } from '../basis/member.js';
import type { Entrant } from './service-table.js';

export type Traits = Pick<Entrant, 'amount' | 'numbers' | 'texts' | 'dates' | 'birthDates'>;

/** The median salary and numbers, and the commonest texts, of a batch's actives. Undefined if it has none.
 * Their dates are not an entrant's, who joins today. */
export function typicalActive(batch: MemberBatch): Traits | undefined {
  const active = STATUSES.indexOf('active');
  const ofActives = (column: Float64Array | Int32Array): Float64Array =>
    Float64Array.from(
      column.subarray(0, batch.length).filter((value, row) => batch.status[row] === active && !Number.isNaN(value)),
    );
  if (!batch.status.subarray(0, batch.length).includes(active)) return undefined;
  const { dates = [] } = batch;
  const isBirthDate = (name: string): boolean =>
    (batch.numbers.get(name) as Float64Array)
      .subarray(0, batch.length)
      .every((time, row) => batch.status[row] !== active || Math.abs(time + batch.ageMonths[row] / 12) < 0.1);
  return {
    ...(dates.length > 0 && { dates, birthDates: dates.filter(isBirthDate) }),
    amount: median(ofActives(batch.amount)),
    numbers: Object.fromEntries(
      [...batch.numbers].map(([name, values]) => [name, dates.includes(name) ? 0 : median(ofActives(values))]),
    ),
    texts: Object.fromEntries(
      [...batch.texts].map(([name, { values, index }]) => [name, values[commonest(ofActives(index))]]),
    ),
  };
}

function median(values: Float64Array): number {
  return values.sort()[(values.length - 1) >> 1] ?? NaN;
}

function commonest(values: Float64Array): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
