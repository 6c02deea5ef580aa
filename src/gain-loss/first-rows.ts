import type { Member } from '../basis/member.js';
import { untranslated } from '../language.js';
import type { Method } from '../model/method.js';
import type { Evaluation } from '../worksheet/evaluate.js';
import { Table, type Condition, type Node, type Span, type Tally } from '../worksheet/graph.js';
import type { Steps } from './assumed.js';
import { MemberKernel } from './member-kernel.js';

/** Some nodes, and the rows in which they are read. */
export type Wanted = [nodes: Node[], when?: Condition];

/** A node's column, and the one that is 1 in the rows that have it. */
interface Place {
  node: Node;
  column: number;
  guard: number;
}

/**
 * Reads the first rows of a worksheet from a kernel, for one member after another. Where the kernel has no number, as
 * at a fault or in a row that it did not reach, the member's evaluation gives it, or finds what is wrong.
 */
export class FirstRows implements Steps {
  private readonly places = new Map<Node, Place>();
  /** Those that were read for the last member, in order. The next mostly has the same, which spares a search. */
  private readonly reads: Place[] = [];
  private read = 0;
  private readonly width: number;
  private readonly kernel: MemberKernel;
  private member?: Member;
  private isSound = false;
  private evaluation?: Evaluation;

  /** @param table One that has the rows, of which those before year `horizon` can be read. */
  constructor(
    private readonly method: Method,
    table: Table,
    horizon: number,
    wanted: Wanted[],
  ) {
    const tallies: Tally[] = [];
    const guards = new Map<Condition | undefined, number>();
    const want = (nodes: Node[], when?: Condition): void => {
      if (!guards.has(when)) {
        if (when) want([when.test], when.within);
        guards.set(when, tallies.push({ value: 1, table, when }) - 1);
      }
      for (const value of nodes)
        if (typeof value !== 'number' && !this.places.has(value))
          this.places.set(value, {
            node: value,
            column: tallies.push({ value, table, when }) - 1,
            guard: guards.get(when) as number,
          });
    };
    for (const [nodes, when] of wanted) want(nodes, when);
    this.width = tallies.length;
    this.kernel = new MemberKernel(method.basis, [], tallies, horizon);
  }

  /** What it returns holds until the next member is given. */
  of(member: Member): Steps {
    this.member = member;
    this.read = 0;
    this.evaluation = undefined;
    this.isSound = this.kernel.run(member);
    return this;
  }

  /** @throws The fault of a checked value that is out of range. */
  number(node: Node, t = 0): number {
    if (typeof node === 'number') return node;
    const { reads } = this;
    const at = this.read++;
    const place = at < reads.length && reads[at].node === node ? reads[at] : (reads[at] = this.placeOf(node));
    const { byYear } = this.kernel;
    const value = byYear[t * this.width + place.column];
    if (this.isSound && byYear[t * this.width + place.guard] === 1 && !Number.isNaN(value)) return value;
    return (this.evaluation ??= this.method.evaluation(this.member as Member)).number(node, t);
  }

  holds(condition: Condition | undefined, t = 0): boolean {
    return !condition || (this.holds(condition.within, t) && this.number(condition.test, t) !== 0);
  }

  private placeOf(node: Node): Place {
    const place = this.places.get(node);
    if (!place) throw new Error('A step was read that had not been asked for.');
    return place;
  }
}

/** A table with a row for every year from 0, whatever becomes of the member. */
export function everyYear(horizon: number): Table {
  const table = new Table('one');
  const running: Condition = { test: 1 };
  const state = table.step({ label: untranslated('') }, { kind: 'state', next: 1, when: running });
  table.rows = { first: 0, end: horizon, state, running } satisfies Span;
  return table;
}
