import { byContent, indexBy, NOBODY, type Evidence, type ListedMember, type MatchedMember } from './matched-member.js';
import { nearestAmounts } from './nearest.js';

/** One way to recognise a member in the closing roster. */
export interface MatchRule {
  /** What two rows share if they are the same person. Undefined for a row that the rule does not apply to. */
  key: (member: ListedMember, isOpening: boolean) => string | undefined;
  evidence: Evidence;
  /** False if something speaks against the pair. */
  allows?: (matched: MatchedMember, row: ListedMember) => boolean;
  /** It pairs only where there is no choice to make. */
  onlyIfSure?: boolean;
  /** It finds those who changed status, so a member with a stated exit is the likelier, not the less likely. */
  findsMoves?: boolean;
}

/** The amount that a row of the opening roster is assumed to have at the closing date. */
export type AssumedAmount = (before: ListedMember) => number;

/** The rows of the opening roster that still lack members. */
export function openBy(members: MatchedMember[], key: MatchRule['key']): Map<string, MatchedMember[]> {
  return indexBy(members, ({ before, gone }) => (gone > 0 ? key(before, true) : undefined));
}

/** Ties closing rows to opening ones by one rule, and returns the rows that it could not place. */
export function pair(
  members: MatchedMember[],
  rows: ListedMember[],
  rule: MatchRule,
  assumed: AssumedAmount,
): ListedMember[] {
  if (rows.length === 0) return rows;
  const open = openBy(members, rule.key);
  // By candidates and not by key, so that a million keys are not kept twice.
  const groups = new Map<MatchedMember[], ListedMember[]>();
  const left: ListedMember[] = [];
  for (const row of rows) {
    const candidates = open.get(rule.key(row, false) ?? '');
    if (!candidates) left.push(row);
    else if (!groups.get(candidates)?.push(row)) groups.set(candidates, [row]);
  }
  for (const [candidates, alike] of groups)
    for (const row of pairAlike(candidates, alike, rule, assumed)) left.push(row);
  return left;
}

function pairAlike(
  candidates: MatchedMember[],
  rows: ListedMember[],
  { evidence, allows = () => true, onlyIfSure, findsMoves = false }: MatchRule,
  assumed: AssumedAmount,
): ListedMember[] {
  if (candidates.length === 1 && rows.length === 1) {
    if (!allows(candidates[0], rows[0])) return rows;
    tie(candidates[0], rows[0], evidence);
    return [];
  }
  const fitting = (among: MatchedMember[]): ListedMember[] =>
    [...left].filter((row) => among.some((matched) => allows(matched, row)));
  const left = new Set(rows);
  if (onlyIfSure && (candidates.length > 1 || fitting(candidates).length > 1)) return rows;

  const isChoice = evidence === 'id' && candidates.length > 1;
  for (const isStated of [findsMoves, !findsMoves]) {
    // A row that stands for many is paired again while it lacks members.
    for (let before = Infinity; left.size < before;) {
      before = left.size;
      const open = candidates.filter(({ gone, stated }) => gone > 0 && (stated !== undefined) === isStated);
      const waiting = fitting(open);
      const wanted = open.filter((matched) => waiting.some((row) => allows(matched, row)));
      for (const [row, matched] of byAmount(waiting, wanted, evidence, assumed)) {
        if (!allows(matched, row)) continue;
        tie(matched, row, isChoice ? 'amount' : evidence);
        left.delete(row);
      }
    }
  }
  return [...left];
}

function byAmount(
  rows: ListedMember[],
  members: MatchedMember[],
  evidence: Evidence,
  assumed: AssumedAmount,
): Iterable<[ListedMember, MatchedMember]> {
  if (evidence !== 'id' || rows.length !== members.length) {
    const candidates = members.map((matched) => ({ matched, amount: assumed(matched.before) }));
    return nearestAmounts(rows, candidates);
  }
  // One person's posts keep their rank under any general rise, which can carry one's pay to where another's was.
  const ranked = members.toSorted((one, other) => byContent(one.before, other.before));
  return rows.toSorted(byContent).map((row, at) => [row, ranked[at]]);
}

function tie(matched: MatchedMember, member: ListedMember, evidence: Evidence): void {
  // Not `push`, which would make room for many in each of a million arrays.
  matched.successors = matched.successors.concat({ member, count: Math.min(member.count, matched.gone), evidence });
  matched.gone = matched.gone - member.count > NOBODY ? matched.gone - member.count : 0;
}
