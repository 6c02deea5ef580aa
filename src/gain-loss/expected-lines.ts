import type { Member } from '../basis/member.js';
import type { AssumedPeriod } from './assumed-period.js';
import type { Assumed } from './assumed.js';
import type { Clock, Paid } from './clock.js';
import type { Liabilities } from './liabilities.js';
import { carriedToEnd } from './period.js';
import { AT, type Amounts, type Movement } from './sources.js';

/** The way from the opening liability to the one expected, for a `count` of 1. */
export type Lines = Omit<Movement, 'closing' | 'losses'>;

/**
 * Undefined for a member whom the basis cannot value.
 * @param rate The one that the accounts charge.
 */
export function expectedLines(
  period: AssumedPeriod,
  liabilities: Liabilities,
  rate: number,
  member: Member,
  { benefits, lumpSums, contributions, terminalCost, secondYear }: Assumed,
): Lines | undefined {
  const { basis, clock } = period;
  const funding = liabilities.of(basis, member);
  if (!funding) return undefined;
  const second = secondYear && liabilities.of(period.anniversary(1).carried, secondYear.member);
  const later = (secondYear?.weight ?? 0) * (second?.normalCost ?? 0);
  const normalCost = clock.share(0) * funding.normalCost + later + contributions + terminalCost;
  const start = funding.liability + normalCost;
  const interest = start * (clock.accumulation - 1) - (benefits.value * clock.accumulation - benefits.paid);
  const isFlat = typeof basis.economy.discountRate === 'number';
  const benefitInterest = interestOn(benefits, period, rate);
  return {
    opening: funding.liability,
    normalCost,
    terminalCost,
    interest,
    curveInterest: isFlat ? 0 : charged(start, 0, clock, rate) - benefitInterest - interest,
    benefits: benefits.paid,
    benefitInterest,
    lumpSums: lumpSums.paid,
    lumpSumInterest: interestOn(lumpSums, period, rate),
  };
}

function interestOn({ paid, timed, value }: Paid, { basis, clock }: AssumedPeriod, rate: number): number {
  return typeof basis.economy.discountRate === 'number'
    ? value * clock.accumulation - paid
    : charged(paid, timed / paid, clock, rate);
}

function charged(amount: number, time: number, { years, inflation }: Clock, rate: number): number {
  return amount && carriedToEnd({ years, rate, inflation }, amount, time) - amount;
}

/** Gives a movement the lines of so many members. */
export function enterLines(amounts: Amounts, lines: Lines, count: number): void {
  amounts[AT.opening] = count * lines.opening;
  amounts[AT.normalCost] = count * lines.normalCost;
  amounts[AT.terminalCost] = count * lines.terminalCost;
  amounts[AT.interest] = count * lines.interest;
  amounts[AT.curveInterest] = count * lines.curveInterest;
  amounts[AT.benefits] = count * lines.benefits;
  amounts[AT.benefitInterest] = count * lines.benefitInterest;
  amounts[AT.lumpSums] = count * lines.lumpSums;
  amounts[AT.lumpSumInterest] = count * lines.lumpSumInterest;
}
