import type { Member } from '../valuation/member.js';
import { indexBy, type Matching } from './match.js';
import { nearestAmounts } from './nearest.js';
import type { Evidence, ListedMember, Story } from './story.js';

/**
 * Ties each new beneficiary to the member whose death gave the pension, by the best evidence that there is.
 * @param survivorPension What the plan would pay a member's spouse.
 * @returns The arrivals that are left.
 */
export function linkSurvivors(
  { stories, arrivals, renumbered }: Matching,
  years: number,
  survivorPension: (member: Member) => number,
): ListedMember[] {
  const departed = stories.filter(({ gone, rejected }) => gone > 0 && !rejected);
  const mayHaveDied = departed.filter(({ known }) => !known || known.cause === 'death');
  const named = new Map(
    departed.flatMap((story) => (story.known?.beneficiaries ?? []).map((id) => [id, story] as const)),
  );
  const byId = indexBy(renumbered || idsRestart(stories) ? [] : mayHaveDied, ({ before }) => before.id);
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
      .map((story) => ({ story, amount: survivorPension(story.before) }))
      .filter(({ amount }) => amount > 0);
    for (const [member, story] of nearestAmounts(spouses, candidates)) link(member, story, 'pension');
  }
  return arrivals.filter((member) => !linked.has(member));
}

function isUnclaimed({ survivors }: Story): boolean {
  return survivors.length === 0;
}

/** Whether beneficiaries are numbered apart, so that most have the id of a member who is alive. */
function idsRestart(stories: Story[]): boolean {
  const ids = stories.filter(({ before }) => before.status === 'beneficiary').map(({ before }) => before.id);
  const unshared = new Set(ids);
  for (const { before } of stories) if (before.status !== 'beneficiary') unshared.delete(before.id);
  return 2 * unshared.size < new Set(ids).size;
}
