import type { Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { cohortIndex, COHORTS, GROUP, TallyLayout } from './layout.js';
import { MemberSlots } from './member-slots.js';
import type { BatchTally } from './tally.js';

/** No fund comes near it, and beyond it a double no longer holds every cent. */
const LARGEST_FIGURE = 9e13;

export interface ValuedBatch {
  /** The money columns, row after row. The next batch overwrites them, and the tally's sums. */
  figures: Float64Array;
  tally: BatchTally;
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
  private readonly groups: Float64Array;
  private figures = new Float64Array(0);
  /** The one in hand. */
  private row = 0;

  constructor(basis: Basis, { cashFlows = true } = {}) {
    this.layout = new TallyLayout(basis);
    this.slots = new MemberSlots(basis);
    this.groups = this.layout.groups();
    this.kernels = STATUSES.map((status) => {
      const { figures, flows } = this.layout.method.of(status);
      return compile(figures, cashFlows ? flows : [], this.slots, COHORTS);
    });
  }

  /** @throws MemberFault */
  value(batch: MemberBatch): ValuedBatch {
    const { layout, kernels, groups } = this;
    const { byYear } = kernels[STATUSES.indexOf('active')];
    const size = batch.length * layout.columns.length;
    if (this.figures.length < size) this.figures = new Float64Array(size);
    groups.fill(0);
    byYear.fill(0);
    this.slots.open(batch);

    const results = new Map(kernels.flatMap(({ byKey }) => [...byKey]));
    const drained = (): Float64Array[] =>
      [...layout.byKey.keys()].map((lookup) => results.get(lookup)?.drain(lookup.width) ?? new Float64Array(0));
    try {
      this.valueRows(batch);
    } catch (error) {
      drained();
      throw error instanceof ValuationFault ? new MemberFault(this.row, error) : error;
    }
    return { figures: this.figures.subarray(0, size), tally: [groups, byYear, ...drained()] };
  }

  private valueRows(batch: MemberBatch): void {
    for (this.row = 0; this.row < batch.length; this.row++)
      if (!this.valueRow(batch, this.row)) this.explainFault(batch, this.row);
  }

  private valueRow(batch: MemberBatch, row: number): boolean {
    const { layout, figures, groups } = this;
    const status = batch.status[row];
    const age = ageInYears(batch.ageMonths[row], layout.basis.ages);
    const cohort = cohortIndex(batch.sex[row], age);
    const width = layout.columns.length;
    const at = row * width;
    this.slots.load(batch, row, age);
    if (!this.kernels[status].run(cohort, figures, at)) return false;

    const group = layout.group(status, cohort);
    const count = batch.count[row];
    groups[group + GROUP.members] += count;
    groups[group + GROUP.amount] += count * batch.amount[row];
    groups[group + GROUP.service] += count * batch.service[row];
    for (let column = 0; column < width; column++) {
      const figure = figures[at + column];
      if (!(Math.abs(figure) < LARGEST_FIGURE)) return false;
      groups[group + GROUP.figures + column] += figure;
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
