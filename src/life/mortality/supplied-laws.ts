import { integrate, sumOverPieces } from '../calculus/integrate.js';
import { MOST_YEARS } from '../calculus/sum-over-years.js';
import { checkNotNegative, checkOptions, refusal } from '../check.js';
import { birthdays, type SurvivalModel } from '../status/status.js';
import { densityAtForce, law, type Future, type LawOptions } from './law-status.js';
import { nobodyAlive } from './table-status.js';

export type FunctionOfAge = (age: number) => number;

export interface SuppliedLawOptions extends LawOptions {
  /** Ages at which the function jumps or has a corner. Whole ages need no mention. */
  breaks?: readonly number[];
}

/**
 * A model from any force of mortality, as a function of attained age.
 *
 * @example fromForce((age) => 2 / (100 - age), { limitAge: 100 })
 */
export function fromForce(force: FunctionOfAge, options: SuppliedLawOptions = {}): SurvivalModel {
  const { limitAge, breaks } = readSuppliedOptions(options);
  return law('the force given', limitAge, (age) => futureUnderForce(notNegative('force', force), age, breaks));
}

/**
 * A model from any density of the age at death, which must integrate to 1 from age 0.
 *
 * @example fromDensity((age) => 0.02 * (10 - age), { limitAge: 10 })
 */
export function fromDensity(density: FunctionOfAge, options: SuppliedLawOptions = {}): SurvivalModel {
  const { limitAge, breaks } = readSuppliedOptions(options);
  const checked = notNegative('density', density);
  const between = (from: number, to: number): number => integrateAcross(checked, from, Math.min(to, limitAge), breaks);
  const tails = tailsByAge(between, limitAge);
  const beyond = (age: number): number => {
    const next = Math.ceil(age);
    return next < tails.length ? tails[next] + between(age, next) : 0;
  };
  const name = 'the density given';
  return law(name, limitAge, (age) => {
    const alive = beyond(age);
    if (alive === 0) throw nobodyAlive(name, age);
    return {
      survival: (time) => beyond(age + time) / alive,
      density: (time) => checked(age + time) / alive,
      corners: cornersAt(age, breaks),
    };
  });
}

/** The chance of reaching each whole age, summed from the oldest so that small chances keep their digits. */
function tailsByAge(between: (from: number, to: number) => number, limitAge: number): number[] {
  const tails = [];
  let total = 0;
  for (let age = 0; age < Math.min(limitAge, MOST_YEARS); age++) {
    tails.push(between(age, age + 1));
    total += tails[age];
    if (limitAge === Infinity && total > 1 - 1e-9 && tails[age] < 1e-290) break;
  }
  if (Math.abs(total - 1) > 1e-6) throw refusal('density', { total }, 'density');
  tails.push(0);
  for (let age = tails.length - 2; age >= 0; age--) tails[age] += tails[age + 1];
  return tails;
}

export function futureUnderForce(force: FunctionOfAge, age: number, breaks: readonly number[]): Future {
  const firstAge = Math.floor(age);
  // The force's integral up to each birthday, kept so that a survival costs less than one year's quadrature.
  const hazards = [0];
  const survival = (time: number): number => {
    const years = Math.floor(age + time) - firstAge;
    const startOf = (year: number): number => Math.max(age, firstAge + year);
    for (let year = hazards.length - 1; year < years; year++) {
      if (Math.exp(-hazards[year]) === 0) return 0;
      hazards.push(hazards[year] + integrateAcross(force, startOf(year), startOf(year + 1), breaks));
    }
    return Math.exp(-hazards[years] - integrateAcross(force, startOf(years), age + time, breaks));
  };
  return { survival, density: densityAtForce(survival, (time) => force(age + time)), corners: cornersAt(age, breaks) };
}

export function readSuppliedOptions(options: SuppliedLawOptions): Required<SuppliedLawOptions> {
  checkOptions(options, ['limitAge', 'breaks']);
  const { limitAge = Infinity, breaks = [] } = options;
  for (const age of breaks) checkNotNegative('breaks', age);
  return { limitAge, breaks };
}

export function notNegative(name: string, supplied: FunctionOfAge): FunctionOfAge {
  return (age) => {
    const value = supplied(age);
    if (value >= 0 && value < Infinity) return value;
    throw refusal('supplied', { name, value, age }, name);
  };
}

function integrateAcross(integrand: FunctionOfAge, from: number, to: number, breaks: readonly number[]): number {
  return sumOverPieces(from, to, breaks, (start, end) => integrate(integrand, start, end));
}

function cornersAt(age: number, breaks: readonly number[]): Future['corners'] {
  const times = breaks.map((at) => at - age);
  return (from, to) => [...birthdays(age, from, to), ...times.filter((time) => from < time && time < to)];
}
