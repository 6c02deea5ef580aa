import type { Pensioner } from '../benefits/pension.js';
import { ABSENT, ageInYears, SEXES, STATUSES, type AgeRule, type MemberBatch } from '../valuation/member.js';
import { AGES, COHORTS, cohortIndex } from './layout.js';

/** Above any start or end age. */
const LIMIT_AGES = 256;
const SPOUSES = COHORTS + 1;

/** One number for all that the unit value of an inactive member's pension depends on. */
export function pensionKey(batch: MemberBatch, row: number, cohort: number, ages: AgeRule): number {
  const months = batch.spouseAgeMonths[row];
  const spouse = months === ABSENT ? 0 : 1 + cohortIndex(batch.spouseSex[row], ageInYears(months, ages));
  // The rarely used ages go on top, so that most keys are small.
  const limits = (batch.startAge[row] - ABSENT) * LIMIT_AGES + batch.endAge[row] - ABSENT;
  return ((limits * SPOUSES + spouse) * COHORTS + cohort) * STATUSES.length + batch.status[row];
}

export function pensionerOf(key: number): Pensioner {
  const digit = (unit: number, base: number): number => Math.floor(key / unit) % base;
  const status = digit(1, STATUSES.length);
  const cohort = digit(STATUSES.length, COHORTS);
  const spouse = digit(STATUSES.length * COHORTS, SPOUSES);
  const end = digit(STATUSES.length * COHORTS * SPOUSES, LIMIT_AGES);
  const start = digit(STATUSES.length * COHORTS * SPOUSES * LIMIT_AGES, LIMIT_AGES);
  const person = (index: number): Pick<Pensioner, 'sex' | 'ageMonths'> => ({
    sex: SEXES[Math.floor(index / AGES)],
    ageMonths: 12 * (index % AGES),
  });
  const { sex, ageMonths } = person(cohort);
  return {
    status: STATUSES[status],
    sex,
    ageMonths,
    spouse: spouse === 0 ? undefined : person(spouse - 1),
    startAge: start === 0 ? undefined : start + ABSENT,
    endAge: end === 0 ? undefined : end + ABSENT,
  };
}

/** Numbers the keys from 0 as they are first met. Those without a start or end age need no hashing. */
export class KeyIndex {
  readonly keys: number[] = [];
  /** Each holds the number plus 1, so that 0 is a key not yet met. */
  private readonly usual = new Int32Array(SPOUSES * COHORTS * STATUSES.length);
  private readonly others = new Map<number, number>();

  of(key: number): number {
    if (key < this.usual.length) return (this.usual[key] ||= this.keys.push(key)) - 1;
    if (!this.others.has(key)) this.others.set(key, this.keys.push(key));
    return (this.others.get(key) as number) - 1;
  }
}
