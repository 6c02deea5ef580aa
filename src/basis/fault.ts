/** What a figure is for, which sets the values that it may take. */
export type Quantity = 'amount' | 'probability' | 'growth' | 'condition' | 'number';

export const RANGES: Record<Quantity, readonly [least: number, most: number]> = {
  amount: [0, Number.MAX_VALUE],
  probability: [0, 1],
  growth: [-1 + Number.EPSILON / 2, Number.MAX_VALUE],
  condition: [-Number.MAX_VALUE, Number.MAX_VALUE],
  number: [-Number.MAX_VALUE, Number.MAX_VALUE],
};

/** Beyond it a double no longer holds every cent. */
export const LARGEST_FIGURE = 9e13;

/** NaN is not one. */
export function isFigure(value: number): boolean {
  return Math.abs(value) < LARGEST_FIGURE;
}

export function isInRange(value: number, quantity: Quantity): boolean {
  return value >= RANGES[quantity][0] && value <= RANGES[quantity][1];
}

/** What a formula saw when it failed. */
export type Moment = Partial<Record<'age' | 'service' | 'benefit', number>>;

export type FaultDetail =
  | { code: 'emptyColumn'; formula: string; column: string }
  | { code: 'formulaOutOfRange'; formula: string; value: number; quantity: Quantity; at: Moment }
  | { code: 'tableOutOfRange'; table: string; value: number; quantity: Quantity; at: Moment }
  /** `first` is the table's least value of a key that is a number. */
  | { code: 'keyOutsideTable'; table: string; key: string; value: number | string; first?: number; at: Moment }
  | { code: 'noCase'; column: string; cases: string[] }
  | { code: 'inNoPart'; parts: string[] }
  | { code: 'ratesAboveOne'; total: number; at: Moment }
  | { code: 'noPastPay'; t: number; salary: number }
  | { code: 'noStartAge' }
  | { code: 'tooLarge'; column: string; limit: number }
  | { code: 'notUnderMethod'; id: string; method: string };

/** The basis gives a member a figure that cannot be right. The run must stop. */
export class ValuationFault extends Error {
  override name = 'ValuationFault';

  /** @param key The config key at fault. */
  constructor(
    readonly key: string,
    readonly detail: FaultDetail,
  ) {
    super(`${key}: ${detail.code}`);
  }
}

/** For a value that the valuation itself may never need, and whose fault would then stop nothing. */
export function unlessFaulty<Result extends number | string>(value: () => Result): Result | undefined {
  try {
    const result = value();
    return typeof result === 'string' || Number.isFinite(result) ? result : undefined;
  } catch (error) {
    if (error instanceof ValuationFault) return undefined;
    throw error;
  }
}
