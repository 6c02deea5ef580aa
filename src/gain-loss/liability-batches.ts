import type { Funding } from '../basis/results.js';
import type { Basis } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import { Liabilities } from './liabilities.js';
import type { Measure } from './sources.js';

/** A figure that is there once its batch has been valued. */
export type Pending<Value> = () => Value;

/** Small enough for the objects of a batch to die young. */
const BATCH = 128;

class Batch {
  private members: Member[] = [];
  private results: { values: (Funding | undefined)[] } = { values: [] };

  constructor(private readonly liabilities: Liabilities) {}

  add(member: Member): Pending<Funding | undefined> {
    // Two steps may have one basis and one row.
    if (this.members.at(-1) !== member) this.members.push(member);
    const [{ results }, at] = [this, this.members.length - 1];
    return () => results.values[at];
  }

  value(): void {
    if (this.members.length === 0) return;
    this.results.values = this.liabilities.of(this.members);
    [this.members, this.results] = [[], { values: [] }];
  }
}

/** Gathers the members whose liabilities are wanted, so that each basis can value them in one batch. */
export class LiabilityBatches {
  private readonly batches = new Map<Basis, Batch>();

  constructor(private readonly measure: Measure) {}

  of(basis: Basis, member: Member): Pending<Funding | undefined> {
    let batch = this.batches.get(basis);
    if (!batch) this.batches.set(basis, (batch = new Batch(new Liabilities(basis, this.measure))));
    return batch.add(member);
  }

  /** Works something out for each item, and hands the results over in order, some at a time. */
  each<Item, Result>(items: Item[], ask: (item: Item) => Pending<Result>, take: (results: Result[]) => void): void {
    for (let start = 0; start < items.length; start += BATCH) {
      const pending = items.slice(start, start + BATCH).map(ask);
      for (const batch of this.batches.values()) batch.value();
      take(pending.map((result) => result()));
    }
  }
}
