import { Accountant, type MemberMovement } from './accountant.js';
import type { Later } from './appraiser.js';
import type { Experience } from './experience.js';
import { matchMembers } from './match.js';
import { QUERY_KINDS, type Query } from './queries.js';
import { addMovement, noMovement, type Measure, type Movement } from './sources.js';
import type { Census, KnownExit } from './story.js';
import { linkSurvivors } from './survivors.js';

export interface Reconciliation {
  movement: Movement;
  experience: Experience;
  /** By kind, then in roster order. */
  queries: Query[];
}

export interface ReconcileOptions {
  measure: Measure;
  /** By the id of the opening roster. */
  exits?: ReadonlyMap<string, KnownExit>;
  /** Given each member's part: the opening roster's rows in order, then the arrivals. */
  onMembers?: (members: MemberMovement[]) => void;
}

/** Small enough for the objects of a batch to die young. */
const BATCH = 128;

/** Explains the liability of `closing` from that of `opening`, which is a year earlier or of the same date. */
export function reconcile(
  opening: Census,
  closing: Census,
  { measure, exits = new Map(), onMembers }: ReconcileOptions,
): Reconciliation {
  const years = closing.basis.firstYear === opening.basis.firstYear ? 0 : 1;
  const accountant = new Accountant(opening, closing, years, measure);
  const matching = matchMembers(opening, closing, exits, years);
  const arrivals = linkSurvivors(matching, years, (member) => accountant.year.survivorPension(member));

  const movement = noMovement();
  const enter = <Item>(items: Item[], account: (item: Item) => Later<MemberMovement>): void => {
    for (let start = 0; start < items.length; start += BATCH) {
      const pending = items.slice(start, start + BATCH).map(account);
      accountant.appraiser.settle();
      const members = pending.map((member) => member());
      for (const member of members) addMovement(movement, member);
      onMembers?.(members);
    }
  };
  enter(matching.stories, (story) => accountant.story(story));
  enter(arrivals, (member) => accountant.arrival(member));

  const queries = accountant.queries.sort(
    (one, other) => QUERY_KINDS.indexOf(one.kind) - QUERY_KINDS.indexOf(other.kind),
  );
  return { movement, experience: accountant.experience, queries };
}
