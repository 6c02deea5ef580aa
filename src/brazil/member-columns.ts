import { FUTURE_YEARS } from '../basis/time.js';
import type { Series } from '../fund/cash-flows.js';
import type { FundPayments } from '../fund/expand.js';
import type { Payee } from '../pensions/legs.js';
import type { Levied, Payment } from '../pensions/payment-ledger.js';
import { sum } from '../sum.js';
import type { Coded, ColumnRules, MemberClass } from './rules.js';

/** All that the members of one class are expected to earn, pay and be paid. */
export interface ClassFlows {
  memberClass: MemberClass;
  payments: Pick<FundPayments, 'benefit' | 'status' | 'contribution'>;
  salaries: Series;
  /** The contributions on pay, by name. */
  onPay: Map<string, Series>;
}

/** By the cash-flow file's codes: each year's amounts, and their values at the valuation date. */
export type ValuedColumns = Record<keyof Series, Coded<number[]>>;

/** The layout lists the kinds of pension in one order everywhere, and numbers them from 1. */
const PLACE = { general: 1, teacher: 2, special: 3, disability: 4, death: 5, reversion: 6, other: 7 };

/** The column of a payment, and that of a contribution on it. */
type Destination = Record<'benefit' | 'levy', number>;

const SURVIVORS_IN_PAYMENT: Destination = { benefit: 215001, levy: 112000 };

/**
 * Sends each payment to its column, by the member's class, the benefit and the payee. A contribution on pay is for no
 * one benefit, so each class's is shared among its benefits in proportion to their present values.
 */
export function memberColumns(
  classes: ClassFlows[],
  rules: ColumnRules,
  discount: (time: number) => number,
): ValuedColumns {
  const columns: ValuedColumns = { paid: {}, presentValue: {} };
  const add = (code: number, t: number, paid: number, presentValue: number): void => {
    (columns.paid[code] ??= new Array<number>(FUTURE_YEARS).fill(0))[t] += paid;
    (columns.presentValue[code] ??= new Array<number>(FUTURE_YEARS).fill(0))[t] += presentValue;
  };
  const addSeries = (code: number, { paid, presentValue }: Series, share: number): void =>
    paid.forEach((amount, t) => add(code, t, amount * share, presentValue[t] * share));

  for (const { memberClass, payments, salaries, onPay } of classes) {
    const values = new Map<number, number>();
    const post = (part: keyof Destination, source: Levied, { t, time, amount, payee }: Payment): void => {
      const [code, value] = [destination(source, payee, memberClass, rules)[part], amount * discount(time)];
      add(code, t, amount, value);
      if (part === 'benefit' && source.account === 'benefit') values.set(code, (values.get(code) ?? 0) + value);
    };
    for (const account of ['benefit', 'status'] as const)
      for (const [name, paid] of payments[account]) paid.forEach((each) => post('benefit', { account, name }, each));
    for (const paid of payments.contribution.values()) paid.forEach((each) => post('levy', each.on as Levied, each));

    addSeries(109001, salaries, 1);
    const whole = sum([...values.values()]);
    const shares =
      whole > 0
        ? [...values].map(([code, value]) => [(code - 220000) / 1000, value / whole])
        : [[PLACE[memberClass], 1]];
    for (const [name, series] of onPay) {
      const payer = rules.employerContributions.includes(name) ? 121000 : 122000;
      for (const [place, share] of shares) addSeries(payer + 100 * place, series, share);
    }
  }
  return columns;
}

function destination({ account, name }: Levied, payee: Payee, own: MemberClass, rules: ColumnRules): Destination {
  if (account === 'benefit') {
    const kind = rules.benefits[name];
    if (kind === 'death') return { benefit: 225000, levy: 124500 };
    // The layout has no column for a contribution on one of these.
    if (kind === 'other') return { ...toBeGranted(PLACE.general, payee), benefit: 227000 };
    return toBeGranted(PLACE[kind === 'retirement' ? own : kind], payee);
  }
  const place = PLACE[name === 'disabled' ? 'disability' : own];
  if (name === 'deferred') return toBeGranted(place, payee);
  if (name === 'beneficiary') return SURVIVORS_IN_PAYMENT;
  const benefit = 210001 + 1000 * place;
  if (payee === 'member') return { benefit, levy: 111001 + 100 * place };
  if (rules.reversions === 'to-be-granted') return toBeGranted(place, payee);
  return rules.reversions === 'retirement' ? { ...SURVIVORS_IN_PAYMENT, benefit } : SURVIVORS_IN_PAYMENT;
}

function toBeGranted(place: number, payee: Payee): Destination {
  return payee === 'member'
    ? { benefit: 220000 + 1000 * place, levy: 123000 + 100 * place }
    : { benefit: 220000 + 1000 * PLACE.reversion, levy: 124000 + 100 * place };
}
