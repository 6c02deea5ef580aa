import { ageInYears, type Member } from '../basis/member.js';
import { matchedIn, matchRosters } from '../gain-loss/match-rosters.js';
import type { Census, ListedMember, MatchedMember, StatedExit } from '../gain-loss/matched-member.js';
import type { Query } from '../gain-loss/queries.js';
import { causeOfChange } from '../gain-loss/stated-exits.js';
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
  closing: Census,
  exits: ReadonlyMap<string, StatedExit>,
  aYearOn: (member: Member) => Member,
): { fates: Fate[]; queries: Query[] } {
  const rosters = { opening, closing, units: changeOfUnits(opening, closing, 1, aYearOn) };
  const assumedAmount = (member: Member): number => aYearOn(member).amount;
  // With no pension to go by, a survivor is linked only on the rosters' own evidence.
  const { pages, queries } = matchRosters(rosters, { years: 1, exits, assumedAmount, survivorPension: () => 0 });
  const fates = pages.flatMap((page) => Array.from(matchedIn(rosters, page), (matched) => fateOf(matched, opening)));
  return { fates, queries };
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
