import { carriedToEnd, type Period } from '../gain-loss/period.js';
import { sum } from '../sum.js';

export interface Payment {
  amount: number;
  /** In years from the opening date. The middle of the period if left out. */
  time?: number;
}

/** Money that moved in the period, and the interest on it from then to the period's end. */
export interface Flow {
  amount: number;
  interest: number;
}

export const NO_FLOW: Flow = { amount: 0, interest: 0 };

export function flowOf(payments: readonly Payment[], period: Period): Flow {
  return total(
    payments.map(({ amount, time = period.years / 2 }) => ({
      amount,
      interest: amount * (carriedToEnd(period, 1, time) - 1),
    })),
  );
}

export function total(flows: Flow[]): Flow {
  return { amount: sum(flows, ({ amount }) => amount), interest: sum(flows, ({ interest }) => interest) };
}

export function scaled({ amount, interest }: Flow, factor: number): Flow {
  return { amount: amount * factor, interest: interest * factor };
}

export function less(flow: Flow, ...others: Flow[]): Flow {
  return total([flow, scaled(total(others), -1)]);
}

export function atEnd({ amount, interest }: Flow): number {
  return amount + interest;
}
