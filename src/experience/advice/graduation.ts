import type { Sex } from '../../basis/member.js';
import { sum } from '../../sum.js';
import type { Observations } from '../fit/bands.js';
import { ofSex, probabilityOf } from './curve.js';
import { fitLaws, rateByLaw, type Law } from './makeham.js';
import { whittakerHenderson, type Whittaker } from './whittaker.js';

export const GRADUATIONS = ['whittaker', 'makeham'] as const;

export interface Graduation {
  sex?: Sex;
  /** The first and last ages with any exposure. All were fitted. */
  ages: [number, number];
  /** Those between which the exits are enough to trust it: five lie at or beyond each. */
  dense: [number, number];
  whittaker: Whittaker;
  gompertz: Law;
  makeham: Law;
  rate: Record<(typeof GRADUATIONS)[number], (at: number) => number>;
}

/** With fewer exits, or at fewer ages, a curve would follow chance. */
export const LEAST_EXITS = 30;
const LEAST_AGES = 4;
const EXITS_BEYOND = 5;

/** Graduates one sex's rates by number, if its exits are enough. */
export function graduate(observed: Observations, sex: Sex | undefined): Graduation | undefined {
  const { cells, by, method } = ofSex(observed, sex);
  const exposed = cells.filter(({ exposure }) => exposure > 0);
  const places = exposed.map((cell) => cell[by] as number);
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const byAge = (field: 'actual' | 'exposure'): number[] => {
    const sums = Array.from({ length: last - first + 1 }, () => 0);
    exposed.forEach((cell, at) => (sums[places[at] - first] += cell[field]));
    return sums;
  };
  const crude = { actual: byAge('actual'), exposure: byAge('exposure') };
  if (sum(crude.actual) < LEAST_EXITS || crude.actual.filter(Boolean).length < LEAST_AGES) return undefined;

  const thinAges = (exits: number[]): number => {
    let seen = 0;
    return exits.findIndex((each) => (seen += each) >= EXITS_BEYOND);
  };
  const whittaker = whittakerHenderson(crude);
  const laws = fitLaws(crude, first, method);
  return {
    sex,
    ages: [first, last],
    dense: [first + thinAges(crude.actual), last - thinAges(crude.actual.toReversed())],
    whittaker,
    ...laws,
    rate: {
      whittaker: (at) => probabilityOf(whittaker.rates[at - first], method),
      makeham: (at) => rateByLaw(laws.makeham, at),
    },
  };
}
