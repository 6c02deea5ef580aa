import type { Member } from '../basis/member.js';
import type { Matching } from './match.js';
import { byContent, indexBy, type Evidence, type ListedMember, type MatchedMember } from './matched-member.js';
import { nearestAmounts } from './nearest.js';
import { monthsIn } from './period.js';
import { hashOfId, idOf, statusOf, type Roster } from './roster.js';

/**
 * Ties each new beneficiary to the member whose death gave the pension, by the best evidence that there is.
 * @param survivorPension What the plan would pay a member's spouse.
 * @param areNumberedApart Whether beneficiaries are, so that their ids say nothing.
 * @returns The arrivals that are left.
 */
export function linkSurvivors(
  { members, arrivals, renumbered }: Matching,
  years: number,
  survivorPension: (member: Member) => number,
  areNumberedApart = false,
): ListedMember[] {
  const departed = members.filter(({ gone, rejected, stated }) => gone > 0 && (stated || !rejected));
  const mayHaveDied = departed.filter(({ stated }) => !stated || stated.cause === 'death');
  const beneficiaries = arrivals.filter(({ status }) => status === 'beneficiary').sort(byContent);
  const linked = new Set<ListedMember>();

  /** Gives each of `candidates` the one of `rows` whose pension is nearest to the plan's. */
  const oneEach = (rows: ListedMember[], candidates: MatchedMember[], evidence: Evidence): void => {
    const pensions = candidates
      .map((matched) => ({ matched, amount: survivorPension(matched.before) }))
      .filter(({ amount }) => evidence !== 'pension' || amount > 0);
    for (const [member, matched] of nearestAmounts(rows.filter(isWaiting), pensions)) {
      matched.survivors.push({ member, count: member.count, evidence });
      linked.add(member);
    }
  };
  const isWaiting = (member: ListedMember): boolean => !linked.has(member);
  const linkBy = (
    index: Map<string, MatchedMember[]>,
    keyOf: (member: ListedMember) => string,
    evidence: Evidence,
    among = beneficiaries,
  ): void => {
    for (const [key, rows] of indexBy(among.filter(isWaiting), keyOf)) {
      const candidates = index.get(key) ?? [];
      oneEach(rows, candidates.filter(isUnclaimed), evidence);
      // A member has one spouse, but any number of beneficiaries.
      if (evidence !== 'spouse') for (const row of rows) oneEach([row], candidates, evidence);
    }
  };

  const named = new Map<string, MatchedMember[]>();
  for (const matched of departed) for (const id of new Set(matched.stated?.beneficiaries)) add(named, id, matched);
  // A survivor's pension that has yet to start can only be listed as deferred.
  const deferred = arrivals.filter(({ status }) => status === 'deferred').sort(byContent);
  linkBy(named, ({ id }) => id, 'exits', [...beneficiaries, ...deferred]);

  const byId = indexBy(renumbered || areNumberedApart ? [] : mayHaveDied, ({ before }) => before.id);
  linkBy(byId, ({ id }) => id, 'id');
  // 1234-1 and 1234/P2 are the usual ways to number the beneficiaries of 1234.
  linkBy(byId, ({ id }) => id.replace(/[-./_ ][^-./_ ]{1,3}$/, ''), 'id');

  const bySpouse = indexBy(
    mayHaveDied,
    ({ before: { spouse } }) => spouse && `${spouse.sex}${spouse.ageMonths + monthsIn(years)}`,
  );
  linkBy(bySpouse, ({ sex, ageMonths }) => `${sex}${ageMonths}`, 'spouse');

  const byChild = new Map<string, MatchedMember[]>();
  for (const matched of mayHaveDied)
    for (const months of matched.before.children ?? []) add(byChild, String(months + monthsIn(years)), matched);
  linkBy(byChild, ({ ageMonths }) => String(ageMonths), 'child');

  for (const sex of ['F', 'M']) {
    const spouses = beneficiaries.filter((row) => row.sex === sex && row.endAge === undefined && isWaiting(row));
    if (spouses.length === 0) continue;
    const candidates = mayHaveDied.filter((matched) => isUnclaimed(matched) && matched.before.sex !== sex);
    oneEach(spouses, candidates, 'pension');
  }
  return arrivals.filter(isWaiting);
}

function add(index: Map<string, MatchedMember[]>, key: string, matched: MatchedMember): void {
  if (!index.get(key)?.push(matched)) index.set(key, [matched]);
}

function isUnclaimed({ survivors }: MatchedMember): boolean {
  return survivors.length === 0;
}

/** Whether beneficiaries are numbered apart, so that most have the id of a member who is alive. */
export function idsRestart(roster: Roster): boolean {
  const unshared = new Set<string>();
  // Marks the hashes of their ids, so that few others need be looked for.
  const marks = new Uint8Array(2 ** Math.ceil(Math.log2(2 * roster.length + 1)));
  const markOf = (row: number): number => hashOfId(roster, row) & (marks.length - 1);
  for (let row = 0; row < roster.length; row++) {
    if (statusOf(roster, row) !== 'beneficiary') continue;
    unshared.add(idOf(roster, row));
    marks[markOf(row)] = 1;
  }
  const { size } = unshared;
  for (let row = 0; row < roster.length; row++)
    if (statusOf(roster, row) !== 'beneficiary' && marks[markOf(row)]) unshared.delete(idOf(roster, row));
  return 2 * unshared.size < size;
}
