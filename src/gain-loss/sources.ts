import type { Cause, MemberMethod } from '../basis/basis.js';

/** What is reconciled: a method's accrued liability, or the provision under the plan's own contributions. */
export type Measure = MemberMethod | 'reserve';

export const EXPERIENCE = [
  'salary',
  'accounts',
  'pension_increases',
  'recalculation',
  'retirement',
  'withdrawal',
  'disability',
  'death',
  'inactive_mortality',
  'new_entrants',
  'data_changes',
  'part_year',
  'after_amendment',
] as const satisfies (Cause | string)[];

/** In the order in which they are applied to the closing roster. */
export const BASIS_CHANGES = [
  'demographic_assumptions',
  'financial_assumptions',
  'plan_changes',
  'method_changes',
] as const;

/** `unexplained` is no source: it is what the sources leave. */
export const LOSSES = [...EXPERIENCE, ...BASIS_CHANGES, 'unexplained'] as const;
export type Source = (typeof LOSSES)[number];

/** The interest that the accounts credit on `benefits` up to the period's end; the lump sums among them, and theirs. */
export const OF_BENEFITS = ['benefitInterest', 'lumpSums', 'lumpSumInterest'] as const;

export const STEPS = [
  'opening',
  'normalCost',
  'terminalCost',
  'interest',
  'curveInterest',
  'benefits',
  ...OF_BENEFITS,
  'closing',
] as const;

/**
 * closing = opening + normalCost + interest − benefits + Σ losses. A gain is a negative loss.
 * `normalCost` is valued at the opening date, and `terminalCost` is a part of it. `interest` includes that on the normal
 * cost. Under a curve it is at the rates of the curve's first terms, and `curveInterest` is what the period's `rate` adds
 * to that: the accounts move it from `financial_assumptions` to interest.
 */
export type Movement = Record<(typeof STEPS)[number], number> & { losses: Record<Source, number> };

export const FIGURES = [...STEPS, ...LOSSES] as const;

/** A movement as a list, in the order of `FIGURES`. One is made for each member, and an object would box each number. */
export type Amounts = number[];

/** Where each figure is in it. */
export const AT = Object.fromEntries(FIGURES.map((name, at) => [name, at])) as Record<(typeof FIGURES)[number], number>;

// It starts with fractions, or V8 would make a list of whole numbers, and convert every copy.
const ZEROS: Amounts = FIGURES.map(() => 0.5).fill(0);

export function noAmounts(): Amounts {
  return ZEROS.slice();
}

export function movementFrom(amounts: ArrayLike<number>): Movement {
  const named = (names: typeof STEPS | typeof LOSSES): object =>
    Object.fromEntries(names.map((name) => [name, amounts[AT[name]]]));
  return { ...named(STEPS), losses: named(LOSSES) } as Movement;
}

/** The closing liability had the period gone as assumed. */
export function expectedClosing({
  opening,
  normalCost,
  interest,
  benefits,
}: Pick<Movement, 'opening' | 'normalCost' | 'interest' | 'benefits'>): number {
  return opening + normalCost + interest - benefits;
}

/** Sets `unexplained` to what the sources leave of the closing figure. */
export function withRemainder(amounts: Amounts): Amounts {
  const expected = expectedClosing({
    opening: amounts[AT.opening],
    normalCost: amounts[AT.normalCost],
    interest: amounts[AT.interest],
    benefits: amounts[AT.benefits],
  });
  let left = amounts[AT.closing] - expected;
  for (let at = STEPS.length; at < AT.unexplained; at++) left -= amounts[at];
  amounts[AT.unexplained] = left;
  return amounts;
}

/** With other figures at its ends. Any gap to its own is `unexplained`. */
export function withEnds(movement: Movement, opening = movement.opening, closing = movement.closing): Movement {
  const figures = { ...movement, ...movement.losses, opening, closing };
  return movementFrom(withRemainder(FIGURES.map((name) => figures[name])));
}
