import type { Basis } from '../basis/basis.js';
import { isFigure, LARGEST_FIGURE, ValuationFault } from '../basis/fault.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { sum } from '../sum.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import type { Lookup } from '../worksheet/graph.js';
import { entriesOf, fresh, ROOM, type Allocate, type Results } from '../worksheet/register.js';
import { AgeSums } from './age-sums.js';
import { ageGroupIndex, cohortIndex, COHORTS, TallyLayout } from './layout.js';
import { Ledgers, pricesForLedgers } from './ledgers.js';
import { MemberSlots } from './member-slots.js';
import type { BatchTally } from './tally.js';

const ROWS_BETWEEN_CHECKS = 32;

/** Some rows of a batch, or all of them. */
type Part = number[] | undefined;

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
  private readonly results: Map<Lookup, Results>;
  private readonly cashFlows: boolean;
  private readonly room: number;
  private readonly sums: AgeSums;
  private figures = new Float64Array(0);
  /** The one in hand. */
  private row = 0;
  private allocate = fresh;

  /** `room` is how many numbers it may keep by key. */
  constructor(basis: Basis, { cashFlows = true, room = ROOM } = {}) {
    this.cashFlows = cashFlows;
    this.room = room;
    this.layout = new TallyLayout(basis);
    this.slots = new MemberSlots(basis);
    this.sums = new AgeSums(this.layout.columns.length);
    this.kernels = STATUSES.map((status) => {
      const { figures, flows } = this.layout.method.of(status);
      return compile(figures, cashFlows ? flows : [], this.slots, COHORTS);
    });
    this.results = new Map(this.kernels.flatMap(({ byKey }) => [...byKey]));
  }

  /** @throws MemberFault */
  value(batch: MemberBatch): ValuedBatch {
    const { figures, tallies } = this.valueGroups(batch);
    return { figures, tally: tallies[0] };
  }

  /**
   * With a tally for each group, whose rows together are the batch's, or else one for the whole batch.
   * @param allocate Gives the tallies their arrays.
   * @throws MemberFault of the batch's first row that has one, whatever its group.
   */
  valueGroups(batch: MemberBatch, groups?: number[][], allocate = fresh): ValuedGroups {
    this.allocate = allocate;
    try {
      return this.valueParts(batch, groups ?? [undefined]);
    } catch (error) {
      if (groups && error instanceof MemberFault) this.value(batch);
      throw error;
    }
  }

  private valueParts(batch: MemberBatch, parts: Part[]): ValuedGroups {
    const size = batch.length * this.layout.columns.length;
    if (this.figures.length < size) this.figures = new Float64Array(size);
    this.slots.open(batch);
    try {
      // What earlier batches left in the caches depends on the number of workers. So only a batch that overflows them
      // from empty is expanded here, and then at points that depend on the batch alone.
      const isWarm = this.held() > 0;
      const tallies =
        this.byKey(batch, parts) ?? (isWarm ? this.byKey(batch, parts) : undefined) ?? this.expanding(batch, parts);
      return { figures: this.figures.subarray(0, size), tallies };
    } catch (error) {
      this.drain();
      throw error instanceof ValuationFault ? new MemberFault(this.row, error) : error;
    }
  }

  /** Undefined, and the caches emptied, if the keys do not fit. */
  private byKey(batch: MemberBatch, parts: Part[]): BatchTally[] | undefined {
    const tallies: BatchTally[] = [];
    for (const rows of parts) {
      let next = this.valueRows(batch, rows, 0);
      // Without cash flows nothing is added up by key, and so nothing is lost.
      while (next !== undefined && !this.cashFlows) {
        this.forget();
        next = this.valueRows(batch, rows, next);
      }
      tallies.push(this.drain());
      if (next !== undefined) return void this.forget();
    }
    return tallies;
  }

  /** Turns the keys into payments whenever they fill their room, and hands over none. */
  private expanding(batch: MemberBatch, parts: Part[]): BatchTally[] {
    const prices = pricesForLedgers(this.layout.basis);
    return parts.map((rows) => {
      const ledgers = new Ledgers(prices);
      for (let next: number | undefined = 0; next !== undefined;) {
        next = this.valueRows(batch, rows, next);
        for (const [lookup, flows] of this.layout.byKey)
          ledgers.addKeyed(flows, entriesOf(this.drainKeys(lookup, fresh), lookup.key.length, flows.length));
        if (next !== undefined) this.forget();
      }
      return { ...this.drain(), expanded: ledgers.expanded() };
    });
  }

  private held(): number {
    return sum(this.kernels, (kernel) => kernel.held());
  }

  private forget(): void {
    for (const kernel of this.kernels) kernel.forget();
  }

  /** What has been added up since the last time, without the zeros, which are most of a small group's. */
  private drain(): BatchTally {
    const { layout, kernels, sums, allocate } = this;
    const { byYear } = kernels[STATUSES.indexOf('active')];
    const years = allocate(byYear.findLastIndex((amount) => amount !== 0) + 1);
    years.set(byYear.subarray(0, years.length));
    byYear.fill(0);
    const keyed = [...layout.byKey.keys()].map((lookup) => this.drainKeys(lookup, allocate));
    return { sums: [sums.drain(allocate), years, ...keyed] };
  }

  private drainKeys(lookup: Lookup, allocate: Allocate): Float64Array {
    return this.results.get(lookup)?.drain(lookup.width, allocate) ?? allocate(0);
  }

  /** Values a part from its `first` row on. If the caches pass their room it stops, and returns where to go on. */
  private valueRows(batch: MemberBatch, rows: Part, first: number): number | undefined {
    for (let at = first, { length } = rows ?? batch; at < length; at++) {
      this.row = rows ? rows[at] : at;
      if (!this.valueRow(batch, this.row)) this.explainFault(batch, this.row);
      if (at % ROWS_BETWEEN_CHECKS === 0 && this.held() > this.room) return at + 1;
    }
    return undefined;
  }

  private valueRow(batch: MemberBatch, row: number): boolean {
    const { figures, sums } = this;
    const status = batch.status[row];
    const age = ageInYears(batch.ageMonths[row], this.layout.basis.ages);
    const cohort = cohortIndex(batch.sex[row], age);
    const at = row * sums.columns;
    this.slots.load(batch, row, age);
    return (
      this.kernels[status].run(cohort, figures, at) && sums.add(batch, row, ageGroupIndex(status, cohort), figures, at)
    );
  }

  private explainFault(batch: MemberBatch, row: number): never {
    const figures = Object.entries(this.layout.method.figures(memberAt(batch, row)));
    const tooLarge = figures.find(([, figure]) => !isFigure(figure));
    if (!tooLarge) throw new Error('The kernel refused a member whom the evaluation accepts.');
    throw new ValuationFault('plan', { code: 'tooLarge', column: tooLarge[0], limit: LARGEST_FIGURE });
  }
}
