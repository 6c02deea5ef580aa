import { FUTURE_YEARS } from '../basis/time.js';
import type { Payee } from './legs.js';
import { slot, type PaymentCalendar } from './payment-calendar.js';

/**
 * A leg's expected payments in the valuation years from `first` up to `end`. Survivors fall linearly within a year, so
 * the indexed chance that a payment at fraction f is made is a + b·f + c·f², with a, b, c at `slot(t, run)`. That is
 * exact, and takes a twelfth of the work of going month by month.
 */
export interface ExpectedPayments {
  calendar: PaymentCalendar;
  first: number;
  end: number;
  chances: Float64Array;
}

/** The pension that a contribution is taken from: a benefit of today's actives, or that of a status. */
export interface Levied {
  account: 'benefit' | 'status';
  name: string;
}

/** An expected payment that is reported in year `t`, and discounted from `time`. */
export interface Payment {
  t: number;
  time: number;
  amount: number;
  payee: Payee;
  /** Of a contribution. */
  on?: Levied;
}

/** The pensions of one calendar in a ledger, as plain data. */
export interface PensionSums extends Pick<PaymentCalendar, 'startFraction' | 'onDeath'> {
  chances: Float64Array;
}

/** Adds up lump sums and pensions, and lists what is expected to be paid on each date. */
export class PaymentLedger {
  private readonly pensions = new Map<PaymentCalendar, Float64Array>();
  private readonly lumpSums = new Map<number, Payment>();

  constructor(
    readonly payee: Payee = 'member',
    readonly on?: Levied,
  ) {}

  addLumpSum(t: number, time: number, amount: number): void {
    const key = t + time;
    this.lumpSums.set(key, { t, time, amount: amount + (this.lumpSums.get(key)?.amount ?? 0), payee: this.payee });
  }

  addPension({ calendar, first, end, chances }: ExpectedPayments, amount: number): void {
    if (amount === 0) return;
    let sums = this.pensions.get(calendar);
    if (!sums) this.pensions.set(calendar, (sums = new Float64Array(chances.length)));
    for (let at = slot(first, 0), last = slot(end, 0); at < last; at++) sums[at] += amount * chances[at];
  }

  sums(): PensionSums[] {
    return [...this.pensions].map(([{ startFraction, onDeath }, chances]) => ({ startFraction, onDeath, chances }));
  }

  addSums({ chances }: PensionSums, calendar: PaymentCalendar): void {
    this.addPension({ calendar, first: 0, end: FUTURE_YEARS + 2, chances }, 1);
  }

  payments(): Payment[] {
    const pensions = [...this.pensions].flatMap(([calendar, chances]) =>
      datedPayments({ calendar, first: 0, end: FUTURE_YEARS + 2, chances }, this),
    );
    return [...this.lumpSums.values(), ...pensions];
  }
}

export function datedPayments(
  { calendar, first, end, chances }: ExpectedPayments,
  { payee, on }: Pick<Payment, 'payee' | 'on'>,
): Payment[] {
  const payments: Payment[] = [];
  for (let t = first; t < end; t++) {
    calendar.runs.forEach((parts, run) => {
      const at = slot(t, run);
      for (const { fraction, weight, point } of parts) {
        const amount = weight * (chances[at] + fraction * (chances[at + 1] + fraction * chances[at + 2]));
        if (amount > 0) payments.push({ t, time: t + point, amount, payee, on });
      }
    });
  }
  return payments;
}
