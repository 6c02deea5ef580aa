import type { Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { ageInYears, type Member } from '../basis/member.js';
import { cohortIndex, COHORTS } from '../fund/layout.js';
import { MemberSlots } from '../fund/member-slots.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import type { Node, Tally } from '../worksheet/graph.js';
import { ROOM } from '../worksheet/register.js';

const RUNS_BETWEEN_CHECKS = 32;

/** A reconciliation has many kernels at once, and each may keep this many numbers by key. */
const OWN_ROOM = ROOM / 4;

/** A compiled worksheet that is given members one at a time, as if each had a `count` of 1. */
export class MemberKernel {
  /** Of the last member. */
  readonly figures: Float64Array;
  readonly byYear: Float64Array;
  private readonly slots: MemberSlots;
  private readonly kernel: Kernel;
  /** How much of `byYear` a run can reach. */
  private readonly width: number;
  /** What the worksheet saw of the last member. */
  private readonly seen: Float64Array;
  private readonly used: Int32Array;
  private isSound = false;
  private runs = 0;

  constructor(
    private readonly basis: Basis,
    figures: Node[],
    tallies: Tally[] = [],
    horizon?: number,
  ) {
    this.slots = new MemberSlots(basis);
    this.kernel = compile(figures, tallies, this.slots, COHORTS, { horizon });
    this.figures = new Float64Array(figures.length);
    this.byYear = this.kernel.byYear;
    this.width = horizon === undefined ? this.byYear.length : horizon * tallies.length;
    this.used = Int32Array.from(this.slots.used);
    this.seen = new Float64Array(this.used.length);
  }

  /** False if it met a fault. A figure or a tally that is NaN may stand for one too. */
  run(member: Member): boolean {
    const age = ageInYears(member.ageMonths, this.basis.ages);
    this.slots.loadMember(member, age);
    // Most steps from the expected member to the actual one change nothing that the worksheet sees.
    if (!this.seesChange()) return this.isSound;

    if (++this.runs % RUNS_BETWEEN_CHECKS === 0 && this.kernel.held() > OWN_ROOM) this.kernel.forget();
    for (let at = 0; at < this.width; at++) this.byYear[at] = 0;
    this.isSound = false;
    try {
      this.isSound = this.kernel.run(cohortIndex(member.sex === 'M' ? 1 : 0, age), this.figures, 0);
    } catch (error) {
      if (!(error instanceof ValuationFault)) throw error;
    }
    return this.isSound;
  }

  private seesChange(): boolean {
    const { seen, used } = this;
    const { values } = this.slots;
    let isChanged = this.runs === 0;
    for (let at = 0; at < used.length; at++) {
      const value = values[used[at]];
      if (value === seen[at] || (Number.isNaN(value) && Number.isNaN(seen[at]))) continue;
      seen[at] = value;
      isChanged = true;
    }
    return isChanged;
  }
}
