import type { Cause } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import type { Evaluation } from '../worksheet/evaluate.js';
import type { Paid } from './clock.js';

/** The ways in which a member is assumed to leave their status. */
export type Exit = Cause | 'inactive_mortality';

export interface AssumedExit {
  exit: Exit;
  chance: number;
  /** The liability that these exits leave at the period's end, their chance included. */
  left: number;
}

/** The money that is expected to pass in the period. */
export interface Flows {
  benefits: Paid;
  /** The part of `benefits` that is paid in one sum, on leaving or on death. */
  lumpSums: Paid;
  /** At time 0, of the contributions that the measure takes credit for. */
  contributions: number;
  /** The value at time 0 of the benefits that are funded as they start in the period. */
  terminalCost: number;
}

/** What the opening basis expects of one member in the period, for a `count` of 1. */
export interface Assumed extends Flows {
  /** The member at the period's end, if their status has not changed, in the opening date's prices. */
  stayer: Member;
  exits: AssumedExit[];
  /**
   * For those who live on: what the next valuation will make of them, less what this one expects them to be owed. It
   * works their amounts out again, and takes their family as whole again.
   */
  afresh: Record<'recalculation' | 'family', number>;
  /** An active as their second year starts, and the weight at time 0 of the normal cost that they have then. */
  secondYear?: { member: Member; weight: number };
  /** Whether a temporary pension reaches its end. */
  expires: boolean;
}

/** A member's worksheet, to read from. */
export type Steps = Pick<Evaluation, 'number' | 'holds'>;

/** A period in which nothing happens, for the rest to be added to. */
export function nothingAssumed(stayer: Member): Assumed {
  return {
    benefits: { paid: 0, timed: 0, value: 0 },
    lumpSums: { paid: 0, timed: 0, value: 0 },
    contributions: 0,
    terminalCost: 0,
    stayer,
    exits: [],
    afresh: { recalculation: 0, family: 0 },
    secondYear: undefined,
    expires: false,
  };
}

export function addBenefit(flows: Flows, amount: number, unit: Paid, isLumpSum: boolean): void {
  addPaid(flows.benefits, amount, unit);
  if (isLumpSum) addPaid(flows.lumpSums, amount, unit);
}

function addPaid(total: Paid, amount: number, { paid, timed, value }: Paid): void {
  total.paid += amount * paid;
  total.timed += amount * timed;
  total.value += amount * value;
}
