import type { Member } from '../basis/member.js';
import type { AssumedPeriod } from './assumed-period.js';
import type { Assumed } from './assumed.js';
import type { Paid } from './clock.js';
import type { LiabilityBatches, Pending } from './liability-batches.js';
import { carriedToEnd } from './period.js';
import { OF_BENEFITS, type Movement } from './sources.js';

export const LINES = [
  'opening',
  'normalCost',
  'terminalCost',
  'interest',
  'curveInterest',
  'benefits',
  ...OF_BENEFITS,
] as const;

/** The way from the opening liability to the one expected, for a `count` of 1. */
export type Lines = Pick<Movement, (typeof LINES)[number]>;

/**
 * Undefined for a member whom the basis cannot value.
 * @param rate The one that the accounts charge.
 */
export function expectedLines(
  period: AssumedPeriod,
  batches: LiabilityBatches,
  rate: number,
  member: Member,
  { benefits, lumpSums, contributions, terminalCost, secondYear }: Assumed,
): Pending<Lines | undefined> {
  const { basis, clock } = period;
  const opening = batches.of(basis, member);
  const second = secondYear && batches.of(period.anniversary(1).carried, secondYear.member);
  return () => {
    const funding = opening();
    if (!funding) return undefined;
    const later = (secondYear?.weight ?? 0) * (second?.()?.normalCost ?? 0);
    const normalCost = clock.share(0) * funding.normalCost + later + contributions + terminalCost;
    const start = funding.liability + normalCost;
    const interest = start * (clock.accumulation - 1) - (benefits.value * clock.accumulation - benefits.paid);
    const charged = (amount: number, time: number): number =>
      amount && carriedToEnd({ years: clock.years, rate, inflation: clock.inflation }, amount, time) - amount;
    const isFlat = typeof basis.economy.discountRate === 'number';
    const interestOn = ({ paid, timed, value }: Paid): number =>
      isFlat ? value * clock.accumulation - paid : charged(paid, timed / paid);
    const benefitInterest = interestOn(benefits);
    return {
      opening: funding.liability,
      normalCost,
      terminalCost,
      interest,
      curveInterest: isFlat ? 0 : charged(start, 0) - benefitInterest - interest,
      benefits: benefits.paid,
      benefitInterest,
      lumpSums: lumpSums.paid,
      lumpSumInterest: interestOn(lumpSums),
    };
  };
}
