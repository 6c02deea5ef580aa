import type { Basis, Cause } from '../valuation/basis.js';
import type { Member } from '../valuation/member.js';

/** A roster row, with what identifies the person. */
export interface ListedMember extends Member {
  id: string;
  /** As YYYYMMDD, or 0 when the roster gives an age or a length of service instead. */
  birthDate: number;
  hireDate: number;
}

/** One valuation, as a reconciliation sees it. */
export interface Census {
  basis: Basis;
  members: ListedMember[];
  /** The ids of the rows that it left out. */
  rejected: ReadonlySet<string>;
}

/** What the user knows of an exit. Rosters alone do not show why someone is gone. */
export interface KnownExit {
  cause: Cause;
  /** The ids of those who draw a pension from it. */
  beneficiaries: string[];
}

/** How a row of the closing roster was tied to one of the opening roster. The last two are inferences. */
export type Evidence = 'id' | 'exits' | 'spouse' | 'birth' | 'pension';

export interface Link {
  member: ListedMember;
  /** How many of the row's members. */
  count: number;
  evidence: Evidence;
}

/** What became of one row of the opening roster. */
export interface Story {
  before: ListedMember;
  /** The same people in the closing roster. A row that stands for many may have gone several ways. */
  successors: Link[];
  /** New beneficiaries of those who are gone. */
  survivors: Link[];
  /** How many are not in the closing roster. */
  gone: number;
  known?: KnownExit;
  /** They are missing only because the closing valuation left their row out. */
  rejected?: boolean;
}

/** Less of a `count` than this is rounding. */
export const NOBODY = 1e-9;
