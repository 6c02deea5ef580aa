import { bundledPath, bundledTable, readBundled } from '../../pipeline/io/tables/bundled.js';
import { distributionsReady } from '../../src/experience/fit/distributions.js';

await distributionsReady;

export const published = (id) => readBundled(id, bundledPath(bundledTable(id)));

/** A bundled table's rate by age. */
export function ratesOf(id) {
  const { firstAge, rates } = published(id);
  return (age) => rates[age - firstAge] ?? 1;
}

export const ages = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** A study of deaths by age, from cells that have one `rate` each. */
export const studyOf = (cells, method = 'annual') => ({
  cause: 'death',
  method,
  by: 'age',
  groupBy: [],
  tables: ['table'],
  cells: cells.map(({ rate, ...cell }) => ({ group: [], ...cell, rates: [rate] })),
});

export const firstTable = (cell) => cell.rates[0];

/** Mulberry32: numbers from 0 to 1 that are the same on every run. */
export function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** How many of so many lives leave, by skipping from one leaver to the next. */
export function leavers(random, lives, rate) {
  let count = -1;
  for (let at = 0; at <= lives; count++) at += Math.floor(Math.log1p(-random()) / Math.log1p(-rate)) + 1;
  return count;
}
