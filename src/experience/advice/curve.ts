import type { Sex } from '../../basis/member.js';
import type { ExposureMethod } from '../cells.js';
import type { Observations, RateOf } from '../fit/bands.js';

/** A yearly probability for each sex and whole age, or year of service. A study without sexes gives none. */
export type Curve = (sex: Sex | undefined, at: number) => number;

export function ratesOf(curve: Curve, { by }: Observations): RateOf {
  return (cell) => curve(cell.sex, cell[by] as number);
}

/** The sexes that have any exposure, or one blank for a study without sexes. */
export function sexesOf({ cells }: Observations): (Sex | undefined)[] {
  const sexes = (['F', 'M'] as const).filter((sex) => cells.some((cell) => cell.sex === sex && cell.exposure > 0));
  return sexes.length > 0 ? sexes : [undefined];
}

export function ofSex<Observed extends Observations>(observed: Observed, sex: Sex | undefined): Observed {
  return sex ? { ...observed, cells: observed.cells.filter((cell) => cell.sex === sex) } : observed;
}

/** The yearly probability that brings so many exits for each year of exposure. */
export function probabilityOf(rate: number, method: ExposureMethod): number {
  return method === 'central' ? -Math.expm1(-rate) : Math.min(1, rate);
}

/** The years over which a graduation's distance from the table beyond it dies away. */
const FADE = 10;

/**
 * A graduation within its ages, and a table beyond them. The table is scaled to meet the graduation at each end, so
 * that there is no jump, and comes back to its own rates over ten years. Its closing rate of 1 stays.
 */
export function joinedTo(
  table: (at: number) => number,
  graduated: (at: number) => number,
  [first, last]: [number, number],
): (at: number) => number {
  return (at) => {
    const edge = Math.min(Math.max(at, first), last);
    if (at === edge) return graduated(at);
    if (table(at) === 1 || table(edge) === 0) return table(at);
    const weight = Math.max(0, 1 - Math.abs(at - edge) / FADE);
    return Math.min(1, table(at) * (graduated(edge) / table(edge)) ** weight);
  };
}
