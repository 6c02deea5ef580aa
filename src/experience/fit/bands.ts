import type { Sex } from '../../basis/member.js';
import { sum } from '../../sum.js';
import { perExposure, type Cell, type Experience, type ExposureMethod } from '../cells.js';

/** The yearly probability that a table, or a piece of advice, gives the lives of a cell. */
export type RateOf = (cell: Cell) => number;

/** What the tests need of an experience. */
export type Observations = Pick<Experience, 'cells' | 'method' | 'by'>;

/** What happened, and what a table expects, at one or more neighbouring ages or years of service. */
export interface Band {
  /** Left out where the study has none, or the band holds both. */
  sex?: Sex;
  from: number;
  to: number;
  actual: number;
  exposure: number;
  expected: number;
  /** Of `actual`, if the table is true. */
  variance: number;
}

/** A band's exits are near enough to normal from here on. */
export const LEAST_EXPECTED = 5;

/** A table's rate of 1 allows no survivor. Without a floor, one survivor would make every statistic infinite. */
const LEAST_STAYING = 0.01;

/** The variance of the exits that a year of exposure brings, where it is expected to bring `rate`. */
export function variancePerExposure(rate: number, method: ExposureMethod): number {
  return method === 'central' ? rate : rate * Math.max(LEAST_STAYING, 1 - rate);
}

/** A band for each sex and age, or year of service, in that order. */
export function bandsOf({ cells, method, by }: Observations, rateOf: RateOf): Band[] {
  const bands = new Map<number, Band>();
  for (const cell of cells) {
    const { sex, actual, exposure } = cell;
    if (exposure === 0 && actual === 0) continue;
    const at = cell[by] as number;
    const key = at + (sex === 'M' ? 2000 : sex === 'F' ? 1000 : 0);
    let band = bands.get(key);
    if (!band) bands.set(key, (band = { sex, from: at, to: at, actual: 0, exposure: 0, expected: 0, variance: 0 }));
    const rate = perExposure(rateOf(cell), method);
    band.actual += actual;
    band.exposure += exposure;
    band.expected += exposure * rate;
    band.variance += exposure * variancePerExposure(rate, method);
  }
  return [...bands].sort(([one], [other]) => one - other).map(([, band]) => band);
}

export function joined(bands: Band[]): Band {
  return {
    sex: bands.every(({ sex }) => sex === bands[0].sex) ? bands[0]?.sex : undefined,
    from: Math.min(...bands.map(({ from }) => from)),
    to: Math.max(...bands.map(({ to }) => to)),
    actual: sum(bands, ({ actual }) => actual),
    exposure: sum(bands, ({ exposure }) => exposure),
    expected: sum(bands, ({ expected }) => expected),
    variance: sum(bands, ({ variance }) => variance),
  };
}

/** Joins the bands that share a key, in the order in which each key first comes. */
export function joinedBy(bands: Band[], keyOf: (band: Band) => unknown): Band[] {
  return partsOf(bands, keyOf).map(joined);
}

function partsOf(bands: Band[], keyOf: (band: Band) => unknown): Band[][] {
  const parts = new Map<unknown, Band[]>();
  for (const band of bands) {
    const part = parts.get(keyOf(band));
    if (part) part.push(band);
    else parts.set(keyOf(band), [band]);
  }
  return [...parts.values()];
}

export function sexesTogether(bands: Band[]): Band[] {
  return joinedBy(bands, ({ from }) => from).sort((one, other) => one.from - other.from);
}

// Where most lives leave, it is those who stay that are too few, and the variance shows it.
const isLarge = ({ expected, variance }: Band): boolean => expected >= LEAST_EXPECTED && variance >= LEAST_EXPECTED / 2;

/**
 * Joins neighbours, from the youngest up, until each band expects five exits. The sexes stay apart, so that their errors
 * cannot cancel, unless one has too few for a band. It never looks at the actual exits, which would bias the tests.
 */
export function pooled(bands: Band[]): Band[] {
  const sexes = partsOf(bands, ({ sex }) => sex);
  return (sexes.every((own) => isLarge(joined(own))) ? sexes : [sexesTogether(bands)]).flatMap((own) => {
    const pools: Band[] = [];
    for (const band of own) {
      const last = pools.at(-1);
      if (last && !isLarge(last)) pools[pools.length - 1] = joined([last, band]);
      else pools.push(band);
    }
    if (pools.length > 1 && !isLarge(pools[pools.length - 1])) pools.push(joined(pools.splice(-2)));
    return pools;
  });
}
