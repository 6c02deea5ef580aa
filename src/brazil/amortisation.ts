import { sum } from '../sum.js';
import { eachYear, FLOW_YEARS } from './flow-file.js';
import { LIMIT_BASES, type AmortisationRules, type Coded, type LimitBasis } from './rules.js';
import { cents } from './statement.js';

export const SHAPES = ['level', 'level-share', 'rising-share'] as const;
export type Shape = (typeof SHAPES)[number];

/** Before the amortisation plan in force, and after the debt instalments. */
export interface Deficit {
  whole: number;
  granted: number;
  toBeGranted: number;
}

/** In years. One is missing if the fund has none of the members that it is of. */
export interface Horizons {
  duration?: number;
  lifeExpectancy?: number;
  toRetirement?: number;
}

/** The LDA on one basis, and what is then left to pay, in parts that each have their longest term. */
export interface LimitOption {
  basis: LimitBasis;
  limit: number;
  parts: { amount: number; years: number }[];
}

export interface ScheduleYear {
  year: number;
  payroll: number;
  opening: number;
  interest: number;
  payment: number;
  closing: number;
  /** The share of the interest that the payment must reach, and whether it does. */
  required: number;
  passes: boolean;
}

export interface ScheduleTerms extends Pick<AmortisationRules, 'payrollGrowth' | 'shareGrowth' | 'interestShares'> {
  firstYear: number;
  /** Of the first year. */
  payroll: number;
  /** The value today of 1 at a whole time. */
  discount(time: number): number;
}

/** From the statement's lines. */
export function deficitOf(lines: Coded, grantedFirst: boolean): Deficit {
  const [granted, toBeGranted] = [lines[300000], lines[400000]];
  const assets = lines[500000] + lines[130201];
  const whole = Math.max(0, cents(granted + toBeGranted - assets));
  const ofGranted = grantedFirst ? granted - assets : whole && (whole * granted) / (granted + toBeGranted);
  const part = Math.min(whole, Math.max(0, cents(ofGranted)));
  return { whole, granted: part, toBeGranted: cents(whole - part) };
}

/** Those that the fund has the horizons for. */
export function limitOptions(deficit: Deficit, horizons: Horizons, rules: AmortisationRules): LimitOption[] {
  const { duration, lifeExpectancy, toRetirement } = horizons;
  const part = (amount: number, years: number): LimitOption['parts'][number] => ({
    amount,
    years: Math.min(FLOW_YEARS, Math.max(1, Math.floor(years + 1e-9))),
  });
  const limitOf = (percent: number): number => Math.min(1, Math.max(0, percent / 100)) * deficit.toBeGranted;
  return LIMIT_BASES.flatMap((basis): LimitOption | [] => {
    if (basis === 'none') return { basis, limit: 0, parts: [part(deficit.whole, rules.yearsWithoutLimit)] };
    if (basis === 'duration') {
      if (duration === undefined) return [];
      const limit = limitOf(duration * rules.durationFactor);
      return { basis, limit, parts: [part(deficit.whole - limit, rules.durationMultiple * duration)] };
    }
    if (lifeExpectancy === undefined) return [];
    const limit = limitOf(lifeExpectancy - rules.lifeExpectancyOffset);
    const term = toRetirement === undefined ? lifeExpectancy : rules.retirementMultiple * toRetirement;
    const later = part(deficit.toBeGranted - limit, term);
    return { basis, limit, parts: [part(deficit.granted, lifeExpectancy), later] };
  });
}

/** The payments, at the end of each year, that pay off each part in its term. */
export function paymentsOf(shape: Shape, parts: LimitOption['parts'], terms: ScheduleTerms): number[] {
  const growth =
    (shape === 'level' ? 1 : 1 + terms.payrollGrowth) * (shape === 'rising-share' ? 1 + terms.shareGrowth : 1);
  const owed = parts.filter(({ amount }) => amount > 0);
  const each = owed.map(({ amount, years }) => {
    const first = amount / sum(eachYear((t) => growth ** t * terms.discount(t + 1), years));
    return eachYear((t) => first * growth ** t, years);
  });
  return eachYear((t) => sum(each, (payments) => payments[t] ?? 0), Math.max(0, ...owed.map(({ years }) => years)));
}

/** What some payments make of a debt. */
export function schedule(debt: number, payments: readonly number[], terms: ScheduleTerms): ScheduleYear[] {
  let closing = debt;
  return payments.map((payment, t) => {
    const [year, opening] = [terms.firstYear + t, closing];
    const interest = opening * (terms.discount(t) / terms.discount(t + 1) - 1);
    closing = opening + interest - payment;
    const required = terms.interestShares.find(({ from, to }) => from <= year && year <= to)?.value ?? 1;
    const payroll = terms.payroll * (1 + terms.payrollGrowth) ** t;
    const passes = payment >= required * interest - 0.005;
    return {
      year,
      payroll,
      opening,
      interest,
      payment,
      closing: Math.abs(closing) < 0.005 ? 0 : closing,
      required,
      passes,
    };
  });
}
