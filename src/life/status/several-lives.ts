import { check } from '../check.js';
import type { Status } from './status.js';

/**
 * The status that fails at the first failure among independent ones.
 *
 * @example joint(life(men, 65), life(women, 62))
 */
export function joint(...statuses: Status[]): Status {
  checkStatuses(statuses);
  const horizon = Math.min(...statuses.map((status) => status.horizon));
  return {
    survival: (time) => (time > horizon ? 0 : statuses.reduce((all, status) => all * status.survival(time), 1)),
    density: (time) => (time > horizon ? 0 : densityOfAny(statuses, time, (other) => other.survival(time))),
    horizon,
    corners: cornersOfAll(statuses),
  };
}

/**
 * The status that fails at the last failure among independent ones.
 *
 * @example lastSurvivor(life(men, 65), life(women, 62))
 */
export function lastSurvivor(...statuses: Status[]): Status {
  checkStatuses(statuses);
  return {
    // Unlike 1 − ∏(1 − p), this keeps its digits when every p is tiny.
    survival: (time) => statuses.reduce((any, status) => any + (1 - any) * status.survival(time), 0),
    density: (time) => densityOfAny(statuses, time, (other) => 1 - other.survival(time)),
    horizon: Math.max(...statuses.map((status) => status.horizon)),
    corners: cornersOfAll(statuses),
  };
}

/** The density of one of them failing while each of the others is in the state whose chance is given. */
function densityOfAny(statuses: Status[], time: number, chanceOf: (other: Status) => number): number {
  const chances = statuses.map(chanceOf);
  return statuses.reduce((sum, status, index) => {
    const others = chances.reduce((all, chance, other) => (other === index ? all : all * chance), 1);
    return others === 0 ? sum : sum + others * status.density(time);
  }, 0);
}

function cornersOfAll(statuses: Status[]): Status['corners'] {
  return (from, to) => statuses.flatMap((status) => status.corners(from, to));
}

function checkStatuses(statuses: Status[]): void {
  check(statuses.length > 0, 'lives', 'some', 0);
  for (const status of statuses) check(typeof status?.survival === 'function', 'lives', 'lives', status);
}
