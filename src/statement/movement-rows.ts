import type { Status } from '../basis/member.js';
import type { MemberMovement } from '../gain-loss/member-losses.js';
import { PAGE } from '../gain-loss/roster.js';
import type { Released } from '../gain-loss/settled.js';
import { FIGURES } from '../gain-loss/sources.js';
import { Grouping } from './grouping.js';

/** The movements of a page's members, column by column. They may come in any order, and are kept in the roster's. */
export class MovementRows {
  length = 0;
  /** Row after row, each in the order of `FIGURES`. */
  readonly figures = new Float64Array(PAGE * FIGURES.length);
  readonly ids = new Array<string>(PAGE).fill('');
  /** Empty for an arrival. */
  readonly oldStatuses = new Array<Status | ''>(PAGE).fill('');
  /** Those of the closing roster's rows, with spaces between. */
  readonly newIds = new Array<string>(PAGE).fill('');
  readonly newStatuses = new Array<string>(PAGE).fill('');
  /** The name of the group in which each began the period, or which they joined. */
  readonly groups = new Array<string>(PAGE).fill('');
  readonly settled = new Map<number, Released>();
  private readonly grouping: Grouping;

  constructor(readonly groupColumns: readonly string[]) {
    this.grouping = new Grouping(groupColumns);
  }

  /** In place of those that it had. */
  fill(members: Iterable<MemberMovement>): void {
    this.length = 0;
    this.settled.clear();
    for (const member of members) this.put(member);
  }

  private put({ place, id, row, after, amounts, settled }: MemberMovement): void {
    const { figures } = this;
    for (let at = 0; at < amounts.length; at++) figures[place * FIGURES.length + at] = amounts[at];
    this.ids[place] = id;
    this.oldStatuses[place] = row?.status ?? '';
    this.newIds[place] = after.length === 1 ? after[0].id : after.map((member) => member.id).join(' ');
    this.newStatuses[place] = after.length === 1 ? after[0].status : after.map(({ status }) => status).join(' ');
    this.groups[place] = this.grouping.nameAmong(row, after);
    if (settled) this.settled.set(place, settled);
    this.length++;
  }
}
