import { ValuationFault } from '../basis/fault.js';
import { ageInYears, STATUSES, type AgeRule, type MemberBatch } from '../basis/member.js';
import { varied, type Sensitivity } from '../basis/sensitivities.js';
import { AGE_GROUPS, ageGroupIndex, cohortIndex, COHORTS } from '../fund/layout.js';
import { MemberSlots } from '../fund/member-slots.js';
import { columnOf, isFigure, measuredBy } from '../gain-loss/liabilities.js';
import { keepWithinRoom } from '../gain-loss/member-kernel.js';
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
    const valuer = new ObligationValuer(new Method(varied(measuredBy(basis, measure), sensitivity)), measure);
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

/** Compiles that one figure, which is half the work of a whole row of results. */
class ObligationValuer {
  private readonly slots: MemberSlots;
  private readonly kernels: Kernel[] = [];

  constructor(
    private readonly method: Method,
    private readonly measure: ToValue['measure'],
  ) {
    this.slots = new MemberSlots(method.basis);
  }

  of(batch: MemberBatch): Float64Array | undefined {
    const { method, slots, kernels } = this;
    const { ages } = method.basis;
    // Before the batch is opened, so that the codes of its texts follow those of the formulas.
    STATUSES.forEach((status, code) => {
      if (!kernels[code] && batch.status.subarray(0, batch.length).includes(code))
        kernels[code] = compile(
          method.of(status).figures.filter(({ heading }) => heading.key === columnOf(this.measure, 'liability')),
          [],
          slots,
          COHORTS,
        );
    });
    slots.open(batch);
    const obligations = new Float64Array(batch.length);
    return valueRows(batch, byAgeGroup(batch, ages), ages, slots, kernels, obligations) ? obligations : undefined;
  }
}

function valueRows(
  batch: MemberBatch,
  rows: Int32Array,
  ages: AgeRule,
  slots: MemberSlots,
  kernels: Kernel[],
  into: Float64Array,
): boolean {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const kernel = kernels[batch.status[row]];
    const age = ageInYears(batch.ageMonths[row], ages);
    slots.load(batch, row, age);
    if (!kernel.run(cohortIndex(batch.sex[row], age), into, row) || !isFigure(into[row])) return false;
    keepWithinRoom(kernel, at);
  }
  return true;
}

/** The rows by status, sex and age. What one age group shares then stays in the processor's cache while it is needed. */
function byAgeGroup({ length, status, sex, ageMonths }: MemberBatch, ages: AgeRule): Int32Array {
  const groupOf = (row: number): number =>
    ageGroupIndex(status[row], cohortIndex(sex[row], ageInYears(ageMonths[row], ages)));
  const [starts, rows] = [new Int32Array(AGE_GROUPS + 1), new Int32Array(length)];
  for (let row = 0; row < length; row++) starts[groupOf(row) + 1]++;
  for (let group = 0; group < AGE_GROUPS; group++) starts[group + 1] += starts[group];
  for (let row = 0; row < length; row++) rows[starts[groupOf(row)]++] = row;
  return rows;
}

function totalOf(amounts: Float64Array, rows?: number[]): number {
  let total = 0;
  for (let at = 0; at < (rows ?? amounts).length; at++) total += amounts[rows ? rows[at] : at];
  return total;
}
