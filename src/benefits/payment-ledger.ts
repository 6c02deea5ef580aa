import { slot, type PaymentCalendar } from './payment-calendar.js';
import type { ExpectedPayments } from './pension-values.js';

/** An expected payment at `time`, which is reported in year `t`. */
export interface Payment {
  t: number;
  time: number;
  amount: number;
}

/** Adds up lump sums and pensions, and lists what is expected to be paid on each date. */
export class PaymentLedger {
  private readonly pensions = new Map<PaymentCalendar, Float64Array>();
  private readonly lumpSums = new Map<number, Payment>();

  addLumpSum(t: number, time: number, amount: number): void {
    const key = t + time;
    this.lumpSums.set(key, { t, time, amount: amount + (this.lumpSums.get(key)?.amount ?? 0) });
  }

  addPension({ calendar, first, end, own, spouse }: ExpectedPayments, ownAmount: number, spouseAmount: number): void {
    if (ownAmount === 0 && spouseAmount === 0) return;
    let sums = this.pensions.get(calendar);
    if (!sums) this.pensions.set(calendar, (sums = new Float64Array(own.length)));
    for (let at = slot(first, 0), last = slot(end, 0); at < last; at++) {
      sums[at] += ownAmount * own[at] + spouseAmount * spouse[at];
    }
  }

  payments(): Payment[] {
    const payments = [...this.lumpSums.values()];
    for (const [calendar, sums] of this.pensions) {
      for (let t = 0; slot(t, 0) < sums.length; t++) {
        calendar.runs.forEach((parts, run) => {
          const at = slot(t, run);
          for (const { fraction, weight } of parts) {
            const amount = weight * (sums[at] + fraction * (sums[at + 1] + fraction * sums[at + 2]));
            if (amount > 0) payments.push({ t, time: t + fraction, amount });
          }
        });
      }
    }
    return payments;
  }
}
