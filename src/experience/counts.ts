import type { ExposureMethod } from './cells.js';

/** What became of the lives of one age. Each figure may be a number of lives or a sum of amounts. */
export interface Counts {
  /** At the start of the part of the year that is observed. */
  lives: number;
  entrants: number;
  /** By the cause under study, and by all others. */
  exits: number;
  otherExits: number;
  /** By the cause under study, in this year of age but before the study. */
  earlierExits: number;
}

/**
 * The Society of Actuaries' exposure for grouped lives, who come and go half way through the time observed.
 * @param start The part of the year of age that is observed runs from `start` to `end`: from 0 to 1 if it is whole.
 */
export function groupedExposure(counts: Counts, start: number, end: number, method: ExposureMethod): number {
  const { lives, entrants, exits, otherExits, earlierExits } = counts;
  const observed = end - start;
  const central = observed * (lives + (entrants - exits - otherExits) / 2);
  if (method === 'central') return central;
  return central + (exits * observed) / 2 + (method === 'annual' ? exits * (1 - end) : earlierExits * observed);
}
