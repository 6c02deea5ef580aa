import type { Basis } from '../valuation/basis.js';
import { ValuationFault } from '../valuation/fault.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../valuation/member.js';
import { Projection } from '../valuation/projection.js';
import { valueMember } from '../valuation/value-member.js';
import { compileKernel, type Kernel } from './compile.js';
import { InPaymentValuer } from './in-payment.js';
import { cohortIndex, GROUP, TallyLayout } from './layout.js';
import { MemberSlots } from './member-slots.js';
import type { BatchTally } from './tally.js';

/** No fund comes near it, and beyond it a double no longer holds every cent. */
export const LARGEST_FIGURE = 9e13;

const ACTIVE = STATUSES.indexOf('active');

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
  private readonly projection: Projection;
  private readonly slots: MemberSlots;
  private readonly kernel: Kernel;
  private readonly inPayment: InPaymentValuer;
  private readonly tally: Float64Array;
  private readonly cashFlows: boolean;
  private figures = new Float64Array(0);
  /** The one in hand. */
  private row = 0;

  constructor(basis: Basis, { cashFlows = true } = {}) {
    const layout = (this.layout = new TallyLayout(basis));
    this.cashFlows = cashFlows;
    this.projection = new Projection(basis);
    this.slots = new MemberSlots(basis);
    this.tally = new Float64Array(cashFlows ? layout.length : layout.yearsAt);
    this.kernel = compileKernel({
      layout,
      projection: this.projection,
      slots: this.slots,
      tally: this.tally,
      cashFlows,
    });
    this.inPayment = new InPaymentValuer(this.projection, this.kernel, layout);
  }

  /** @throws MemberFault */
  value(batch: MemberBatch): ValuedBatch {
    const size = batch.length * this.layout.columns.length;
    if (this.figures.length < size) this.figures = new Float64Array(size);
    this.figures.fill(0, 0, size);
    this.tally.fill(0);
    this.slots.open(batch);
    this.inPayment.startBatch();

    try {
      this.valueRows(batch);
    } catch (error) {
      throw error instanceof ValuationFault ? new MemberFault(this.row, error) : error;
    }
    const inPayment = this.cashFlows ? this.inPayment.batchDues() : new Float64Array(0);
    return { figures: this.figures.subarray(0, size), tally: { sums: this.tally, inPayment } };
  }

  private valueRows(batch: MemberBatch): void {
    for (this.row = 0; this.row < batch.length; this.row++)
      if (!this.valueRow(batch, this.row)) this.explainFault(batch, this.row);
  }

  private valueRow(batch: MemberBatch, row: number): boolean {
    const { layout, figures, tally } = this;
    const status = batch.status[row];
    const age = ageInYears(batch.ageMonths[row], layout.basis.ages);
    const cohort = cohortIndex(batch.sex[row], age);
    const width = layout.columns.length;
    const at = row * width;
    this.slots.load(batch, row, age);
    const valued =
      status === ACTIVE
        ? this.kernel.valueActive(cohort, layout.due(cohort, 0, 0), figures, at)
        : this.inPayment.value(batch, row, cohort, figures, at);

    const group = layout.group(status, cohort);
    const count = batch.count[row];
    tally[group + GROUP.members] += count;
    tally[group + GROUP.amount] += count * batch.amount[row];
    tally[group + GROUP.service] += count * batch.service[row];
    for (let column = 0; column < width; column++) {
      const figure = figures[at + column];
      if (!(Math.abs(figure) < LARGEST_FIGURE)) return false;
      tally[group + GROUP.figures + column] += figure;
    }
    return valued;
  }

  private explainFault(batch: MemberBatch, row: number): never {
    const figures = Object.entries(valueMember(this.projection, memberAt(batch, row)));
    const tooLarge = figures.find(([, figure]) => !(Math.abs(figure) < LARGEST_FIGURE));
    if (!tooLarge) throw new Error('The kernel refused a member whom the plain projection accepts.');
    const message = `${tooLarge[0]} comes to more than can be held to the cent (${LARGEST_FIGURE.toExponential()}).`;
    throw new ValuationFault(
      'plan',
      message,
      "Check the member's amounts and count, the formulas and the growth rates.",
    );
  }
}
