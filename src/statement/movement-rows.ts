import type { ListedMember } from '../gain-loss/matched-member.js';
import type { MemberMovement } from '../gain-loss/member-losses.js';
import { NO_ROW, PAGE, type Roster } from '../gain-loss/roster.js';
import type { Released } from '../gain-loss/settled.js';
import { FIGURES } from '../gain-loss/sources.js';
import { Grouping } from './grouping.js';

/**
 * The movements of a page's members. They may come in any order, and are kept in the roster's: as numbers, since an
 * object or an id that lasted so long would be copied by each collection of garbage.
 */
export class MovementRows {
  length = 0;
  /** Row after row, each in the order of `FIGURES`. */
  readonly figures = new Float64Array(PAGE * FIGURES.length);
  /** The name of the group in which each began the period, or which they joined. */
  readonly groups = new Array<string>(PAGE).fill('');
  readonly settled = new Map<number, Released>();
  /** Their rows on the opening roster, and on the closing one unless they have `several`. Either may be `NO_ROW`. */
  readonly before = new Int32Array(PAGE);
  readonly after = new Int32Array(PAGE);
  readonly several = new Map<number, ListedMember[]>();
  private readonly grouping: Grouping;

  constructor(
    readonly opening: Roster,
    readonly closing: Roster,
    readonly groupColumns: readonly string[],
  ) {
    this.grouping = new Grouping(groupColumns);
  }

  /** In place of those that it had. */
  fill(members: Iterable<MemberMovement>): void {
    this.length = 0;
    this.settled.clear();
    this.several.clear();
    for (const member of members) this.put(member);
  }

  private put({ place, row, after, amounts, settled }: MemberMovement): void {
    const { figures } = this;
    for (let at = 0; at < amounts.length; at++) figures[place * FIGURES.length + at] = amounts[at];
    this.before[place] = row ? row.row : NO_ROW;
    this.after[place] = after.length === 1 ? after[0].row : NO_ROW;
    if (after.length > 1) this.several.set(place, after);
    this.groups[place] = this.grouping.nameAmong(row, after);
    if (settled) this.settled.set(place, settled);
    this.length++;
  }
}
