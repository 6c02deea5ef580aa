import type { Basis, Benefit, Cause, Life } from '../valuation/basis.js';
import { ValuationFault } from '../valuation/fault.js';
import { ageInYears, otherSex, type Member, type Sex } from '../valuation/member.js';

/** Someone whose survival matters. `age` is at time 0. */
export interface Person {
  life: Life;
  sex: Sex;
  age: number;
}

/** A pension of one roster unit: all that its value depends on, and nothing of the member's own. */
export interface Pension {
  recipient: Person;
  /** The chance that the recipient exists at time `from`. */
  chance: number;
  from: number;
  start: number;
  /** The time at which a temporary pension stops. */
  end?: number;
  /** Who takes the reversion, with the chance that they exist when the pension starts. */
  spouse?: Person & { chance: number };
}

function assumedSpouse({ family }: Basis, sex: Sex, age: number): Person & { chance: number } {
  const gap = sex === 'M' ? -family.ageGap : family.ageGap;
  return { life: 'spouse', sex: otherSex(sex), age: age + gap, chance: family.married };
}

/** The pension that a benefit gives when an active member of this sex and age leaves by `cause` at `time`. */
export function exitPension(
  basis: Basis,
  benefit: Benefit,
  cause: Cause,
  { sex, age }: Omit<Person, 'life'>,
  time: number,
): Pension {
  const spouse = assumedSpouse(basis, sex, age);
  if (benefit.form === 'survivor-pension') {
    return { recipient: spouse, chance: spouse.chance, from: time, start: time, end: undefined, spouse: undefined };
  }
  return {
    recipient: { life: cause === 'disability' ? 'disabled' : 'healthy', sex, age },
    chance: 1,
    from: time,
    start: Math.max(time, (benefit.startAge ?? -Infinity) - age),
    end: undefined,
    spouse: benefit.reversion > 0 && spouse.chance > 0 ? spouse : undefined,
  };
}

export type Pensioner = Pick<Member, 'status' | 'sex' | 'ageMonths' | 'spouse' | 'startAge' | 'endAge'>;

/** The pension of a member who is no longer active. */
export function pensionInPayment(basis: Basis, member: Pensioner): Pension {
  const { status, sex } = member;
  const age = ageInYears(member.ageMonths, basis.ages);
  const life = status === 'beneficiary' ? 'spouse' : status === 'disabled' ? 'disabled' : 'healthy';
  return {
    recipient: { life, sex, age },
    chance: 1,
    from: 0,
    start: status === 'deferred' ? Math.max(0, deferredStartAge(basis, member) - age) : 0,
    end: member.endAge === undefined ? undefined : member.endAge - age,
    spouse: status === 'beneficiary' || basis.plan.inPayment.reversion === 0 ? undefined : spouseOf(basis, member, age),
  };
}

function deferredStartAge(basis: Basis, member: Pensioner): number {
  const startAge = member.startAge ?? basis.plan.inPayment.startAge;
  if (startAge !== undefined) return startAge;
  const cure = 'Set it, or give the roster a start_age column.';
  throw new ValuationFault('plan.in_payment.start_age', 'A deferred pension needs an age at which to start.', cure);
}

function spouseOf(basis: Basis, { sex, spouse }: Pensioner, age: number): Pension['spouse'] {
  if (spouse) return { life: 'spouse', sex: spouse.sex, age: ageInYears(spouse.ageMonths, basis.ages), chance: 1 };
  return basis.family.unknownSpouse === 'assumed' && basis.family.married > 0
    ? assumedSpouse(basis, sex, age)
    : undefined;
}
