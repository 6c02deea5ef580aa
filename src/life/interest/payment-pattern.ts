export type PaymentTiming = 'due' | 'immediate';
export type PaymentMethod = 'exact' | 'woolhouse';

export interface PaymentTerms {
  frequency: number;
  timing: PaymentTiming;
  method: PaymentMethod;
}

/** One part of a yearly amount. */
export interface Instalment {
  /** When it is paid, from 0 (the start of the year) to 1 (its end). */
  fraction: number;
  /** Its share of the yearly amount. */
  weight: number;
  /** A payment in arrears that falls on a year's boundary belongs to the year that it closes. */
  inArrears: boolean;
}

/**
 * The parts in which a yearly amount is paid. Two-term Woolhouse is the same as paying at the year's two ends only.
 *
 * @example paymentPattern({ frequency: 2, timing: 'due', method: 'exact' }) // ½ at 0 and ½ at 0.5
 */
export function paymentPattern({ frequency, timing, method }: PaymentTerms): Instalment[] {
  const inArrears = timing === 'immediate';
  if (method === 'exact') {
    return Array.from({ length: frequency }, (_, part) => ({
      fraction: (inArrears ? part + 1 : part) / frequency,
      weight: 1 / frequency,
      inArrears,
    }));
  }
  const larger = (frequency + 1) / (2 * frequency);
  const smaller = (frequency - 1) / (2 * frequency);
  return [
    { fraction: 0, weight: inArrears ? smaller : larger, inArrears: false },
    { fraction: 1, weight: inArrears ? larger : smaller, inArrears: true },
  ].filter(({ weight }) => weight > 0);
}
