import { ValuationFault } from '../basis/fault.js';
import { ageInYears, STATUSES, type AgeRule, type MemberBatch } from '../basis/member.js';
import { varied, type Sensitivity } from '../basis/sensitivities.js';
import { AGE_GROUPS, ageGroupIndex, cohortIndex, COHORTS } from '../fund/layout.js';
import { MemberSlots } from '../fund/member-slots.js';
import { columnOf, isFigure, measuredBy } from '../gain-loss/liabilities.js';
import { keepWithinRoom } from '../gain-loss/member-kernel.js';
import { statusesOf } from '../gain-loss/roster.js';
import { Method } from '../model/method.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { Grouping } from './grouping.js';
import type { ToValue } from './position.js';

/** Each group's obligation on a varied basis. Undefined if some member's cannot be worked out on it. */
export function obligationsOn(
  { basis, batches, measure, groupColumns }: ToValue,
  sensitivity: Sensitivity,
): number[] | undefined {
  try {
    const method = new Method(varied(measuredBy(basis, measure), sensitivity));
    const valuer = new ObligationValuer(method, columnOf(measure, 'liability'), batches);
    const [grouping, totals] = [new Grouping(groupColumns), [] as number[]];
    for (const batch of batches) {
      const obligations = valuer.of(batch);
      if (!obligations) return undefined;
      for (const { group, rows } of grouping.divide(batch) ?? [{ group: 0, rows: undefined }])
        totals[group] = (totals[group] ?? 0) + totalOf(obligations, rows);
    }
    return totals;
  } catch (error) {
    if (error instanceof ValuationFault) return undefined;
    throw error;
  }
}

/** Compiles that one figure, which is less work than a whole row of results. */
class ObligationValuer {
  private readonly slots: MemberSlots;
  private readonly ages: AgeRule;
  /** By status. */
  private readonly kernels: Kernel[] = [];
  private readonly obligations: Float64Array;
  private readonly order: Int32Array;
  private readonly starts = new Int32Array(AGE_GROUPS + 1);

  constructor(method: Method, column: string, batches: MemberBatch[]) {
    this.slots = new MemberSlots(method.basis);
    this.ages = method.basis.ages;
    for (const status of statusesOf({ pages: batches })) {
      const figures = method.of(status).figures.filter(({ heading }) => heading.key === column);
      this.kernels[STATUSES.indexOf(status)] = compile(figures, [], this.slots, COHORTS);
    }
    const longest = batches.reduce((most, { length }) => Math.max(most, length), 0);
    this.obligations = new Float64Array(longest);
    this.order = new Int32Array(longest);
  }

  /** By row, until the next batch. Undefined at a fault. */
  of(batch: MemberBatch): Float64Array | undefined {
    const { slots, ages, kernels, obligations, order } = this;
    slots.open(batch);
    this.sort(batch);
    for (let at = 0; at < batch.length; at++) {
      const row = order[at];
      const kernel = kernels[batch.status[row]];
      const age = ageInYears(batch.ageMonths[row], ages);
      slots.load(batch, row, age);
      if (!kernel.run(cohortIndex(batch.sex[row], age), obligations, row) || !isFigure(obligations[row]))
        return undefined;
      keepWithinRoom(kernel, at);
    }
    return obligations.subarray(0, batch.length);
  }

  /** Orders the rows by status, sex and age. What an age group shares then stays in the processor's cache. */
  private sort({ length, status, sex, ageMonths }: MemberBatch): void {
    const { ages, starts, order } = this;
    const groupOf = (row: number): number =>
      ageGroupIndex(status[row], cohortIndex(sex[row], ageInYears(ageMonths[row], ages)));
    starts.fill(0);
    for (let row = 0; row < length; row++) starts[groupOf(row) + 1]++;
    for (let group = 0; group < AGE_GROUPS; group++) starts[group + 1] += starts[group];
    for (let row = 0; row < length; row++) order[starts[groupOf(row)]++] = row;
  }
}

function totalOf(amounts: Float64Array, rows?: number[]): number {
  let total = 0;
  for (let at = 0; at < (rows ?? amounts).length; at++) total += amounts[rows ? rows[at] : at];
  return total;
}
