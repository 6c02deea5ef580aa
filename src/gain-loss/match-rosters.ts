import type { Member } from '../basis/member.js';
import { each } from '../each.js';
import { matchMembers } from './match.js';
import type { Census, Link, ListedMember, MatchedMember, StatedExit } from './matched-member.js';
import type { AssumedAmount } from './pairing.js';
import type { Query } from './queries.js';
import { restated } from './restate.js';
import { listedAt, NO_ROW, PAGE, type Roster } from './roster.js';
import { settleExits } from './stated-exits.js';
import { surePairs } from './sure-pairs.js';
import { idsRestart, linkSurvivors } from './survivors.js';
import type { UnitChange } from './units.js';

/** The rosters that are matched. */
export interface Rosters {
  opening: Census;
  closing: Census;
  units?: UnitChange;
}

type RowLink = Omit<Link, 'member'> & { row: number };

/** What became of a page of the opening roster, by the rows' numbers. */
export interface MatchedPage {
  first: number;
  /** For each row that goes on whole, and of which nothing is stated, its closing row. */
  pairs: Int32Array;
  /** 1 where such a row was known by its birth, and not by its id. */
  byBirth: Uint8Array;
  /** The rest, but for those that are simply gone. */
  others: Map<
    number,
    Omit<MatchedMember, 'before' | 'successors' | 'survivors'> & Record<'successors' | 'survivors', RowLink[]>
  >;
}

export interface Matches {
  pages: MatchedPage[];
  /** The rows of the closing roster that come of no opening one, in its order. */
  arrivals: number[];
  renumbered: boolean;
  /** Where the stated exits and the rosters do not plainly agree. */
  queries: Query[];
}

export interface MatchOptions {
  years: number;
  exits: ReadonlyMap<string, StatedExit>;
  assumedAmount: AssumedAmount;
  /** What the plan would pay a member's spouse. */
  survivorPension: (member: Member) => number;
}

/** Follows each opening row to the closing roster. Only those that need a rule are ever held as objects. */
export function matchRosters({ opening, closing, units }: Rosters, options: MatchOptions): Matches {
  const { years, exits } = options;
  const pairs = surePairs(opening.members, closing.members, years, exits);
  const isPaired = new Uint8Array(closing.members.length);
  for (const row of pairs) if (row !== NO_ROW) isPaired[row] = 1;
  const rowsOf = (
    roster: Roster,
    isWanted: (row: number) => boolean,
    read: (row: number) => ListedMember,
  ): ListedMember[] => {
    const members: ListedMember[] = [];
    for (let row = 0; row < roster.length; row++) if (isWanted(row)) members.push(read(row));
    return members;
  };
  const lists = (isWhole: boolean): [ListedMember[], ListedMember[]] => [
    rowsOf(
      opening.members,
      (row) => isWhole || pairs[row] === NO_ROW,
      (row) => listedAt(opening.members, row),
    ),
    rowsOf(
      closing.members,
      (row) => isWhole || !isPaired[row],
      (row) => restated(listedAt(closing.members, row), units),
    ),
  ];

  const [before, after] = lists(false);
  const whole = { length: closing.members.length, lists: () => lists(true) };
  const matching = matchMembers(
    { members: before },
    { ...closing, members: after },
    exits,
    years,
    options.assumedAmount,
    whole,
  );
  const queries = settleExits(matching, exits, years);
  const arrivals = linkSurvivors(matching, years, options.survivorPension, idsRestart(opening.members));

  const pages = opening.members.pages.map((_, index): MatchedPage => {
    const first = index * PAGE;
    return { first, pairs: pairs.slice(first, first + PAGE), byBirth: new Uint8Array(PAGE), others: new Map() };
  });
  const byRow = ({ member: { row }, count, evidence }: Link): RowLink => ({ row, count, evidence });
  for (const {
    before: { row, count },
    successors,
    survivors,
    gone,
    stated,
    rejected,
  } of matching.members) {
    const page = pages[Math.floor(row / PAGE)];
    const [link] = successors;
    page.pairs[row - page.first] = NO_ROW;
    const isWhole = gone === 0 && !stated && successors.length === 1 && link.count === count;
    if (isWhole && (link.evidence === 'id' || link.evidence === 'birth')) {
      page.pairs[row - page.first] = link.member.row;
      page.byBirth[row - page.first] = Number(link.evidence === 'birth');
    } else if (successors.length + survivors.length > 0 || stated || rejected)
      page.others.set(row, {
        successors: successors.map(byRow),
        survivors: survivors.map(byRow),
        gone,
        stated,
        rejected,
      });
  }
  return { pages, arrivals: arrivals.map(({ row }) => row), renumbered: matching.renumbered, queries };
}

const SIMPLY_GONE = { successors: [], survivors: [], stated: undefined, rejected: undefined };

/** A row of a page, with the closing rows that came of it, in the opening roster's units. */
export function matchedAt(
  rosters: Rosters,
  { first, pairs, byBirth, others }: MatchedPage,
  place: number,
): MatchedMember {
  const before = listedAt(rosters.opening.members, first + place);
  const row = pairs[place];
  const other = row === NO_ROW ? (others.get(first + place) ?? { ...SIMPLY_GONE, gone: before.count }) : undefined;
  return {
    before,
    successors: other
      ? linksTo(rosters, other.successors)
      : [linkTo(rosters, { row, count: before.count, evidence: byBirth[place] ? 'birth' : 'id' })],
    survivors: other ? linksTo(rosters, other.survivors) : [],
    gone: other?.gone ?? 0,
    stated: other?.stated,
    rejected: other?.rejected,
  };
}

export function* matchedIn(rosters: Rosters, page: MatchedPage): Generator<MatchedMember> {
  for (let place = 0; place < page.pairs.length; place++) yield matchedAt(rosters, page, place);
}

function linksTo(rosters: Rosters, rows: RowLink[]): Link[] {
  return each(rows, (row) => linkTo(rosters, row));
}

function linkTo({ closing, units }: Rosters, { row, count, evidence }: RowLink): Link {
  return { member: restated(listedAt(closing.members, row), units), count, evidence };
}
