import type { Basis } from '../basis/basis.js';
import { isFigure, ValuationFault } from '../basis/fault.js';
import { ageInYears, STATUSES, type AgeRule, type MemberBatch } from '../basis/member.js';
import { varied, type Sensitivity } from '../basis/sensitivities.js';
import { AGE_GROUPS, ageGroupIndex, cohortIndex, COHORTS } from '../fund/layout.js';
import { MemberSlots } from '../fund/member-slots.js';
import { columnOf, figuresIn, measuredBy } from '../gain-loss/liabilities.js';
import { keepWithinRoom } from '../gain-loss/member-kernel.js';
import { statusesOf } from '../gain-loss/roster.js';
import { Method } from '../model/method.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { Grouping } from './grouping.js';
import type { ToValue } from './position.js';

/** Each group's obligation on each of some varied bases. Undefined if some member's cannot be worked out on it. */
export function obligationsOn(
  { basis: given, batches, measure, groupColumns }: ToValue,
  sensitivities: Sensitivity[],
): (number[] | undefined)[] {
  const basis = measuredBy(given, measure);
  const bases = sensitivities.map((sensitivity) => varied(basis, sensitivity));
  const valuer = new ObligationValuer(basis, bases, columnOf(measure, 'liability'), batches);
  const [grouping, totals] = [new Grouping(groupColumns), bases.map((): number[] => [])];
  for (const batch of batches) {
    valuer.value(batch);
    for (const { group, rows } of grouping.divide(batch) ?? [{ group: 0, rows: undefined }])
      valuer.bases.forEach(({ obligations }, at) => {
        totals[at][group] = (totals[at][group] ?? 0) + totalOf(obligations.subarray(0, batch.length), rows);
      });
  }
  return totals.map((own, at) => (valuer.bases[at].isSound ? own : undefined));
}

interface Varied {
  /** By status. */
  kernels: Kernel[];
  /** By row, of the last batch. */
  obligations: Float64Array;
  /** No member has met a fault. */
  isSound: boolean;
}

/** Compiles that one figure, which is less work than a whole row of results, and loads each member once for all bases. */
class ObligationValuer {
  readonly bases: Varied[];
  private readonly slots: MemberSlots;
  private readonly ages: AgeRule;
  private readonly order: Int32Array;
  private readonly starts = new Int32Array(AGE_GROUPS + 1);

  constructor(base: Basis, bases: Basis[], column: string, batches: MemberBatch[]) {
    this.slots = new MemberSlots(base);
    this.ages = base.ages;
    const longest = batches.reduce((most, { length }) => Math.max(most, length), 0);
    const statuses = statusesOf({ pages: batches });
    this.order = new Int32Array(longest);
    this.bases = bases.map((basis) => {
      const own: Varied = { kernels: [], obligations: new Float64Array(longest), isSound: true };
      try {
        const method = new Method(basis);
        for (const status of statuses) {
          const figures = figuresIn(method, status, [column]);
          own.kernels[STATUSES.indexOf(status)] = compile(figures, [], this.slots, COHORTS);
        }
      } catch (error) {
        fail(own, error);
      }
      return own;
    });
  }

  value(batch: MemberBatch): void {
    const { slots, ages, bases, order } = this;
    slots.open(batch);
    this.sort(batch);
    for (let at = 0; at < batch.length; at++) {
      const row = order[at];
      const age = ageInYears(batch.ageMonths[row], ages);
      slots.load(batch, row, age);
      for (const own of bases) {
        if (!own.isSound) continue;
        const kernel = own.kernels[batch.status[row]];
        try {
          own.isSound =
            kernel.run(cohortIndex(batch.sex[row], age), own.obligations, row) && isFigure(own.obligations[row]);
        } catch (error) {
          fail(own, error);
        }
        keepWithinRoom(kernel, at);
      }
    }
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

function fail(basis: Varied, error: unknown): void {
  if (!(error instanceof ValuationFault)) throw error;
  basis.isSound = false;
}

function totalOf(amounts: Float64Array, rows?: number[]): number {
  let total = 0;
  for (let at = 0; at < (rows ?? amounts).length; at++) total += amounts[rows ? rows[at] : at];
  return total;
}
