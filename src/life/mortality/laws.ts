import { check, checkFinite, checkNotNegative, checkOptions } from '../check.js';
import type { SurvivalModel } from '../status/status.js';
import { densityAtForce, law, type LawOptions } from './law-status.js';

/**
 * De Moivre's law: deaths fall evenly until the limiting age. With `power` α, the force is α / (ω − x).
 *
 * @example deMoivre({ limitAge: 100 })
 */
export function deMoivre(options: { limitAge: number; power?: number }): SurvivalModel {
  checkOptions(options, ['limitAge', 'power']);
  const { limitAge, power = 1 } = options;
  checkFinite('limitAge', limitAge);
  check(Number.isFinite(power) && power > 0, 'power', 'positive', power);
  return law("De Moivre's law", limitAge, (age) => {
    const left = limitAge - age;
    const survival = (time: number): number => ((left - time) / left) ** power;
    return { survival, density: densityAtForce(survival, (time) => power / (left - time)) };
  });
}

/**
 * The same force of mortality at every age.
 *
 * @example constantForce({ force: 0.02 })
 */
export function constantForce(options: { force: number } & LawOptions): SurvivalModel {
  checkOptions(options, ['force', 'limitAge']);
  checkNotNegative('force', options.force);
  return exponentialLaw('a constant force', { a: options.force, b: 0, c: 1, limitAge: options.limitAge });
}

/**
 * Gompertz's law: the force at age x is b·cˣ.
 *
 * @example gompertz({ b: 0.0001, c: 1.086 })
 */
export function gompertz(options: { b: number; c: number } & LawOptions): SurvivalModel {
  checkOptions(options, ['b', 'c', 'limitAge']);
  return exponentialLaw("Gompertz's law", { ...options, a: 0 });
}

/**
 * The Gompertz–Makeham law: the force at age x is a + b·cˣ.
 *
 * @example makeham({ a: 0.0007, b: 0.00005, c: 10 ** 0.04 })
 */
export function makeham(options: MakehamOptions): SurvivalModel {
  checkOptions(options, ['a', 'b', 'c', 'limitAge']);
  return exponentialLaw("Makeham's law", options);
}

export interface MakehamOptions extends LawOptions {
  a: number;
  b: number;
  c: number;
}

function exponentialLaw(name: string, { a, b, c, limitAge = Infinity }: MakehamOptions): SurvivalModel {
  checkNotNegative('b', b);
  check(Number.isFinite(a) && a >= -b, 'a', 'makeham', a);
  check(Number.isFinite(c) && c >= 1, 'c', 'atLeast', c, 1);
  const growth = b === 0 ? 0 : Math.log(c);
  return law(name, limitAge, (age) => {
    const ageing = b * Math.exp(growth * age);
    check(Number.isFinite(ageing), 'age', 'force', age, name);
    const survival = (time: number): number =>
      Math.exp(-a * time - ageing * (growth === 0 ? time : Math.expm1(growth * time) / growth));
    return { survival, density: densityAtForce(survival, (time) => a + ageing * Math.exp(growth * time)) };
  });
}
