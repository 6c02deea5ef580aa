import { ageInYears, type Member } from '../basis/member.js';
import { matchMembers } from '../gain-loss/match.js';
import type { Census, ListedMember, MatchedMember, StatedExit } from '../gain-loss/matched-member.js';
import type { Query } from '../gain-loss/queries.js';
import { restated } from '../gain-loss/restate.js';
import { causeOfChange, settleExits } from '../gain-loss/stated-exits.js';
import { linkSurvivors } from '../gain-loss/survivors.js';
import { changeOfUnits } from '../gain-loss/units.js';

/** What became of one row of a roster in the year to the next. */
export interface Fate {
  member: ListedMember;
  /** Of those who left the fund, or left service. */
  exits: { cause: string; count: number; isPresumed?: boolean }[];
  /** The rows of those who kept their status, in the opening roster's units. */
  stayers: { member: ListedMember; count: number }[];
  /** How many are gone with no sign of why, or were left out of the closing run. */
  unexplained: number;
  isRejected: boolean;
  /** A temporary pension that ends in the year takes the living off the roster too, so it shows nothing of deaths. */
  expires: boolean;
}

/**
 * Matches two rosters a year apart, as a reconciliation does. Unlike one, it takes no cause from the assumptions: that
 * would make them fit.
 * @returns With each row's fate, where the stated exits and the rosters do not plainly agree.
 */
export function fatesOf(
  opening: Census,
  reported: Census,
  exits: ReadonlyMap<string, StatedExit>,
  aYearOn: (member: Member) => Member,
): { fates: Fate[]; queries: Query[] } {
  const units = changeOfUnits(opening, reported, 1, aYearOn);
  const closing = { ...reported, members: reported.members.map((member) => restated(member, units)) };
  const matching = matchMembers(opening, closing, exits, 1, (member) => aYearOn(member).amount);
  const queries = settleExits(matching, exits, 1);
  // With no pension to go by, a survivor is linked only on the rosters' own evidence.
  linkSurvivors(matching, 1, () => 0);
  return { fates: matching.members.map((matched) => fateOf(matched, opening)), queries };
}

function fateOf(matched: MatchedMember, { basis }: Census): Fate {
  const { before, successors, survivors, gone, stated, rejected = false } = matched;
  const isActive = before.status === 'active';
  const exits: Fate['exits'] = successors.flatMap(({ member, count }) => {
    const cause = isActive && causeOfChange(matched, member);
    return cause ? { cause, count } : [];
  });
  const isForLife = !isActive && before.status !== 'deferred' && !basis.plan.inPayment.term;
  const hasDied = !rejected && (isForLife || (survivors.length > 0 && before.count <= 1));
  // A transfer or a settlement is the sponsor's doing, and no part of turnover.
  const named = stated?.isTransfer ? 'transfer' : stated?.isSettlement ? 'settlement' : stated?.cause;
  const cause = named ?? (hasDied ? 'death' : undefined);
  if (gone > 0 && cause) exits.push({ cause, count: gone, isPresumed: !stated });
  return {
    member: before,
    exits,
    stayers: successors.filter(({ member }) => member.status === before.status),
    unexplained: cause ? 0 : gone,
    isRejected: rejected,
    expires: before.endAge !== undefined && before.endAge <= ageInYears(before.ageMonths, basis.ages) + 1,
  };
}
