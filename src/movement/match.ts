import { NOBODY, type Census, type Evidence, type KnownExit, type ListedMember, type Story } from './story.js';

export interface Matching {
  /** One for each row of the opening roster, in its order. */
  stories: Story[];
  /** The rows of the closing roster that continue none, in its order. */
  arrivals: ListedMember[];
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
  const person = (member: ListedMember, months: number): string => `${member.sex}${member.birthDate || months}`;
  const both =
    (key: (member: ListedMember, months: number) => string | undefined) => (member: ListedMember, isOpening: boolean) =>
      key(member, member.ageMonths + (isOpening ? 12 * years : 0));

  // Ids may repeat, for two posts or on each sheet, so the surest likeness goes first.
  const rounds: [Evidence, Likeness][] = [
    [
      'id',
      both(
        (member, months) =>
          `${kindOf(member)}${person(member, months)} ${member.status} ${member.hireDate} ${member.id}`,
      ),
    ],
    ['id', both((member, months) => `${kindOf(member)}${person(member, months)} ${member.id}`)],
    [
      'birth',
      both((member) =>
        member.birthDate && member.hireDate ? `${member.sex}${member.birthDate} ${member.hireDate}` : undefined,
      ),
    ],
    [
      'birth',
      (member, isOpening) =>
        member.birthDate && (isOpening || member.status !== 'active')
          ? `${kindOf(member)}${member.sex}${member.birthDate}`
          : undefined,
    ],
    ['id', (member) => `${member.status} ${member.id}`],
    ['id', (member) => `${kindOf(member)}${member.id}`],
  ];
  let waiting = closing.members;
  for (const [evidence, likeness] of rounds) waiting = pair(stories, waiting, evidence, likeness);

  for (const story of stories) if (story.gone > 0 && closing.rejected.has(story.before.id)) story.rejected = true;
  return { stories, arrivals: waiting };
}

/** The key on which two rows are taken for the same person, if any. */
type Likeness = (member: ListedMember, isOpening: boolean) => string | undefined;

/** A beneficiary under a member's id is that member's survivor, not the member. */
function kindOf({ status }: ListedMember): string {
  return status === 'beneficiary' ? 'B' : 'M';
}

/** Ties rows to the stories that still lack members, and returns the rows that it could not place. */
function pair(stories: Story[], rows: ListedMember[], evidence: Evidence, likeness: Likeness): ListedMember[] {
  if (rows.length === 0) return rows;
  // Reversed, so that taking from the end pairs rows in roster order.
  const open = indexBy(stories.toReversed(), ({ before, gone }) => (gone > 0 ? likeness(before, true) : undefined));
  return rows.filter((member) => {
    const key = likeness(member, false);
    const candidates = (key !== undefined && open.get(key)) || [];
    const story = candidates.at(-1);
    if (!story || (evidence === 'birth' && candidates.length > 1)) return true;
    story.successors.push({ member, count: Math.min(member.count, story.gone), evidence });
    story.gone = story.gone - member.count > NOBODY ? story.gone - member.count : 0;
    if (story.gone === 0) candidates.pop();
    return false;
  });
}
