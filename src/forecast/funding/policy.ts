import type { Method } from '../../basis/basis.js';

/** What the assets are measured against. Under `reserve`, the normal cost is the plan's own contributions. */
export type Target = Method | 'reserve';

export interface Amortisation {
  years: number;
  /**
   * `open` spreads the whole deficit over `years` again every year, and `closed` over what is left of them. `layered`
   * gives each year's new deficit a term of its own.
   */
  period: 'layered' | 'closed' | 'open';
  /** Of the payments, each year: 0 is level, and `pay` keeps them a level share of the projected payroll. */
  growth: number | 'pay';
  /** The years between finding a deficit and the first payment on it. */
  lag: number;
  /** Those being paid at the valuation date, with the years that they have left. */
  layers: { balance: number; years: number }[];
  surplus: 'amortised' | 'kept';
  /** What becomes of a credit that is larger than the year's cost. */
  unusedCredit: 'carried' | 'lapses';
}

export interface Smoothing {
  years: number;
  method: 'straight-line' | 'offset' | 'blend';
  /** The value on which the discount rate is expected to be earned. */
  expectedOn: 'market' | 'smoothed';
  /** The most by which the smoothed value may differ from the market's, as a share of it. */
  corridor?: number;
  /** The gains not yet recognised at the valuation date, by the year that made them, the latest first. */
  deferred: number[];
}

/** The sponsor pays a share of pay if there is one, else the cost under a method if there is one, else nothing. */
export interface Policy {
  name: string;
  /** The plan's own contributions that stop. The others go on, and count towards the cost. */
  replaces: string[];
  shareOfPay?: number;
  method?: Target;
  amortisation?: Amortisation;
  /** Of the sponsor's payment under a method, as shares of pay. Without a floor, money may be taken out. */
  floor?: number;
  cap?: number;
  /** When the sponsor pays, from 0 to 1. With the pay if left out. */
  timing?: number;
  smoothing?: Smoothing;
}

/** A year's, all paid at its middle. */
export interface Expenses {
  /** In year 0. */
  amount: number;
  growth: number;
  shareOfPay: number;
  /** Of those at the year's start. */
  shareOfAssets: number;
}

export const PLAN_POLICY: Policy = { name: 'plan', replaces: [] };
