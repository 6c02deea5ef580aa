import type { Basis, Split } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { formulasOfSplits } from '../basis/formulas.js';
import { memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { factsOf } from '../model/inputs.js';
import { splitModel } from '../model/results.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { Evaluation } from '../worksheet/evaluate.js';
import type { Step } from '../worksheet/graph.js';
import type { Allocate } from '../worksheet/register.js';
import { numbered } from '../numbered.js';
import { rowsByNumber } from './group-rows.js';
import { COHORTS } from './layout.js';
import { MemberSlots } from './member-slots.js';
import { Tally, type BatchTally } from './tally.js';
import { MemberFault, Valuer } from './valuer.js';

/** The case of each of the basis' splits that some members fall in. It is past the last if they fall in none. */
export type Segment = number[];

/** The rows of a batch that are in one group and one segment. */
export interface SegmentRows {
  group: number;
  segment: Segment;
  rows: number[];
}

export interface SegmentTally<Sums = Tally> {
  segment: Segment;
  tally: Sums;
}

/** The basis of a segment: the fund's own, unless one of its cases changes it. */
export function basisOfSegment(basis: Basis, segment: Segment): Basis {
  const { economy, plan, splits = [] } = basis;
  const cases = splits.flatMap((split, index) => split.cases[segment[index]] ?? []);
  const discountRate = cases.find((each) => each.discountRate !== undefined)?.discountRate ?? economy.discountRate;
  const isRefinanced =
    cases.some(({ isPayAsYouGo }) => isPayAsYouGo) && plan.benefits.some(({ financing }) => financing === 'terminal');
  if (discountRate === economy.discountRate && !isRefinanced) return basis;
  const benefits = plan.benefits.map((each) => (isRefinanced ? { ...each, financing: 'advance' as const } : each));
  return { ...basis, economy: { ...economy, discountRate }, plan: { ...plan, benefits } };
}

/** Divides batches by the basis' splits. */
export class Segmenter {
  private readonly slots: MemberSlots;
  private readonly splits: (Split & { step: Step; kernel: Kernel; applies: boolean[] })[];
  private readonly outcome = new Float64Array(1);
  private readonly valuers = new Map<string, Valuer>();

  constructor(private readonly basis: Basis) {
    this.slots = new MemberSlots(basis, formulasOfSplits(basis));
    this.splits = (basis.splits ?? []).map((split) => {
      const step = splitModel(split);
      const applies = STATUSES.map((status) => split.statuses.includes(status));
      return { ...split, step, applies, kernel: compile([step], [], this.slots, COHORTS) };
    });
  }

  /** Within each of the `groups` of rows, if there are any. @throws MemberFault */
  divide(batch: MemberBatch, groups?: number[][]): SegmentRows[] {
    const groupOf = new Int32Array(batch.length);
    groups?.forEach((rows, group) => rows.forEach((row) => (groupOf[row] = group)));
    const parts = new Map<number, number>();
    this.slots.open(batch);
    return rowsByNumber(groupOf.map((group, row) => numbered(parts, this.keyOf(batch, row, group)))).map((rows) => {
      this.slots.load(batch, rows[0], 0);
      return { group: groupOf[rows[0]], segment: this.splits.map((_, at) => this.caseOf(at, batch, rows[0])), rows };
    });
  }

  /** The tallies of the segments that have a basis of their own, whatever the group. @throws MemberFault */
  revalue(batch: MemberBatch, parts: SegmentRows[], allocate?: Allocate): SegmentTally<BatchTally>[] {
    const segments = new Map(parts.map(({ segment }) => [segment.join(), segment]));
    return [...segments].flatMap(([name, segment]) => {
      const basis = basisOfSegment(this.basis, segment);
      if (basis === this.basis) return [];
      const key = [basis.economy.discountRate, ...basis.plan.benefits.map(({ financing }) => financing)].join();
      if (!this.valuers.has(key)) this.valuers.set(key, new Valuer(basis));
      const rows = parts.flatMap((part) => (part.segment.join() === name ? part.rows : [])).sort((a, b) => a - b);
      return { segment, tally: (this.valuers.get(key) as Valuer).valueGroups(batch, [rows], allocate).tallies[0] };
    });
  }

  /** Those of the parts' `tallies` that were on the right basis. */
  unchanged(parts: SegmentRows[], tallies: BatchTally[]): SegmentTally<BatchTally>[] {
    return parts.flatMap(({ segment }, index) =>
      basisOfSegment(this.basis, segment) === this.basis ? { segment, tally: tallies[index] } : [],
    );
  }

  /** One number for a row's group and segment. */
  private keyOf(batch: MemberBatch, row: number, group: number): number {
    const { splits } = this;
    // A split sees only the roster's columns, so no age is needed.
    this.slots.load(batch, row, 0);
    let key = group;
    for (let at = 0; at < splits.length; at++) key = key * (splits[at].cases.length + 1) + this.caseOf(at, batch, row);
    return key;
  }

  private caseOf(index: number, batch: MemberBatch, row: number): number {
    const { kernel, applies, cases, step } = this.splits[index];
    if (!applies[batch.status[row]]) return cases.length;
    if (kernel.run(0, this.outcome, 0) && Number.isFinite(this.outcome[0])) return this.outcome[0];
    try {
      new Evaluation(factsOf(memberAt(batch, row), this.basis.ages)).value(step);
    } catch (error) {
      throw error instanceof ValuationFault ? new MemberFault(row, error) : error;
    }
    throw new Error('The kernel refused a split that the evaluation accepts.');
  }
}

/** The running totals of each segment. */
export class SegmentTallies {
  private readonly segments = new Map<string, SegmentTally>();

  constructor(private readonly fund: Tally) {}

  add({ segment, tally }: SegmentTally<BatchTally>): void {
    const key = segment.join();
    if (!this.segments.has(key)) {
      const basis = basisOfSegment(this.fund.layout.basis, segment);
      const shared = basis === this.fund.layout.basis ? this.fund : undefined;
      this.segments.set(key, { segment, tally: new Tally(basis, shared) });
    }
    (this.segments.get(key) as SegmentTally).tally.add(tally);
  }

  all(): SegmentTally[] {
    return [...this.segments.values()];
  }
}
