import { check, checkChoice } from '../check.js';
import { densityAtForce, law } from '../mortality/law-status.js';
import {
  futureUnderForce,
  notNegative,
  readSuppliedOptions,
  type FunctionOfAge,
  type SuppliedLawOptions,
} from '../mortality/supplied-laws.js';
import type { SurvivalModel } from '../status/status.js';

/**
 * A multiple-decrement model from each cause's force, as a function of attained age.
 *
 * @example competingForces({ death: (age) => 1 / (100 - age), lapse: (age) => 2 / (100 - age) }, { limitAge: 100 })
 */
export function competingForces(
  forces: Record<string, FunctionOfAge>,
  options: SuppliedLawOptions = {},
): SurvivalModel {
  const { limitAge, breaks } = readSuppliedOptions(options);
  const known = Object.keys(forces);
  check(known.length > 0, 'forces', 'some', 0);
  const forceOf = (causes: readonly string[]): FunctionOfAge => {
    for (const cause of causes) checkChoice('causes', cause, known);
    const parts = causes.map((cause) => notNegative(`force of ${cause}`, forces[cause]));
    return (age) => parts.reduce((sum, part) => sum + part(age), 0);
  };
  return law('the forces given', limitAge, (age) => {
    const future = futureUnderForce(forceOf(known), age, breaks);
    return {
      ...future,
      densityBy(causes) {
        const force = forceOf(causes);
        return densityAtForce(future.survival, (time) => force(age + time));
      },
    };
  });
}
