import type { Funding } from '../funding/methods.js';
import type { Basis } from '../valuation/basis.js';
import type { Member } from '../valuation/member.js';
import { basesBetween, rolledForward } from './bases.js';
import { Liabilities } from './liabilities.js';
import type { Measure } from './sources.js';

/** A figure that is there once `Appraiser.settle` has run. */
export type Later<Value> = () => Value;

/** A row of the closing roster under the opening basis, and then after each of `BASIS_CHANGES`. */
export interface Ladder {
  liabilities: number[];
  /** An earlier basis could not value the member, and was given the next one's figure. */
  incomplete: boolean;
}

class Queue {
  private members: Member[] = [];
  private results: { values: (Funding | undefined)[] } = { values: [] };

  constructor(private readonly liabilities: Liabilities) {}

  add(member: Member): Later<Funding | undefined> {
    const [{ results }, at] = [this, this.members.push(member) - 1];
    return () => results.values[at];
  }

  settle(): void {
    this.results.values = this.liabilities.of(this.members);
    [this.members, this.results] = [[], { values: [] }];
  }
}

/** Gathers the members whose liabilities are wanted, so that each basis can value them in one batch. */
export class Appraiser {
  private readonly opening: Queue;
  /** At the closing date: the opening basis, and then each step to the closing one. */
  private readonly closing: Queue[];

  constructor(opening: Basis, closing: Basis, years: number, measure: Measure) {
    const rolled = rolledForward(opening, years);
    const queue = (basis: Basis): Queue => new Queue(new Liabilities(basis, measure));
    this.opening = queue(opening);
    this.closing = [rolled, ...basesBetween(rolled, closing)].map(queue);
  }

  atOpening(member: Member): Later<Funding | undefined> {
    return this.opening.add(member);
  }

  /** At the closing date, on the opening basis. */
  atClosing(member: Member): Later<number | undefined> {
    const funding = this.closing[0].add(member);
    return () => funding()?.liability;
  }

  ladder(member: Member): Later<Ladder | undefined> {
    const steps = this.closing.map((queue) => queue.add(member));
    return () => {
      const found = steps.map((step) => step()?.liability);
      if (found.at(-1) === undefined) return undefined;
      const liabilities = found.map((_, step) => found.slice(step).find((value) => value !== undefined) as number);
      return { liabilities, incomplete: found.includes(undefined) };
    };
  }

  settle(): void {
    for (const queue of [this.opening, ...this.closing]) queue.settle();
  }
}
