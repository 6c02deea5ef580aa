import type { Status } from '../basis/member.js';
import type { ListedMember } from '../gain-loss/matched-member.js';
import type { MemberMovement } from '../gain-loss/member-losses.js';
import { idOf, PAGE, statusOf, type Roster } from '../gain-loss/roster.js';
import type { Released } from '../gain-loss/settled.js';
import { FIGURES } from '../gain-loss/sources.js';
import { Grouping } from './grouping.js';

const NONE = -1;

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
  /** On each roster. */
  private readonly rows = { opening: new Int32Array(PAGE), closing: new Int32Array(PAGE) };
  /** The closing rows of those who have more than one. */
  private readonly several = new Map<number, ListedMember[]>();
  private readonly grouping: Grouping;

  constructor(
    private readonly opening: Roster,
    private readonly closing: Roster,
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

  id(place: number): string {
    const row = this.rows.opening[place];
    return row === NONE ? this.newId(place) : idOf(this.opening, row);
  }

  /** Empty for an arrival. */
  oldStatus(place: number): Status | '' {
    const row = this.rows.opening[place];
    return row === NONE ? '' : statusOf(this.opening, row);
  }

  newId(place: number): string {
    const row = this.rows.closing[place];
    return row === NONE ? this.listed(place, 'id') : idOf(this.closing, row);
  }

  newStatus(place: number): string {
    const row = this.rows.closing[place];
    return row === NONE ? this.listed(place, 'status') : statusOf(this.closing, row);
  }

  private listed(place: number, field: 'id' | 'status'): string {
    return (this.several.get(place) ?? []).map((member) => member[field]).join(' ');
  }

  private put({ place, row, after, amounts, settled }: MemberMovement): void {
    const { figures, rows } = this;
    for (let at = 0; at < amounts.length; at++) figures[place * FIGURES.length + at] = amounts[at];
    rows.opening[place] = row ? row.row : NONE;
    rows.closing[place] = after.length === 1 ? after[0].row : NONE;
    if (after.length > 1) this.several.set(place, after);
    this.groups[place] = this.grouping.nameAmong(row, after);
    if (settled) this.settled.set(place, settled);
    this.length++;
  }
}
