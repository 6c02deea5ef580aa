import { checkNotNegative, checkOptions, checkSpan } from '../check.js';

/** Anything that is intact now and fails at a random time: one life, several lives, a member in service. */
export interface Status {
  /** The chance that it is intact at a time. */
  survival(time: number): number;
  /** The density of the time of failure. */
  density(time: number): number;
  /** The density of failure by any of some causes, where the model tells causes apart. */
  densityBy?(causes: readonly string[]): (time: number) => number;
  /** The time after which it has surely failed, or Infinity. */
  readonly horizon: number;
  /** The times strictly between two others at which survival may have a corner or a jump. */
  corners(from: number, to: number): number[];
}

/** A table or a law, which gives the future of a life of any age that it covers. */
export interface SurvivalModel {
  readonly name: string;
  /** Called by `life`, which checks the arguments first. */
  statusAt(age: number, sinceSelection: number): Status;
}

export interface LifeOptions {
  /** On a select table, the years since selection: 0 unless given, and Infinity for the ultimate rates. */
  sinceSelection?: number;
}

/**
 * One life of an exact age, which may be fractional.
 *
 * @example life(gompertz({ b: 0.0001, c: 1.086 }), 40.5)
 */
export function life(model: SurvivalModel, age: number, options: LifeOptions = {}): Status {
  checkOptions(options, ['sinceSelection']);
  const { sinceSelection = 0 } = options;
  checkNotNegative('age', age);
  checkSpan('sinceSelection', sinceSelection);
  return model.statusAt(snap(age), sinceSelection);
}

/** Sums such as 107.9 + 2.1 miss a whole number by a rounding error, which matters where survival jumps there. */
export function snap(years: number): number {
  const whole = Math.round(years);
  return Math.abs(years - whole) < 1e-12 ? whole : years;
}

/** The times strictly between two others at which a life of this age has a birthday. */
export function birthdays(age: number, from: number, to: number): number[] {
  const times = [];
  for (let next = Math.floor(snap(age + from)) + 1; next < snap(age + to); next++) times.push(next - age);
  return times;
}
