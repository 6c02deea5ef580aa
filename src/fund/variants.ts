import type { Basis } from '../basis/basis.js';
import { isFigure, ValuationFault } from '../basis/fault.js';
import { formulasOf } from '../basis/formulas.js';
import { ageInYears, STATUSES, type AgeRule, type MemberBatch, type Status } from '../basis/member.js';
import { Method } from '../model/method.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import type { Step } from '../worksheet/graph.js';
import { ROOM } from '../worksheet/register.js';
import { ageGroupIndex, byAgeGroup, cohortIndex, COHORTS } from './layout.js';
import { MemberSlots } from './member-slots.js';

const ROWS_BETWEEN_CHECKS = 32;

/** Is given a member's figures, for one basis after another. The next member's overwrite them. */
export type Take = (figures: Float64Array, row: number, ageGroup: number) => void;

/**
 * Values members on several bases in one kernel, which works out once what the bases agree on: under another discount
 * rate, that is all but the prices. The bases must count ages alike.
 */
export class Variants {
  private figures = new Float64Array(0);
  private readonly slots: MemberSlots;
  private readonly ages: AgeRule;
  /** By status. */
  private kernels: Kernel[] = [];

  /** @param wanted Gives as many figures for every status. */
  constructor(
    private readonly bases: Basis[],
    private readonly wanted: (method: Method, status: Status) => Step[],
  ) {
    this.slots = new MemberSlots(bases[0], bases.flatMap(formulasOf));
    this.ages = bases[0].ages;
  }

  /** False if some member cannot be valued on some basis. The rows of an age group are taken in their order. */
  value(batch: MemberBatch, take: Take): boolean {
    try {
      // Before the batch is opened, since the texts in formulas must have their codes by then.
      if (this.kernels.length === 0) this.compile();
      this.slots.open(batch);
      const order = byAgeGroup(batch, this.ages);
      for (let at = 0; at < batch.length; at++) if (!this.valueRow(batch, order[at], at, take)) return false;
      return true;
    } catch (error) {
      if (error instanceof ValuationFault) return false;
      throw error;
    }
  }

  private valueRow(batch: MemberBatch, row: number, at: number, take: Take): boolean {
    const status = batch.status[row];
    const age = ageInYears(batch.ageMonths[row], this.ages);
    const cohort = cohortIndex(batch.sex[row], age);
    const kernel = this.kernels[status];
    if (at % ROWS_BETWEEN_CHECKS === 0 && kernel.held() > (ROOM * this.bases.length) / 2) kernel.forget();
    const { figures } = this;
    this.slots.load(batch, row, age);
    if (!kernel.run(cohort, figures, 0)) return false;
    for (let column = 0; column < figures.length; column++) if (!isFigure(figures[column])) return false;
    take(figures, row, ageGroupIndex(status, cohort));
    return true;
  }

  private compile(): void {
    const methods = this.bases.map((basis) => new Method(basis));
    const steps = STATUSES.map((status) => methods.flatMap((method) => this.wanted(method, status)));
    this.figures = new Float64Array(steps[0].length);
    this.kernels = steps.map((own) => compile(own, [], this.slots, COHORTS, { together: true }));
  }
}
