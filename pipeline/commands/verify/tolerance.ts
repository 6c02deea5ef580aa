/** How far a recomputed figure may be from the saved one. */
export interface Tolerance {
  relative: number;
  absolute: number;
  /** A part of the fund's largest figures. A surplus is a small difference of two, and carries their noise. */
  ofFund: number;
  /** Whether a rounded figure may be one away in its last decimal, as when the last bit tips half a cent. */
  lastDecimal: boolean;
}

/** For a run that this same program wrote. It is far below a cent of any figure. */
export function sameProgram(fundSize: number): Tolerance {
  return { relative: 1e-13, absolute: 1e-13, ofFund: 1e-13 * fundSize, lastDecimal: false };
}

/** Another Node may round a power differently, and another Lastro may add in another order. */
export function otherProgram(fundSize: number): Tolerance {
  return { relative: 1e-9, absolute: 1e-6, ofFund: 1e-12 * fundSize, lastDecimal: true };
}

/** Rates, ratios and durations are below this, and are held to their own size however large the fund is. */
const SMALLEST_AMOUNT = 100;

/** The most that may be taken for noise alone, as is the surplus of a fund that is exactly in balance. */
const NOTHING = 1e-4;

/** @param decimals Those that both figures were rounded to, if they were. */
export function differs(saved: number, again: number, tolerance: Tolerance, decimals?: number): boolean {
  const { relative, absolute, ofFund, lastDecimal } = tolerance;
  const size = Math.abs(again);
  const isNothing = Math.max(size, Math.abs(saved)) < Math.min(ofFund, NOTHING);
  const noise = Math.max(relative * size, absolute, size >= SMALLEST_AMOUNT ? ofFund : 0);
  const rounding = lastDecimal && decimals !== undefined ? 10 ** -decimals : 0;
  return !((lastDecimal && isNothing) || Math.abs(saved - again) <= noise + rounding);
}

const AMOUNT = /(\d[\d.,]*[.,]\d\d)(?![\d%])/;

/** Whether two sentences differ in more than the rounding of the amounts that they quote, such as the surplus. */
export function sentenceDiffers(saved: string, again: string, tolerance: Tolerance): boolean {
  const [parts, ownParts] = [saved, again].map((text) => text.split(AMOUNT));
  const amount = (text: string): number => Number(text.replace(/\D/g, '')) / 100;
  return (
    parts.length !== ownParts.length ||
    parts.some((part, index) =>
      index % 2 ? differs(amount(part), amount(ownParts[index]), tolerance, 2) : part !== ownParts[index],
    )
  );
}
