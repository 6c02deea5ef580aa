import { check, checkSpan } from '../check.js';
import type { Status, SurvivalModel } from '../status/status.js';
import { nobodyAlive } from './table-status.js';

export interface LawOptions {
  /** ω: nobody reaches this age. Infinity unless given. */
  limitAge?: number;
}

/** A life's future before the limiting age, in years from now. */
export type Future = Pick<Status, 'survival' | 'density'> & Partial<Pick<Status, 'corners' | 'densityBy'>>;

/** A model from formulas that hold below the limiting age, and are never asked about any age beyond it. */
export function law(name: string, limitAge: number, futureAt: (age: number) => Future): SurvivalModel {
  checkSpan('limitAge', limitAge);
  check(limitAge > 0, 'limitAge', 'positive', limitAge);
  return {
    name,
    statusAt(age) {
      if (age >= limitAge) throw nobodyAlive(name, age);
      const { survival, density, densityBy, corners } = futureAt(age);
      const horizon = limitAge - age;
      // The margin takes in a time that misses the horizon by a rounding error.
      const end = horizon - Math.min(limitAge * Number.EPSILON, 1e-12);
      const bounded = (formula: (time: number) => number) => (time: number) => (time < end ? formula(time) : 0);
      return {
        survival: bounded(survival),
        density: bounded(density),
        densityBy: densityBy && ((causes) => bounded(densityBy(causes))),
        horizon,
        corners: (from, to) => [...(corners?.(from, to) ?? []), ...(from < horizon && horizon < to ? [horizon] : [])],
      };
    },
  };
}

/** The density at a force. Once survival has underflowed to 0, the force may have overflowed. */
export function densityAtForce(survival: Future['survival'], force: (time: number) => number): Future['density'] {
  return (time) => {
    const alive = survival(time);
    return alive === 0 ? 0 : alive * force(time);
  };
}
