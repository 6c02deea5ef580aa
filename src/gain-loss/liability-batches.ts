import type { Funding } from '../basis/results.js';
import type { Basis } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import { Liabilities } from './liabilities.js';
import type { Measure } from './sources.js';

/** A figure that is there once `LiabilityBatches.value` has run. */
export type Pending<Value> = () => Value;

/** A row of the closing roster under the opening basis, and then after each of `BASIS_CHANGES`. */
export interface StepLiabilities {
  liabilities: number[];
  /** An earlier basis could not value the member, and was given the next one's figure. */
  incomplete: boolean;
}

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
    this.results.values = this.liabilities.of(this.members);
    [this.members, this.results] = [[], { values: [] }];
  }
}

/** Gathers the members whose liabilities are wanted, so that each basis can value them in one batch. */
export class LiabilityBatches {
  private readonly batches = new Map<Basis, Batch>();

  /**
   * @param carried The opening basis at the closing date, for members who have been carried there.
   * @param steps At the closing date: the opening basis, and then the basis after each of `BASIS_CHANGES`.
   */
  constructor(
    private readonly opening: Basis,
    private readonly carried: Basis,
    private readonly steps: Basis[],
    measure: Measure,
  ) {
    for (const basis of new Set([opening, carried, ...steps]))
      this.batches.set(basis, new Batch(new Liabilities(basis, measure)));
  }

  atOpening(member: Member): Pending<Funding | undefined> {
    return this.add(this.opening, member);
  }

  /** At the closing date, on the opening basis. */
  atClosing(member: Member, isCarried: boolean): Pending<number | undefined> {
    const funding = this.add(isCarried ? this.carried : this.steps[0], member);
    return () => funding()?.liability;
  }

  /** @param rows One for each step. */
  byStep(rows: Member[]): Pending<StepLiabilities | undefined> {
    const steps = this.steps.map((basis, at) => this.add(basis, rows[at]));
    return () => {
      const found = steps.map((step) => step()?.liability);
      if (found.at(-1) === undefined) return undefined;
      const liabilities = found.map((_, step) => found.slice(step).find((value) => value !== undefined) as number);
      return { liabilities, incomplete: found.includes(undefined) };
    };
  }

  value(): void {
    for (const batch of this.batches.values()) batch.value();
  }

  private add(basis: Basis, member: Member): Pending<Funding | undefined> {
    return (this.batches.get(basis) as Batch).add(member);
  }
}
