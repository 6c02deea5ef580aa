import { nearestAmounts } from './nearest.js';
import { LARGEST_RISE } from './queries.js';
import { NOBODY, type Census, type Evidence, type KnownExit, type ListedMember, type Story } from './story.js';

export interface Matching {
  /** One for each row of the opening roster, in its order. */
  stories: Story[];
  /** The rows of the closing roster that continue none, in its order. */
  arrivals: ListedMember[];
  /** Most members have another id, as when ids are line numbers. An id then says nothing of who someone is. */
  renumbered: boolean;
}

/** Items by key. An undefined key leaves one out. */
export function indexBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!index.get(key)?.push(item)) index.set(key, [item]);
  }
  return index;
}

/** Finds each member of the opening roster in the closing one. */
export function matchMembers(
  opening: Census,
  closing: Census,
  exits: ReadonlyMap<string, KnownExit>,
  years: number,
): Matching {
  const stories = opening.members.map((before): Story => ({
    before,
    successors: [],
    survivors: [],
    gone: before.count,
    known: exits.get(before.id),
  }));
  const person = (member: ListedMember, isOpening: boolean): string =>
    `${kindOf(member)}${member.sex}${member.birthDate || member.ageMonths + (isOpening ? 12 * years : 0)}`;

  // Ids may repeat, for two posts or on each sheet, so the surest likeness goes first.
  let waiting = closing.members;
  const byId = (likeness: Likeness): void => void (waiting = pairInOrder(stories, waiting, likeness));
  byId((member, isOpening) => `${person(member, isOpening)} ${member.status} ${member.hireDate} ${member.id}`);
  byId((member, isOpening) => `${person(member, isOpening)} ${member.id}`);

  const births = openStories(stories, birthOf);
  const elsewhere = waiting.filter((member) => births.has(birthOf(member) ?? '')).length;
  const renumbered = elsewhere > closing.members.length / 2;
  if (renumbered) {
    const rise = (1 + opening.basis.economy.indexation) ** years;
    const unmoved: Likeness = (member) => birthOf(member) && `${birthOf(member)} ${member.status} ${member.hireDate}`;
    for (const likeness of [unmoved, birthAndHire, birthUnlessHired])
      waiting = pairByAmount(stories, waiting, likeness, rise);
  } else {
    for (const likeness of [birthAndHire, birthUnlessHired]) waiting = pairIfSure(stories, waiting, likeness);
    byId((member) => `${member.status} ${member.id}`);
    // With another birth and another status, only a move that members make suggests the same person.
    byId(({ id, status }, isOpening) =>
      (isOpening ? status === 'active' || status === 'deferred' : status !== 'active' && status !== 'beneficiary')
        ? id
        : undefined,
    );
  }

  for (const story of stories) if (story.gone > 0 && closing.rejected.has(story.before.id)) story.rejected = true;
  return { stories, arrivals: waiting, renumbered };
}

/** The key on which two rows are taken for the same person, if any. */
type Likeness = (member: ListedMember, isOpening: boolean) => string | undefined;

/** A beneficiary under a member's id is that member's survivor, not the member. */
function kindOf({ status }: ListedMember): string {
  return status === 'beneficiary' ? 'B' : 'M';
}

function birthOf(member: ListedMember): string | undefined {
  return member.birthDate ? `${kindOf(member)}${member.sex}${member.birthDate}` : undefined;
}

function birthAndHire(member: ListedMember): string | undefined {
  return member.birthDate && member.hireDate ? `${birthOf(member)} ${member.hireDate}` : undefined;
}

/** An active with another id and another date of hire is a new entrant, whoever shares their birthday. */
function birthUnlessHired(member: ListedMember, isOpening: boolean): string | undefined {
  return isOpening || member.status !== 'active' ? birthOf(member) : undefined;
}

/** The stories that still lack members. Reversed, so that taking from the end follows the roster's order. */
function openStories(stories: Story[], likeness: Likeness): Map<string, Story[]> {
  return indexBy(stories.toReversed(), ({ before, gone }) => (gone > 0 ? likeness(before, true) : undefined));
}

function tie(story: Story, member: ListedMember, evidence: Evidence): void {
  // Not `push`, which would make room for many in each of a million arrays.
  story.successors = story.successors.concat({ member, count: Math.min(member.count, story.gone), evidence });
  story.gone = story.gone - member.count > NOBODY ? story.gone - member.count : 0;
}

/** Like the two below, it ties rows to stories and returns the rows that it could not place. */
function pairInOrder(stories: Story[], rows: ListedMember[], likeness: Likeness): ListedMember[] {
  if (rows.length === 0) return rows;
  const open = openStories(stories, likeness);
  return rows.filter((member) => {
    const candidates = open.get(likeness(member, false) ?? '') ?? [];
    const story = candidates.at(-1);
    if (!story) return true;
    tie(story, member, 'id');
    if (story.gone === 0) candidates.pop();
    return false;
  });
}

/** In a large fund some of those who come share a birthday with some who go, so nothing may speak against it. */
function pairIfSure(stories: Story[], rows: ListedMember[], likeness: Likeness): ListedMember[] {
  const open = openStories(stories, likeness);
  return rows.filter((member) => {
    const candidates = open.get(likeness(member, false) ?? '') ?? [];
    if (candidates.length !== 1 || candidates[0].gone === 0) return true;
    const [{ before, known }] = candidates;
    const isOtherPension =
      member.status === before.status &&
      member.status !== 'active' &&
      (member.amount < before.amount || member.amount > before.amount * (1 + LARGEST_RISE));
    if (known?.cause === 'death' || isOtherPension) return true;
    tie(candidates[0], member, 'birth');
    return false;
  });
}

/** @param rise What a pension of 1 is expected to have become. */
function pairByAmount(stories: Story[], rows: ListedMember[], likeness: Likeness, rise: number): ListedMember[] {
  const open = openStories(stories, likeness);
  const placed = new Set<ListedMember>();
  for (const [key, alike] of indexBy(rows, (member) => likeness(member, false))) {
    const candidates = (open.get(key) ?? []).map((story) => ({
      story,
      amount: story.before.amount * (story.before.status === 'active' ? 1 : rise),
    }));
    for (const [member, story] of nearestAmounts(alike, candidates)) {
      tie(story, member, 'birth');
      placed.add(member);
    }
  }
  return rows.filter((member) => !placed.has(member));
}
