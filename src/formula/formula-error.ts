/** A formula that cannot be understood. `at` is the offset in its text. */
export class FormulaError extends Error {
  override name = 'FormulaError';

  constructor(
    message: string,
    readonly at: number,
    readonly cure?: string,
  ) {
    super(message);
  }
}

/** Far above any real plan, and low enough that no formula can exhaust the stack or the memory. */
export const FORMULA_LIMITS = { characters: 10_000, depth: 300, termsInAll: 20_000 };
