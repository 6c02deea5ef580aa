import { benefitStreams, type Stream } from '../benefits/streams.js';
import { CAUSES, type Basis, type Contribution } from '../valuation/basis.js';
import { moneyColumns } from '../valuation/columns.js';
import { OLDEST_MEMBER, SEXES, STATUSES } from '../valuation/member.js';

/** Ages from 0 up to the oldest member's nearest birthday. */
export const AGES = OLDEST_MEMBER + 2;

/** The members of one sex and age. They share their unit values and their rates from tables. */
export const COHORTS = SEXES.length * AGES;

export function cohortIndex(sex: number, age: number): number {
  return sex * AGES + age;
}

/** What is added up for a group of members before its money columns. */
export const GROUP = { members: 0, amount: 1, service: 2, figures: 3 };

/** What is added up for a year before the salary contributions, which have an amount and a present value each. */
export const YEAR = { salaries: 0, pvSalaries: 1, exits: 2, contributions: 2 + CAUSES.length };

/**
 * What is added up for a stream in a cohort's year: the amounts that fall due, the part of them that past service has
 * earned, and for each pension contribution the amounts on the member's and on the spouse's pension.
 */
export const DUE = { amount: 0, accrued: 1, contributions: 2 };

/** Where each running total sits in one array of doubles, which a worker can hand over and the main thread add up. */
export class TallyLayout {
  readonly columns: string[];
  readonly streams: Stream[];
  readonly onSalary: Contribution[];
  readonly onPension: Contribution[];
  readonly groupWidth: number;
  readonly yearWidth: number;
  readonly streamWidth: number;
  readonly dueWidth: number;
  /** For a pension in payment: Σ benefit, then each pension contribution on the member's and on the spouse's part. */
  readonly inPaymentWidth: number;
  /** The groups come first, so that a tally without cash flows can stop here. */
  readonly yearsAt: number;
  readonly length: number;
  private readonly duesAt: number[] = [];

  constructor(readonly basis: Basis) {
    const { contributions } = basis.plan;
    this.columns = moneyColumns(basis);
    this.streams = benefitStreams(basis);
    this.onSalary = contributions.filter(({ base }) => base === 'salary');
    this.onPension = contributions.filter(({ base }) => base === 'pension');
    this.groupWidth = GROUP.figures + this.columns.length;
    this.yearWidth = YEAR.contributions + 2 * this.onSalary.length;
    this.streamWidth = DUE.contributions + 2 * this.onPension.length;
    this.dueWidth = this.streams.length * this.streamWidth;
    this.inPaymentWidth = 1 + 2 * this.onPension.length;
    this.yearsAt = STATUSES.length * COHORTS * this.groupWidth;

    let at = this.yearsAt + this.careerYears(0) * this.yearWidth;
    for (let cohort = 0; cohort < COHORTS; cohort++) {
      this.duesAt.push(at);
      at += this.careerYears(cohort % AGES) * this.dueWidth;
    }
    this.length = at;
  }

  /** The most years that someone of this age can start in service. */
  careerYears(age: number): number {
    return Math.max(0, this.basis.decrements.finalAge - age) + 1;
  }

  group(status: number, cohort: number): number {
    return (status * COHORTS + cohort) * this.groupWidth;
  }

  year(t: number): number {
    return this.yearsAt + t * this.yearWidth;
  }

  due(cohort: number, t: number, stream: number): number {
    return this.duesAt[cohort] + t * this.dueWidth + stream * this.streamWidth;
  }
}
