import type { Conversion } from '../life/decrements/dependent-rates.js';
import type { Account, Formula } from '../formula/syntax.js';
import type { YieldCurve } from '../life/interest/discount.js';
import type { PaymentTerms } from '../life/interest/payment-pattern.js';
import type { Adjustments, TableRole } from '../life/mortality/adjusted-rate.js';
import type { RateTable } from '../life/mortality/rate-table.js';
import type { AgeRule, Status } from './member.js';

export const CAUSES = ['death', 'disability', 'withdrawal', 'retirement'] as const;
export type Cause = (typeof CAUSES)[number];

/** The mortality that a pension's recipient follows. */
export const LIVES = ['healthy', 'disabled', 'spouse'] as const;
export type Life = (typeof LIVES)[number];

export const MEMBER_METHODS = ['puc', 'tuc', 'ean-percent', 'ean-amount'] as const;
export type MemberMethod = (typeof MEMBER_METHODS)[number];
export type Method = MemberMethod | 'aggregate';

/** 1 is the first release's method, kept so that its figures can be reproduced. */
export type MethodVersion = 1 | 2;

/** A number is a formula here, and a map of ages is a table. */
export type Rate =
  | { kind: 'formula'; formula: Formula }
  | { kind: 'table'; key: string; table: RateTable; role: TableRole; adjustments: Adjustments }
  | { kind: 'by-sex'; F: Rate; M: Rate }
  | { kind: 'when'; rate: Rate; when: Formula }
  /** By the text that `by` gives. */
  | { kind: 'by'; by: Formula; cases: { text: string; rate: Rate }[]; otherwise?: Rate };

/** The terms of a pension that are formulas, and nothing else. */
export const PENSION_FORMULAS = [
  'revaluation',
  'indexation',
  'term',
  'guarantee',
  'survivors',
  'deathInDeferment',
  'deathGrant',
  'spouseTerm',
] as const;

export interface PensionTerms extends Partial<Record<(typeof PENSION_FORMULAS)[number], Formula>> {
  /** A formula's result is rounded up to a whole age. A number is taken as it is. */
  startAge?: number | Formula;
  /** The spouse's part, where there is no formula for `survivors`. */
  reversion: number;
}

export interface Benefit extends PensionTerms {
  name: string;
  exits: Cause[];
  form: 'lump-sum' | 'pension' | 'survivor-pension';
  amount: Formula;
  when?: Formula;
  share?: Formula;
  /** Of the benefits with this name, a leaver gets only the most valuable. */
  choice?: string;
  /** How the projected unit credit assigns it to service. */
  attribution: 'linear' | 'formula' | { from?: Formula; to?: Formula };
  /** A terminal benefit is funded when it starts, and is in no figure but `terminal_cost`. */
  financing: 'advance' | 'terminal';
}

/** An annuity that the plan's formulas use to convert one benefit into another. */
export interface Factor {
  name: string;
  rate: number;
  mortality: Life | Rate;
}

export interface Contribution {
  name: string;
  base: 'salary' | 'pension';
  amount: Formula;
}

export interface Plan {
  /** The named formulas that the basis uses, in the config's order. */
  definitions: (Formula & { name: string })[];
  accounts: Account[];
  factors: Factor[];
  benefits: Benefit[];
  inPayment: PensionTerms;
  contributions: Contribution[];
}

/** An extra column of `members.csv`: a formula's value today, or when a condition first holds. */
export interface Result {
  name: string;
  /** If left out, the age or the date itself. */
  value?: Formula;
  first?: { of: 'age' | 'date'; condition: Formula };
  /** The value is a time, which is given as its date. */
  isDate?: boolean;
}

/** A division of the members, whose parts are added up apart. Each member is in the first case that holds. */
export interface Split {
  key: string;
  /** Those that it divides. */
  statuses: readonly Status[];
  cases: {
    name: string;
    /** Without it, everyone who is left. */
    when?: Formula;
    discountRate?: YieldCurve;
    /** No capital is set aside when a pension starts, so terminal benefits are projected like the others. */
    isPayAsYouGo?: boolean;
  }[];
  /** A member who is in no case stops the run. */
  isComplete: boolean;
}

/** Everything but the members that a valuation depends on. It is plain data, so that workers can be sent a copy. */
export interface Basis {
  methodVersion: MethodVersion;
  /** The calendar year of year 0. */
  firstYear: number;
  ages: AgeRule;
  economy: {
    discountRate: YieldCurve;
    /** The point of its cash-flow year from which a payment is discounted. */
    discountAt: 'payment' | 'year-start' | 'mid-year' | 'year-end';
    /** How long before time 0 the curve's terms start: set on an earlier valuation's basis, to use it later. */
    yearsRolled?: number;
    salaryGrowth: Rate;
    /** Added to growth by a sensitivity: from time 0 on, or under version 1 in every year. */
    extraGrowth?: number;
    indexation: number;
    capacityFactor: number;
  };
  payments: PaymentTerms & { perYear: number };
  mortality: Record<Life, Rate>;
  decrements: {
    rates: Record<Cause, Rate>;
    /** Before everything else in the year. */
    retirementAtStart?: Rate;
    conversion: Conversion | 'none';
    exitTiming: 'start-of-year' | 'mid-year' | 'end-of-year';
    retirementTiming: 'start-of-year' | 'competing';
    finalAge: number;
  };
  family: {
    /** The chance of the whole assumed family. */
    married: Rate;
    marriedAt: 'start' | 'exit';
    ageGap: number;
    unknownSpouse: 'assumed' | 'none';
    /** The member's ages at the births of the assumed children, in rising order. */
    children: number[];
    /** Without it no child is valued. */
    childAgeLimit?: number;
  };
  plan: Plan;
  methods: Method[];
  results: Result[];
  /** For reports that need the fund in parts. They change no member's figures. */
  splits?: Split[];
  /** The part of an active's pay that bears contributions, for reports that need its cash flows. */
  contributionBase?: Formula;
}

export function byCause<T>(value: (cause: Cause, index: number) => T): Record<Cause, T> {
  const [death, disability, withdrawal, retirement] = CAUSES.map(value);
  return { death, disability, withdrawal, retirement };
}

/** Whether a pension can go on to the member's family. */
export function hasSurvivors(terms: PensionTerms | Benefit): boolean {
  return terms.reversion > 0 || terms.survivors !== undefined || ('form' in terms && terms.form === 'survivor-pension');
}

export function memberMethods(basis: Basis): MemberMethod[] {
  return basis.methods.filter((method) => method !== 'aggregate');
}

export function methodColumn(method: MemberMethod, figure: 'liability' | 'normal_cost'): string {
  return `${method.replace('-', '_')}_${figure}`;
}
