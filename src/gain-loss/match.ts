import { causeOfMove } from './changes.js';
import {
  isSamePerson,
  SERVICE_SLACK,
  type Census,
  type ListedMember,
  type MatchedMember,
  type StatedExit,
} from './matched-member.js';
import { openBy, pair, type AssumedAmount, type MatchRule } from './pairing.js';
import { LARGEST_RISE } from './queries.js';
import { monthsIn } from './period.js';

export interface Matching {
  /** One for each row of the opening roster, in its order. */
  members: MatchedMember[];
  /** The rows of the closing roster that continue none, in its order. */
  arrivals: ListedMember[];
  /** Most members have another id, as when ids are line numbers. An id then says nothing of who someone is. */
  renumbered: boolean;
}

/** The rosters of which some rows are given, the others having been paired already. */
export interface Whole {
  /** Of the closing one. */
  length: number;
  lists(): [opening: ListedMember[], closing: ListedMember[]];
}

/** Finds each member of the opening roster in the closing one. If they are renumbered, it gives the `whole` of them. */
export function matchMembers(
  opening: { members: ListedMember[] },
  closing: { members: ListedMember[] } & Pick<Census, 'rejected'>,
  exits: ReadonlyMap<string, StatedExit>,
  years: number,
  assumed: AssumedAmount,
  whole?: Whole,
): Matching {
  let [earlier, later] = [opening.members, closing.members];
  const unmatched = (): MatchedMember[] =>
    earlier.map((before) => ({
      before,
      successors: [],
      survivors: [],
      gone: before.count,
      stated: exits.get(before.id),
    }));
  let members = unmatched();
  const apply = (rules: MatchRule[], rows: ListedMember[]): ListedMember[] =>
    rules.reduce((waiting, rule) => pair(members, waiting, rule, assumed), rows);

  let waiting = apply(byIdAndPerson(years), later);
  const births = openBy(members, birthOf);
  const hasOtherId = (row: ListedMember): boolean =>
    births.get(birthOf(row) ?? '')?.some(({ before }) => before.id !== row.id) ?? false;
  const renumbered = waiting.filter(hasOtherId).length > (whole ?? later).length / 2;
  if (renumbered) {
    // The ids that agreed did so by chance.
    if (whole && whole.length > later.length) [earlier, later] = whole.lists();
    members = unmatched();
    waiting = apply([...byBirthAlone(), ...byIdAndPerson(years)], later);
  } else waiting = apply([...byBirthIfSure(), ...byIdAlone(years, exits)], waiting);

  for (const matched of members)
    if (matched.gone > 0 && closing.rejected.has(matched.before.id)) matched.rejected = true;
  const left = new Set(waiting);
  return { members, arrivals: later.filter((row) => left.has(row)), renumbered };
}

/** Ids may repeat, for two posts or on each sheet, so the surest likeness goes first. */
function byIdAndPerson(years: number): MatchRule[] {
  const months = (isOpening: boolean): number => (isOpening ? monthsIn(years) : 0);
  const person = (row: ListedMember, isOpening: boolean): string =>
    `${kindOf(row)}${row.sex}${birthKey(row.birthDate, row.ageMonths, months(isOpening))} ${row.id}`;
  const hire = (row: ListedMember, isOpening: boolean): number =>
    row.status === 'active' ? row.hireDate || Math.round(12 * row.service) + months(isOpening) : 0;
  const allows: MatchRule['allows'] = (matched, row) => !isRehired(matched, row, years);
  return [
    { key: (row, isOpening) => `${row.status} ${hire(row, isOpening)} ${person(row, isOpening)}`, evidence: 'id' },
    { key: (row, isOpening) => `${row.status} ${person(row, isOpening)}`, evidence: 'id', allows },
    { key: person, evidence: 'id', allows },
  ];
}

/** The date, or else the age that the row will have in so many `months`. */
export function birthKey(birthDate: number, ageMonths: number, months: number): number {
  return birthDate || ageMonths + months;
}

/** In a large fund some of those who come share a birthday with some who go, so nothing may speak against it. */
function byBirthIfSure(): MatchRule[] {
  const allows: MatchRule['allows'] = (matched, row) => {
    const { status, amount } = matched.before;
    const isOtherPension =
      row.status === status && status !== 'active' && (row.amount < amount || row.amount > amount * (1 + LARGEST_RISE));
    return !isOtherPension && mayBeAlive(matched);
  };
  return [birthAndHire, birthUnlessHired].map((key) => ({ key, evidence: 'birth', allows, onlyIfSure: true }));
}

function byBirthAlone(): MatchRule[] {
  const unmoved: MatchRule['key'] = (row) => birthOf(row) && `${birthOf(row)} ${row.status} ${row.hireDate}`;
  return [unmoved, birthAndHire, birthUnlessHired].map((key) => ({
    key,
    evidence: 'birth',
    allows: mayBeAlive,
    findsMoves: key !== unmoved,
  }));
}

/** Another sex or birth under the same id is a correction, unless there is a sign that the id has passed on. */
function byIdAlone(years: number, exits: ReadonlyMap<string, StatedExit>): MatchRule[] {
  const named = new Set([...exits.values()].flatMap(({ beneficiaries }) => beneficiaries));
  const allows: MatchRule['allows'] = (matched, row) => {
    const { before, stated } = matched;
    if (isSamePerson(before, row, years)) return !isRehired(matched, row, years);
    if (stated) return stated.cause === causeOfMove(before.status, row.status);
    if (row.status === 'beneficiary') return !named.has(row.id);
    return !(years > 0 && row.status === 'active' && startsLater(before, row, years) && isNewHire(row, years));
  };
  // With another birth and another status, only a move that members make suggests the same person.
  const mover: MatchRule['key'] = ({ id, status }, isOpening) =>
    (isOpening ? status === 'active' || status === 'deferred' : status !== 'active' && status !== 'beneficiary')
      ? id
      : undefined;
  return [
    { key: ({ status, id }) => `${status} ${id}`, evidence: 'id', allows },
    { key: mover, evidence: 'id', allows },
  ];
}

/** Whether someone who is stated to have left is back in service, on a new start. */
function isRehired({ before, stated }: MatchedMember, row: ListedMember, years: number): boolean {
  if (!stated || row.status !== 'active') return false;
  if (before.status !== 'active') return isNewHire(row, years);
  return startsLater(before, row, years) && (stated.cause !== 'death' || isNewHire(row, years));
}

function startsLater(before: ListedMember, after: ListedMember, years: number): boolean {
  return before.hireDate && after.hireDate
    ? after.hireDate > before.hireDate
    : after.service < before.service + years - SERVICE_SLACK;
}

function isNewHire({ service }: ListedMember, years: number): boolean {
  return service <= years + SERVICE_SLACK;
}

function mayBeAlive({ stated }: MatchedMember): boolean {
  return stated?.cause !== 'death';
}

/** A beneficiary under a member's id is that member's survivor, not the member. */
export function kindOf({ status }: ListedMember): string {
  return status === 'beneficiary' ? 'B' : 'M';
}

export function birthOf(member: ListedMember): string | undefined {
  return member.birthDate ? `${kindOf(member)}${member.sex}${member.birthDate}` : undefined;
}

function birthAndHire(member: ListedMember): string | undefined {
  return member.birthDate && member.hireDate ? `${birthOf(member)} ${member.hireDate}` : undefined;
}

/** An active with another id and another date of hire is a new entrant, whoever shares their birthday. */
function birthUnlessHired(member: ListedMember, isOpening: boolean): string | undefined {
  return isOpening || member.status !== 'active' ? birthOf(member) : undefined;
}
