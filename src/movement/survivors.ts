import type { Member } from '../valuation/member.js';
import { indexBy, type Matching } from './match.js';
import type { Evidence, ListedMember, Story } from './story.js';

/**
 * Ties each new beneficiary to the member whose death gave the pension, by the best evidence that there is.
 * @param survivorPension What the plan would pay a member's spouse.
 * @returns The arrivals that are left.
 */
export function linkSurvivors(
  { stories, arrivals }: Matching,
  years: number,
  survivorPension: (member: Member) => number,
): ListedMember[] {
  const departed = stories.filter(({ gone, rejected }) => gone > 0 && !rejected);
  const mayHaveDied = departed.filter(({ known }) => !known || known.cause === 'death');
  const named = new Map(
    departed.flatMap((story) => (story.known?.beneficiaries ?? []).map((id) => [id, story] as const)),
  );
  const byId = indexBy(mayHaveDied, ({ before }) => before.id);
  const bySpouse = indexBy(
    mayHaveDied,
    ({ before: { spouse } }) => spouse && `${spouse.sex}${spouse.ageMonths + 12 * years}`,
  );

  const linked = new Set<ListedMember>();
  const link = (member: ListedMember, story: Story | undefined, evidence: Evidence): void => {
    if (!story || linked.has(member)) return;
    story.survivors.push({ member, count: member.count, evidence });
    linked.add(member);
  };
  const beneficiaries = arrivals.filter(({ status }) => status === 'beneficiary');
  for (const member of beneficiaries) {
    link(member, named.get(member.id), 'exits');
    link(member, byId.get(member.id)?.[0], 'id');
    // 1234-1 and 1234/P2 are the usual ways to number the beneficiaries of 1234.
    link(member, byId.get(member.id.replace(/[-./_ ][^-./_ ]{1,3}$/, ''))?.[0], 'id');
  }
  for (const member of beneficiaries)
    link(member, bySpouse.get(`${member.sex}${member.ageMonths}`)?.find(isUnclaimed), 'spouse');

  for (const sex of ['F', 'M']) {
    const spouses = beneficiaries.filter(
      (member) => member.sex === sex && member.endAge === undefined && !linked.has(member),
    );
    if (spouses.length === 0) continue;
    const candidates = mayHaveDied
      .filter((story) => isUnclaimed(story) && story.before.sex !== sex)
      .map((story) => ({ story, pension: survivorPension(story.before) }))
      .filter(({ pension }) => pension > 0);
    for (const [member, story] of nearestPensions(spouses, candidates)) link(member, story, 'pension');
  }
  return arrivals.filter((member) => !linked.has(member));
}

function isUnclaimed({ survivors }: Story): boolean {
  return survivors.length === 0;
}

/** Pairs spouses with members, those whose pensions agree best first. */
function* nearestPensions(
  spouses: ListedMember[],
  candidates: { story: Story; pension: number }[],
): Generator<[ListedMember, Story]> {
  const free = candidates.toSorted((one, other) => one.pension - other.pension);
  const nearest = ({ amount }: ListedMember): { at: number; miss: number } => {
    let [low, high] = [0, free.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (free[middle].pension < amount) low = middle;
      else high = middle;
    }
    const miss = (at: number): number => Math.abs(amount - free[at].pension) / (amount + free[at].pension);
    const at = miss(low) <= miss(high) ? low : high;
    return { at, miss: miss(at) };
  };
  if (free.length === 0) return;
  const ranked = spouses
    .map((member) => ({ member, miss: nearest(member).miss }))
    .sort((one, other) => one.miss - other.miss);
  for (const { member } of ranked.slice(0, free.length)) yield [member, free.splice(nearest(member).at, 1)[0].story];
}
