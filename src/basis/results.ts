import type { Cause } from './basis.js';
import type { Sex, Status } from './member.js';

/** Money by the names of `moneyColumns`, unrounded and multiplied by `count`. */
export type Figures = Record<string, number>;

/** The members of one status, sex and age, added up. */
export interface AgeGroup {
  status: Status;
  sex: Sex;
  age: number;
  /** Σ count. */
  members: number;
  /** Σ count × salary or benefit, in roster units. */
  amount: number;
  /** Σ count × years of service. */
  service: number;
  figures: Figures;
}

export interface CashFlowYear {
  t: number;
  year: number;
  salaries: number;
  benefits: number;
  contributions: number;
  pvSalaries: number;
  pvBenefits: number;
  pvContributions: number;
  /** Paid to today's actives and their spouses, by the plan's benefit names. */
  byBenefit: Record<string, number>;
  /** Paid to those who are no longer active, and their spouses. */
  byStatus: Record<Exclude<Status, 'active'>, number>;
  byContribution: Record<string, number>;
  /** The benefits again: those paid in the member's lifetime, and those paid on or after their death. */
  toMembers: number;
  toSurvivors: number;
  /** The expected number of today's actives who leave in the year. */
  exits: Record<Cause, number>;
}

export interface ServiceTableRow {
  age: number;
  service: number;
  independent: Record<Cause, number>;
  /** The chance that someone who starts the year leaves in it by each cause. */
  dependent: Record<Cause, number>;
  l: number;
  d: Record<Cause, number>;
  D: number;
  N: number;
  S: number;
  C: Record<Cause, number>;
  M: Record<Cause, number>;
  R: Record<Cause, number>;
}

/** The career of a cohort that joins at the valuation date. */
export interface ServiceTable {
  sex: Sex;
  entryAge: number;
  radix: number;
  /** The entrant's salary and roster columns, where the rates depend on them. */
  assumed: Record<string, number | string>;
  rows: ServiceTableRow[];
}

/** Figures for the fund as a whole. One that has no meaning for this fund is left out, never NaN. */
export interface Measures {
  /** The present value of year 0's pay: what a normal cost is a share of. */
  firstYearPay: number;
  /** Macaulay duration in years of all projected benefit payments. */
  duration?: number;
  /** The same for the part of them that the projected unit credit method attributes to past service. */
  pucDuration?: number;
  /** The one discount rate that gives the same `pvfb` as the curve. */
  equivalentRate?: number;
  /** The aggregate method, whose liability is the assets. */
  aggregate?: { liability: number; rate: number; normalCost: number };
  /** Against `reserve` and then each member-level method, when the assets are given. */
  funding?: FundingPosition[];
}

export interface FundingPosition {
  /** `reserve`, or a method's name. */
  against: string;
  liability: number;
  /** Negative for a deficit. */
  surplus: number;
  fundedRatio?: number;
  /** The level amount a year that pays off a deficit over `amortisation.years`; 0 when there is none. */
  amortisation?: number;
}

/** What a funding method gives to past service, and to the coming year. */
export interface Funding<Value = number> {
  liability: Value;
  normalCost: Value;
}
