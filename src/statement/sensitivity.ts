import type { Basis } from '../basis/basis.js';
import { varied, type Sensitivity } from '../basis/sensitivities.js';
import { Variants, type Take } from '../fund/variants.js';
import { columnOf, figuresIn, measuredBy } from '../gain-loss/liabilities.js';
import { Grouping } from './grouping.js';
import type { ToValue } from './position.js';

/** Each group's obligation on each of some varied bases. Undefined if some member's cannot be worked out on it. */
export function obligationsOn(given: ToValue, sensitivities: Sensitivity[]): (number[] | undefined)[] {
  const basis = measuredBy(given.basis, given.measure);
  const bases = sensitivities.map((sensitivity) => varied(basis, sensitivity));
  return obligations(given, bases) ?? bases.map((own) => obligations(given, [own])?.[0]);
}

function obligations({ batches, measure, groupColumns }: ToValue, bases: Basis[]): number[][] | undefined {
  const variants = new Variants(bases, (method, status) => figuresIn(method, status, [columnOf(measure, 'liability')]));
  const [grouping, totals] = [new Grouping(groupColumns), bases.map((): number[] => [])];
  const longest = batches.reduce((most, { length }) => Math.max(most, length), 0);
  const byRow = bases.map(() => new Float64Array(longest));
  const keep: Take = (figures, row) => {
    for (let at = 0; at < figures.length; at++) byRow[at][row] = figures[at];
  };
  for (const batch of batches) {
    if (!variants.value(batch, keep)) return undefined;
    for (const { group, rows } of grouping.divide(batch) ?? [{ group: 0, rows: undefined }])
      totals.forEach(
        (own, at) => (own[group] = (own[group] ?? 0) + totalOf(byRow[at].subarray(0, batch.length), rows)),
      );
  }
  return totals;
}

function totalOf(amounts: Float64Array, rows?: number[]): number {
  let total = 0;
  for (let at = 0; at < (rows ?? amounts).length; at++) total += amounts[rows ? rows[at] : at];
  return total;
}
