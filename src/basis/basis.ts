import type { Conversion } from '../life/decrements/dependent-rates.js';
import type { Formula } from '../formula/syntax.js';
import type { YieldCurve } from '../life/interest/discount.js';
import type { PaymentTerms } from '../life/interest/payment-pattern.js';
import type { Adjustments, TableRole } from '../life/mortality/adjusted-rate.js';
import type { RateTable } from '../life/mortality/rate-table.js';
import type { AgeRule } from './member.js';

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
  | { kind: 'when'; rate: Rate; when: Formula };

export interface Benefit {
  name: string;
  exits: Cause[];
  form: 'lump-sum' | 'pension' | 'survivor-pension';
  amount: Formula;
  when?: Formula;
  share?: Formula;
  startAge?: number;
  reversion: number;
}

export interface Contribution {
  name: string;
  base: 'salary' | 'pension';
  amount: Formula;
}

export interface Plan {
  /** The named formulas that the basis uses, in the config's order. */
  definitions: (Formula & { name: string })[];
  benefits: Benefit[];
  inPayment: { reversion: number; startAge?: number };
  contributions: Contribution[];
}

/** Everything but the members that a valuation depends on. It is plain data, so that workers can be sent a copy. */
export interface Basis {
  methodVersion: MethodVersion;
  /** The calendar year of year 0. */
  firstYear: number;
  ages: AgeRule;
  economy: {
    discountRate: YieldCurve;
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
    conversion: Conversion | 'none';
    exitTiming: 'start-of-year' | 'mid-year' | 'end-of-year';
    retirementTiming: 'start-of-year' | 'competing';
    finalAge: number;
  };
  family: { married: number; ageGap: number; unknownSpouse: 'assumed' | 'none' };
  plan: Plan;
  methods: Method[];
}

export function byCause<T>(value: (cause: Cause, index: number) => T): Record<Cause, T> {
  const [death, disability, withdrawal, retirement] = CAUSES.map(value);
  return { death, disability, withdrawal, retirement };
}

export function memberMethods(basis: Basis): MemberMethod[] {
  return basis.methods.filter((method) => method !== 'aggregate');
}

export function methodColumn(method: MemberMethod, figure: 'liability' | 'normal_cost'): string {
  return `${method.replace('-', '_')}_${figure}`;
}
