import { byContent, type ListedMember, type MatchedMember } from './matched-member.js';

/** A row of the opening roster, and the amount that would be expected of it in the closing one. */
export interface Candidate {
  matched: MatchedMember;
  amount: number;
}

/** Pairs rows with candidates one to one, those whose amounts agree best first. The order of neither matters. */
export function* nearestAmounts(
  rows: ListedMember[],
  candidates: Candidate[],
): Generator<[ListedMember, MatchedMember]> {
  const free = candidates.toSorted(
    (one, other) => one.amount - other.amount || byContent(one.matched.before, other.matched.before),
  );
  const nearest = ({ amount }: ListedMember): { at: number; miss: number } => {
    let [low, high] = [0, free.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (free[middle].amount < amount) low = middle;
      else high = middle;
    }
    const miss = (at: number): number => Math.abs(amount - free[at].amount) / (amount + free[at].amount || 1);
    const at = miss(low) <= miss(high) ? low : high;
    return { at, miss: miss(at) };
  };
  if (free.length === 0) return;
  const ranked = rows
    .map((member) => ({ member, miss: nearest(member).miss }))
    .sort((one, other) => one.miss - other.miss || byContent(one.member, other.member));
  for (const { member } of ranked.slice(0, free.length)) yield [member, free.splice(nearest(member).at, 1)[0].matched];
}
