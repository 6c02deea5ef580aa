import type { Basis, Cause } from '../basis/basis.js';
import { STATUSES, type Member } from '../basis/member.js';
import type { Roster } from './roster.js';

/** A roster row, with what identifies the person. */
export interface ListedMember extends Member {
  id: string;
  /** Its place on the roster, from 0. */
  row: number;
  /** As YYYYMMDD, or 0 when the roster gives an age or a length of service instead. */
  birthDate: number;
  hireDate: number;
  /** On a closing row: the service that the opening run's method version would count, if that is another. */
  earlierService?: number;
  /** On a closing row that was restated in the opening run's terms: the row as its own run valued it. */
  reported?: ListedMember;
}

/** One valuation, as a reconciliation sees it. */
export interface Census {
  basis: Basis;
  members: Roster;
  /** The ids of the rows that it left out. */
  rejected: ReadonlySet<string>;
}

/** What the user says of an exit. Rosters alone do not show why someone is gone. */
export interface StatedExit {
  cause: Cause;
  /** The ids of those who draw a pension from it. */
  beneficiaries: string[];
  /** A `withdrawal`, from any status, that ended the plan's obligation: by a payment under its rules, or a settlement. */
  isTransfer?: boolean;
  isSettlement?: boolean;
  /** The lump sum, transfer value or price. */
  paid?: number;
  /** When it was paid, in years from the opening date. */
  time?: number;
}

/** How a row of the closing roster was tied to one of the opening roster. `amount`: rows were alike in all else. */
export type Evidence = 'id' | 'exits' | 'spouse' | 'child' | 'birth' | 'amount' | 'pension';

export interface Link {
  member: ListedMember;
  /** How many of the row's members. */
  count: number;
  evidence: Evidence;
}

/** What became of one row of the opening roster. */
export interface MatchedMember {
  before: ListedMember;
  /** The same people in the closing roster. A row that stands for many may have gone several ways. */
  successors: Link[];
  /** New beneficiaries of those who are gone. */
  survivors: Link[];
  /** How many are not in the closing roster. */
  gone: number;
  stated?: StatedExit;
  /** The closing valuation left out a row with their id. */
  rejected?: boolean;
}

/** Less of a `count` than this is rounding. */
export const NOBODY = 1e-9;

/** Service that is given in years is often rounded. */
export const SERVICE_SLACK = 0.1;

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

/** Shorter first, so that numbers come in their order. */
export function byText(one: string, other: string): number {
  return one.length - other.length || Number(one > other) - Number(one < other);
}

/** Orders rows by what they hold, the amount first, so that no choice among them depends on their place in a file. */
export function byContent(one: ListedMember, other: ListedMember): number {
  const rest = ({ sex, spouse, children, startAge, endAge, numbers, texts }: ListedMember): string =>
    JSON.stringify([sex, spouse, startAge, endAge, numbers, texts, children]);
  return (
    one.amount - other.amount ||
    one.ageMonths - other.ageMonths ||
    one.service - other.service ||
    one.count - other.count ||
    one.birthDate - other.birthDate ||
    one.hireDate - other.hireDate ||
    STATUSES.indexOf(one.status) - STATUSES.indexOf(other.status) ||
    byText(rest(one), rest(other)) ||
    byText(one.id, other.id)
  );
}

/** Whether rows of two rosters, `years` apart, agree in sex and birth. An age may be rounded either way. */
export function isSamePerson(before: ListedMember, after: ListedMember, years: number): boolean {
  if (before.sex !== after.sex) return false;
  return before.birthDate && after.birthDate
    ? before.birthDate === after.birthDate
    : Math.abs(after.ageMonths - before.ageMonths - 12 * years) <= 12;
}
