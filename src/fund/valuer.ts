import type { Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { AGE_GROUPS, ageGroupIndex, cohortIndex, COHORTS, SUMS, TallyLayout } from './layout.js';
import { MemberSlots } from './member-slots.js';
import type { BatchTally } from './tally.js';

/** No fund comes near it, and beyond it a double no longer holds every cent. */
const LARGEST_FIGURE = 9e13;

export interface ValuedBatch {
  /** The money columns, row after row. The next batch overwrites them. */
  figures: Float64Array;
  tally: BatchTally;
}

export interface ValuedGroups extends Pick<ValuedBatch, 'figures'> {
  tallies: BatchTally[];
}

/** A fault, and the row of the batch that met it. */
export class MemberFault extends Error {
  constructor(
    readonly row: number,
    readonly fault: ValuationFault,
  ) {
    super(fault.message);
  }
}

/** Values batches of members under one basis. A batch's result does not depend on the batches before it. */
export class Valuer {
  readonly layout: TallyLayout;
  private readonly slots: MemberSlots;
  /** One for each status. */
  private readonly kernels: Kernel[];
  /** By age group. */
  private readonly sums: Float64Array;
  private figures = new Float64Array(0);
  /** The one in hand. */
  private row = 0;

  constructor(basis: Basis, { cashFlows = true } = {}) {
    this.layout = new TallyLayout(basis);
    this.slots = new MemberSlots(basis);
    this.sums = new Float64Array(AGE_GROUPS * this.layout.width);
    this.kernels = STATUSES.map((status) => {
      const { figures, flows } = this.layout.method.of(status);
      return compile(figures, cashFlows ? flows : [], this.slots, COHORTS);
    });
  }

  /** @throws MemberFault */
  value(batch: MemberBatch): ValuedBatch {
    const { figures, tallies } = this.valueGroups(batch);
    return { figures, tally: tallies[0] };
  }

  /**
   * With a tally for each group, whose rows together are the batch's, or else one for the whole batch.
   * @throws MemberFault of the batch's first row that has one, whatever its group.
   */
  valueGroups(batch: MemberBatch, groups?: number[][]): ValuedGroups {
    try {
      return this.valueParts(batch, groups ?? [undefined]);
    } catch (error) {
      if (groups && error instanceof MemberFault) this.value(batch);
      throw error;
    }
  }

  /** A part with no list of rows has them all. */
  private valueParts(batch: MemberBatch, parts: (number[] | undefined)[]): ValuedGroups {
    const size = batch.length * this.layout.columns.length;
    if (this.figures.length < size) this.figures = new Float64Array(size);
    this.slots.open(batch);
    try {
      const tallies = parts.map((rows) => {
        this.valueRows(batch, rows);
        return this.drain();
      });
      return { figures: this.figures.subarray(0, size), tallies };
    } catch (error) {
      this.drain();
      throw error instanceof ValuationFault ? new MemberFault(this.row, error) : error;
    }
  }

  /** What has been added up since the last time, without the zeros, which are most of a small group's. */
  private drain(): BatchTally {
    const { layout, kernels, sums } = this;
    const { byYear } = kernels[STATUSES.indexOf('active')];
    const years = byYear.slice(0, byYear.findLastIndex((amount) => amount !== 0) + 1);
    byYear.fill(0);
    const results = new Map(kernels.flatMap(({ byKey }) => [...byKey]));
    const keyed = [...layout.byKey.keys()].map(
      (lookup) => results.get(lookup)?.drain(lookup.width) ?? new Float64Array(0),
    );
    return [drainAgeGroups(sums, layout.width), years, ...keyed];
  }

  private valueRows(batch: MemberBatch, rows?: number[]): void {
    for (let at = 0, { length } = rows ?? batch; at < length; at++) {
      this.row = rows ? rows[at] : at;
      if (!this.valueRow(batch, this.row)) this.explainFault(batch, this.row);
    }
  }

  private valueRow(batch: MemberBatch, row: number): boolean {
    const { layout, figures, sums } = this;
    const status = batch.status[row];
    const age = ageInYears(batch.ageMonths[row], layout.basis.ages);
    const cohort = cohortIndex(batch.sex[row], age);
    const width = layout.columns.length;
    const at = row * width;
    this.slots.load(batch, row, age);
    if (!this.kernels[status].run(cohort, figures, at)) return false;

    const first = ageGroupIndex(status, cohort) * layout.width;
    const count = batch.count[row];
    sums[first + SUMS.members] += count;
    sums[first + SUMS.amount] += count * batch.amount[row];
    sums[first + SUMS.service] += count * batch.service[row];
    for (let column = 0; column < width; column++) {
      const figure = figures[at + column];
      if (!(Math.abs(figure) < LARGEST_FIGURE)) return false;
      sums[first + SUMS.figures + column] += figure;
    }
    return true;
  }

  private explainFault(batch: MemberBatch, row: number): never {
    const figures = Object.entries(this.layout.method.figures(memberAt(batch, row)));
    const tooLarge = figures.find(([, figure]) => !(Math.abs(figure) < LARGEST_FIGURE));
    if (!tooLarge) throw new Error('The kernel refused a member whom the evaluation accepts.');
    throw new ValuationFault('plan', { code: 'tooLarge', column: tooLarge[0], limit: LARGEST_FIGURE });
  }
}

/** Each age group that has members, as its index and then its sums. They are 0 afterwards. */
function drainAgeGroups(sums: Float64Array, width: number): Float64Array {
  const used: number[] = [];
  for (let index = 0; index < AGE_GROUPS; index++) if (sums[index * width + SUMS.members] !== 0) used.push(index);
  const entries = new Float64Array(used.length * (1 + width));
  let length = 0;
  for (const index of used) {
    entries[length++] = index;
    for (let at = index * width; at < (index + 1) * width; at++) {
      entries[length++] = sums[at];
      sums[at] = 0;
    }
  }
  return entries;
}
