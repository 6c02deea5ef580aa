// What a config says of a public regime's filings. Every figure that a law may change is here, and none is in the code.
import type { Method, Rate } from '../basis/basis.js';

/** Whose retirement it is. The layouts have columns for each. */
export const CLASSES = ['teacher', 'special', 'general'] as const;
export type MemberClass = (typeof CLASSES)[number];

/** Where a benefit goes. `retirement` goes by the member's class. */
export const BENEFIT_KINDS = ['retirement', 'teacher', 'special', 'disability', 'death', 'other'] as const;
export type BenefitKind = (typeof BENEFIT_KINDS)[number];

export const REGIMES = ['funded', 'pay-as-you-go'] as const;
export type Regime = (typeof REGIMES)[number];

export const LIMIT_BASES = ['none', 'duration', 'life-expectancy'] as const;
export type LimitBasis = (typeof LIMIT_BASES)[number];

/** Amounts by the code of a column or a line. One that is absent is 0. */
export type Coded<Value = number> = Record<number, Value>;

/** A value for each span of calendar years, both ends included. It is 0 in any other year. */
export type Schedule = { from: number; to: number; value: number }[];

export function inYear(schedule: Schedule, year: number): number {
  return schedule.find(({ from, to }) => from <= year && year <= to)?.value ?? 0;
}

/** A flow that the user gives: the sum of its three parts. */
export interface GivenFlow {
  amounts: Schedule;
  shareOfPay: Schedule;
  shareOfBenefits: Schedule;
}

/** How the plan's payments are told apart. */
export interface ColumnRules {
  benefits: Record<string, BenefitKind>;
  /** The names of those that the employer pays. Any other on pay is the members'. */
  employerContributions: string[];
  /** Of today's retirees, for which the layout names no column. */
  reversions: 'survivors' | 'retirement' | 'to-be-granted';
}

/** A ledger account, whose balance is some lines of the statement less others. Credits are positive. */
export interface LedgerAccount {
  account: string;
  caption: string;
  add: string[];
  subtract: string[];
}

export interface FundRules {
  name: string;
  regime: Regime;
  title?: string;
  /** By the statement's codes. */
  assets: Coded;
  otherFunds: Coded;
  /** By the cash-flow file's codes. */
  given: Coded<GivenFlow>;
  coversShortfall: boolean;
  accounts: LedgerAccount[];
  previousRate?: number;
  targetReturn?: number;
  yearsTargetMet: number;
}

export interface AmortisationRules {
  limit: LimitBasis;
  /** In place of the longest term that the limit allows. */
  years?: number;
  grantedFirst: boolean;
  durationFactor: number;
  lifeExpectancyOffset: number;
  yearsWithoutLimit: number;
  durationMultiple: number;
  retirementMultiple: number;
  payrollGrowth: number;
  shareGrowth: number;
  /** Of each year's interest, which its payment must reach. All of it in a year that is left out. */
  interestShares: Schedule;
}

/** The rate for each duration, in rising order of duration. */
export type ParameterRates = { duration: number; rate: number }[];

export interface Limits {
  mortality?: Rate;
  disability?: Rate;
  salaryGrowth: number;
  turnover: number;
  compensation: number;
}

export interface RegimeRules extends ColumnRules {
  funds: FundRules[];
  firstInstant: 0 | 1;
  ratesIncludeTerminalCost: boolean;
  costMethod: Method;
  /** When in its year each flow is taken to fall. */
  durationPoint: number;
  durationIncludesCompensation: boolean;
  parameterRates?: ParameterRates;
  projectionIncludesReturn: boolean;
  amortisation: AmortisationRules;
  limits: Limits;
}
