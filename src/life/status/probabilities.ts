import { integrate, sumOverPieces } from '../calculus/integrate.js';
import { sumOverYears } from '../calculus/sum-over-years.js';
import { check, checkNotNegative, checkOptions, checkSpan, refusal } from '../check.js';
import type { Status } from './status.js';

export interface CauseOptions {
  /** Counts only failure by these causes of a multiple-decrement model. */
  causes?: readonly string[];
}

/**
 * ₜpₓ, the chance that a status is intact after some years.
 *
 * @example survival(life(deMoivre({ limitAge: 100 }), 60), 10) // 0.75
 */
export function survival(status: Status, years: number): number {
  checkNotNegative('years', years);
  return status.survival(years);
}

/**
 * ᵤ|ₜqₓ, the chance that a status fails within some years, which may be Infinity, counted from the end of `defer`.
 *
 * @example failure(life(deMoivre({ limitAge: 100 }), 60), 4, { defer: 10 }) // 0.1
 */
export function failure(status: Status, years: number, options: CauseOptions & { defer?: number } = {}): number {
  checkOptions(options, ['defer', 'causes']);
  const { defer = 0, causes } = options;
  checkSpan('years', years);
  checkNotNegative('defer', defer);
  const between = failureBetween(status, causes);
  return sumOverYears({
    years: Math.min(years, status.horizon - defer),
    value: (year) => between(defer + year, defer + Math.min(year + 1, years)),
    chance: (year) => status.survival(defer + year),
    size: () => 1,
  });
}

/**
 * The density of the time of failure or, with `causes`, the joint density of time and cause.
 *
 * @example density(life(deMoivre({ limitAge: 100 }), 60), 10) // 0.025
 */
export function density(status: Status, time: number, options: CauseOptions = {}): number {
  checkOptions(options, ['causes']);
  checkNotNegative('time', time);
  return options.causes ? densityByCause(status, options.causes)(time) : status.density(time);
}

/**
 * μ, the force of failure at a time. At a birthday on a table it is the force just after.
 *
 * @example force(life(deMoivre({ limitAge: 100 }), 60), 20) // 0.05
 */
export function force(status: Status, time: number, options: CauseOptions = {}): number {
  const intact = survival(status, time);
  if (intact === 0) throw refusal('noForce', { time }, 'time');
  return density(status, time, options) / intact;
}

/**
 * The chance that a failure at a given time is by one of some causes.
 *
 * @example causeGivenTime(life(competingForces({ death: () => 0.01, lapse: () => 0.03 }), 40), 5, ['death']) // 0.25
 */
export function causeGivenTime(status: Status, time: number, causes: readonly string[]): number {
  const byAny = density(status, time);
  if (byAny === 0) throw refusal('cannotFail', { time }, 'time');
  return densityByCause(status, causes)(time) / byAny;
}

/** The chance of failure between two times at most a year apart. */
export function failureBetween(status: Status, causes?: readonly string[]): (from: number, to: number) => number {
  if (!causes) return (from, to) => Math.max(0, status.survival(from) - status.survival(to));
  const expected = expectedOnExit(status, causes);
  return (from, to) => sumOverPieces(from, to, status.corners(from, to), (start, end) => expected(() => 1, start, end));
}

/** The expected payment on exit by some causes, between two times that have no corner between them. */
export function expectedOnExit(
  status: Status,
  causes: readonly string[],
): (paid: (time: number) => number, from: number, to: number) => number {
  const byCause = densityByCause(status, causes);
  const margin = 1e-8;
  const late = status.horizon - margin;
  return (paid, from, to) => {
    const forceExplodes = from < late && late < to && margin * status.density(late) > 1e-4 * status.survival(late);
    if (!forceExplodes) return integrate((time) => paid(time) * byCause(time), from, to);
    // The density may be infinite at the limiting age. All who are left do leave, so only a difference is integrated.
    const atEnd = (paid(late) * byCause(late)) / status.density(late);
    const all = atEnd * status.survival(from);
    return all + integrate((time) => paid(time) * byCause(time) - atEnd * status.density(time), from, to, 1e-13 * all);
  };
}

function densityByCause(status: Status, causes: readonly string[]): (time: number) => number {
  check(Array.isArray(causes) && causes.length > 0, 'causes', 'names', causes);
  if (!status.densityBy) throw refusal('noCauses', {}, 'causes');
  return status.densityBy([...new Set(causes)]);
}
