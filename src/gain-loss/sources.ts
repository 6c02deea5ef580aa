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

const NO_LOSSES = Object.fromEntries(LOSSES.map((source) => [source, 0.5])) as Movement['losses'];
// They start as fractions, or V8 would throw its optimised code away as each source first ceased to be a whole number.
for (const source of LOSSES) NO_LOSSES[source] = 0;

export function noMovement(): Movement {
  return {
    opening: 0,
    normalCost: 0,
    terminalCost: 0,
    interest: 0,
    curveInterest: 0,
    benefits: 0,
    benefitInterest: 0,
    lumpSums: 0,
    lumpSumInterest: 0,
    closing: 0,
    losses: { ...NO_LOSSES },
  };
}

/** A movement's amounts, in the order of its own keys. */
export const FIGURES = [...STEPS, ...LOSSES] as const;

/** Puts them in that order. `for … in` reads an object's values several times as fast as a list of its keys does. */
export function writeFigures(movement: Movement, figures: Float64Array): void {
  const { losses } = movement;
  let at = 0;
  for (const step in movement) if (at < STEPS.length) figures[at++] = movement[step as (typeof STEPS)[number]];
  for (const source in losses) figures[at++] = losses[source as Source];
}

export function movementFrom(figures: ArrayLike<number>): Movement {
  const movement = noMovement();
  STEPS.forEach((step, at) => (movement[step] = figures[at]));
  LOSSES.forEach((source, at) => (movement.losses[source] = figures[STEPS.length + at]));
  return movement;
}

export function addMovement(total: Movement, part: Movement): void {
  for (const step of STEPS) total[step] += part[step];
  for (const source of LOSSES) total.losses[source] += part.losses[source];
}

/** The closing liability had the period gone as assumed. */
export function expectedClosing({
  opening,
  normalCost,
  interest,
  benefits,
}: Omit<Movement, 'closing' | 'losses'>): number {
  return opening + normalCost + interest - benefits;
}

/** Sets `unexplained` to what the sources leave of the closing figure. */
export function withRemainder(movement: Movement): Movement {
  const { losses } = movement;
  losses.unexplained = 0;
  let left = movement.closing - expectedClosing(movement);
  for (const source in losses) left -= losses[source as Source];
  losses.unexplained = left;
  return movement;
}
