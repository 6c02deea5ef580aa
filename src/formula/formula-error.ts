/** What the parser was looking for. */
export type Wanted = 'operator' | 'operand' | 'bracket' | 'commaOrBracket';

export type FormulaFault =
  | { code: 'tooLong' | 'tooDeep' | 'tooManyTerms'; limit: number }
  | { code: 'strayCharacter'; character: string }
  | { code: 'numberTooLarge'; text: string }
  | { code: 'endsEarly'; wanted: Wanted }
  /** `pair` is its first character with the one before, as in `**`. */
  | { code: 'unexpected'; found: string; wanted: Wanted; pair: string }
  | { code: 'unknownFunction'; name: string; known?: string[] }
  | { code: 'argumentCount'; name: string; fewest: number; most?: number; given: number }
  /** A lookup table is called with too few or too many keys, or with one of the wrong type. */
  | { code: 'tableKeys'; name: string; keys: { name: string; isText: boolean }[] }
  | { code: 'circle'; names: string[] }
  | { code: 'leadingEquals' | 'chainedComparison' | 'commaInNumber' | 'noSuchDate' | 'dateAsText' }
  | { code: 'unquotedSex' | 'unknownSex' | 'textForNumber' | 'numberForText' };

/** A formula that cannot be understood. */
export class FormulaError extends Error {
  override name = 'FormulaError';

  /** @param at The offset in its text. */
  constructor(
    readonly detail: FormulaFault,
    readonly at: number,
  ) {
    super(`${detail.code} at ${at}`);
  }
}

/** Far above any real plan, and low enough that no formula can exhaust the stack or the memory. */
export const FORMULA_LIMITS = { characters: 10_000, depth: 300, termsInAll: 20_000 };
