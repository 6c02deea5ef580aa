import type { Cause } from '../basis/basis.js';
import { causeOfMove } from './changes.js';
import { birthOf, kindOf, type Matching } from './match.js';
import {
  byContent,
  indexBy,
  isSamePerson,
  type ListedMember,
  type MatchedMember,
  type StatedExit,
} from './matched-member.js';
import type { Query } from './queries.js';

/** Why a member changed status: the stated cause where it can be that, and otherwise what the new status suggests. */
export function causeOfChange({ before, stated, gone }: MatchedMember, after: ListedMember): Cause | undefined {
  const suggested = causeOfMove(before.status, after.status);
  // Of a row that stands for many, the statement is about those who are gone.
  const isStated = stated && stated.cause !== 'death' && before.status === 'active' && gone === 0;
  return suggested && isStated ? stated.cause : suggested;
}

/**
 * Leaves each stated exit on the rows that it is about, since an id may repeat, and holds it against the rosters.
 * @returns A query wherever they do not plainly agree.
 */
export function settleExits(
  { members, arrivals, renumbered }: Matching,
  exits: ReadonlyMap<string, StatedExit>,
  years: number,
): Query[] {
  const queries: Query[] = [];
  const byId = indexBy(members, ({ before, stated }) => stated && before.id);
  for (const [id, exit] of exits) {
    const { cause } = exit;
    const rows = byId.get(id) ?? [];
    const meant = rowsMeant(rows, exit);
    for (const matched of rows) if (!meant.includes(matched)) matched.stated = undefined;
    if (rows.length === 0) queries.push({ kind: 'exit_unused', id, old: cause });
    if (meant.some(({ before }) => meant.some((other) => !isSamePerson(before, other.before, 0))))
      queries.push({ kind: 'exit_shared_id', id, old: cause });
    queries.push(...meant.flatMap((matched) => contradictions(matched, cause)));
  }

  const sorted = arrivals.toSorted(byContent);
  const sameId = indexBy(renumbered ? [] : sorted, (row) => `${kindOf(row)} ${row.id}`);
  const sameRow = (row: ListedMember): string | undefined =>
    birthOf(row) && `${birthOf(row)} ${row.status} ${row.hireDate}`;
  const sameBirth = indexBy(sorted, sameRow);
  for (const { before, stated, gone, successors } of members) {
    if (gone === 0 && !(stated && successors.some(({ member }) => member.status !== before.status))) continue;
    const { id } = before;
    const heirs = sameId.get(`${kindOf(before)} ${id}`) ?? [];
    const twin = stated && gone > 0 && sameBirth.get(sameRow(before) ?? '')?.[0];
    if (stated && heirs.some((row) => isSamePerson(before, row, years)))
      queries.push({ kind: 'rehired', id, old: stated.cause });
    else if (twin) queries.push({ kind: 'exit_other_id', id, old: stated.cause, new: twin.id });
    else if (heirs.length > 0) queries.push({ kind: 'id_reused', id, old: stated?.cause });
  }
  return queries;
}

/** Of the rows that share an id, those that show an exit of this cause. If none does, it could be about any. */
function rowsMeant(rows: MatchedMember[], { cause, isTransfer, isSettlement }: StatedExit): MatchedMember[] {
  const movesOf = ({ before, successors }: MatchedMember): (Cause | undefined)[] =>
    successors.map(({ member }) => causeOfMove(before.status, member.status));
  const mayLeave = ({ before: { status } }: MatchedMember): boolean =>
    cause === 'death' || isTransfer || isSettlement || status === 'active' || status === 'deferred';
  const signs: ((matched: MatchedMember) => boolean)[] = [
    (matched) => (matched.gone > 0 && mayLeave(matched)) || movesOf(matched).includes(cause),
    (matched) => cause !== 'death' && movesOf(matched).some(Boolean),
    mayLeave,
  ];
  const meant = signs.map((sign) => rows.filter(sign)).find((found) => found.length > 0) ?? rows;
  // One can leave one post and keep another, but not die in one.
  const isDead = ({ before }: MatchedMember): boolean =>
    cause === 'death' && meant.some((other) => isSamePerson(before, other.before, 0));
  return rows.filter((matched) => meant.includes(matched) || isDead(matched));
}

function contradictions(matched: MatchedMember, cause: Cause): Query[] {
  const { before, successors, gone } = matched;
  if (gone > 0 || successors.some(({ member }) => causeOfMove(before.status, member.status) === cause)) return [];
  const used = successors.find(({ member }) => causeOfChange(matched, member) === cause);
  const { status } = (used ?? successors[0]).member;
  return [{ kind: used ? 'exit_other_status' : 'exit_not_seen', id: before.id, old: cause, new: status }];
}
