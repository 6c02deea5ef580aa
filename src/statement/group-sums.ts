import { STATUSES } from '../basis/member.js';
import type { MemberMovement } from '../gain-loss/member-losses.js';
import type { Released } from '../gain-loss/settled.js';
import { FIGURES, type Movement } from '../gain-loss/sources.js';
import { Grouping } from './grouping.js';

export interface SettledRow {
  id: string;
  movement: Movement;
  settled: Released;
}

/** What some members of one group add to the note. */
export interface GroupSum {
  name: string;
  /** Their movements, in the order of `FIGURES`. */
  figures: Float64Array;
  /** Their closing liability, by their opening status in the order of `STATUSES`. */
  closing: Float64Array;
  settled: SettledRow[];
  /** The ids of the leavers whose payments are known, but for those that an earlier row of these members had. */
  paid: string[];
}

export function noSum(name: string): GroupSum {
  const [figures, closing] = [new Float64Array(FIGURES.length), new Float64Array(STATUSES.length)];
  return { name, figures, closing, settled: [], paid: [] };
}

/** Adds up some members' movements by the group in which each began the period, or which they joined. */
export class GroupSums {
  /** In the order of their first members. */
  readonly groups: GroupSum[] = [];
  private readonly grouping: Grouping;
  private readonly counted = new Set<string>();

  /** @param paid The ids for which the file of exits has a payment that is no settlement's price. */
  constructor(
    columns: readonly string[],
    private readonly paid: ReadonlySet<string>,
  ) {
    this.grouping = new Grouping(columns);
  }

  /** @param figures The member's movement, in the order of `FIGURES`. */
  add({ id, row, after, movement, settled }: MemberMovement, figures: Float64Array): void {
    const number = this.grouping.of(row, after);
    const group = (this.groups[number] ??= noSum(this.grouping.names[number]));
    for (let at = 0; at < figures.length; at++) group.figures[at] += figures[at];
    if (!row) return;
    group.closing[STATUSES.indexOf(row.status)] += movement.closing;
    if (settled) group.settled.push({ id, movement, settled });
    if (this.paid.size === 0 || !this.paid.has(id) || this.counted.has(id)) return;
    this.counted.add(id);
    group.paid.push(id);
  }
}
