import type { Basis, MemberMethod } from '../../../src/basis/basis.js';
import type { Sex, Status } from '../../../src/basis/member.js';
import type { CashFlowYear, Figures, AgeGroup, Measures, ServiceTable } from '../../../src/basis/results.js';
import type { Sensitivity } from '../../../src/basis/sensitivities.js';
import type { FundPayments } from '../../../src/fund/expand.js';
import type { GroupTally } from '../../../src/fund/group-tallies.js';
import type { ResultValue } from '../../../src/fund/result-column.js';
import type { Language } from '../../../src/language.js';
import type { Problem } from '../../messages/problems.js';
import type { Screening } from '../roster/types.js';
import type { Filings } from './filings.js';

export interface MemberResult {
  id: string;
  status: Status;
  sex: Sex;
  age: number;
  /** For actives. */
  service?: number;
  figures: Figures;
  /** In the order of the config's `results`, if it has any. */
  results?: ResultValue[];
}

export interface ScenarioResult {
  name: string;
  /** Set on the standard sensitivities, which reports label in their own language. */
  sensitivity?: Sensitivity;
  /** A scenario may lack a column of the base, or add its own. */
  totals: Figures;
}

/** The results of the members who are alike in every column of `groups`. The assets are the whole fund's alone. */
export interface GroupResult extends GroupTally, Pick<Valuation, 'totals' | 'measures' | 'normalCosts' | 'cashFlows'> {
  /** Σ count. */
  members: number;
  /** 0 if there are none. */
  averageAge: number;
  /** Worked out at each call, since those of a thousand groups are too many to keep. */
  payments(): FundPayments;
}

/** All that a run found: what the reports are written from. */
export interface Valuation {
  name: string;
  /** YYYY-MM-DD. */
  valuationDate: string;
  language: Language;
  /** Of Lastro. */
  version: string;
  basis: Basis;
  assets?: number;
  amortisationYears?: number;
  totals: Figures;
  measures: Measures;
  /** Under each method, by benefit. */
  normalCosts: [MemberMethod, Record<string, number>][];
  ageGroups: AgeGroup[];
  /** The config's `groups`, if it has any. */
  groupColumns: readonly string[];
  /** They add up to the fund. */
  byGroup: GroupResult[];
  cashFlows: CashFlowYear[];
  serviceTables: ServiceTable[];
  /** Without the base. */
  scenarios: ScenarioResult[];
  /** Those that the config's `rpps` and `efpc` ask for. */
  filings?: Filings;
  /** Left out when there are more than `membersLimit`; `members.csv` always has them all. */
  members?: MemberResult[];
  membersLimit: number;
  /** The config's own remarks on its assumptions. */
  notes?: readonly string[];
  screening: Screening;
  /** About the basis. Those about the roster are in `screening`. */
  warnings: Problem[];
}
