import { Matrix, solve } from 'ml-matrix';
import { sum } from '../../sum.js';
import type { ExposureMethod } from '../cells.js';
import { deviance } from '../fit/statistics.js';
import type { Crude } from './whittaker.js';

/** The force of exit over the year of age x is a + b·cˣ. Gompertz's law has a = 0. */
export interface Law {
  a: number;
  b: number;
  c: number;
  parameters: 2 | 3;
  deviance: number;
}

const MOST_STEPS = 200;
const MOST_HALVINGS = 40;

/** Where everyone leaves, or nobody does, the likelihood has no peak, and would drive the law to overflow. */
const isAllowed = ([level, slope, constant = 0]: number[]): boolean =>
  Math.abs(level) < 50 && Math.abs(slope) < 2 && constant >= 0;

/** Fits Gompertz's law by maximum likelihood, and Makeham's, whose constant may not be negative. */
export function fitLaws(crude: Crude, firstAge: number, method: ExposureMethod): { gompertz: Law; makeham: Law } {
  const { actual, exposure } = crude;
  // Ages count from the mean age at exit, which keeps the level and the slope apart.
  const centre = sum(actual.map((exits, at) => exits * at)) / sum(actual);
  const mean = sum(actual) / sum(exposure);

  /** The parameters are ln b, ln c and, for Makeham, a as a share of the mean rate. */
  const model = ([level, slope, constant = 0]: number[]): { actual: number; expected: number; gradient: number[] }[] =>
    exposure.map((years, at) => {
      const rising = Math.exp(level + slope * (at - centre));
      const force = constant * mean + rising;
      const [rate, change] = method === 'central' ? [force, 1] : [-Math.expm1(-force), Math.exp(-force)];
      const gradient = [rising, rising * (at - centre), mean].map((each) => years * change * each);
      return { actual: actual[at], expected: years * rate, gradient };
    });

  /** Fisher's scoring. A step is halved until it is allowed and does better. */
  const fit = (start: number[]): number[] => {
    let best = start;
    for (let step = 0; step < MOST_STEPS; step++) {
      const ages = model(best);
      const seen = ages.filter(({ expected }) => expected > 0);
      const design = seen.map(({ gradient, expected }) => best.map((_, k) => gradient[k] / Math.sqrt(expected)));
      const residuals = seen.map((age) => (age.actual - age.expected) / Math.sqrt(age.expected));
      const move = solve(new Matrix(design), Matrix.columnVector(residuals), true).getColumn(0);
      const score = deviance(ages);
      let next: number[] | undefined;
      for (let halvings = 0; !next && halvings < MOST_HALVINGS; halvings++) {
        const trial = best.map((value, k) => value + move[k] / 2 ** halvings);
        if (isAllowed(trial) && deviance(model(trial)) < score) next = trial;
      }
      if (!next) break;
      best = next;
    }
    return best;
  };

  const law = (found: number[]): Law => ({
    a: (found[2] ?? 0) * mean,
    b: Math.exp(found[0] - found[1] * (firstAge + centre)),
    c: Math.exp(found[1]),
    parameters: found[2] > 0 ? 3 : 2,
    deviance: deviance(model(found)),
  });
  const gompertz = fit([Math.log(mean), 0]);
  return { gompertz: law(gompertz), makeham: law(fit([...gompertz, 0])) };
}

/** The yearly probability at a whole age. */
export function rateByLaw({ a, b, c }: Law, age: number): number {
  return -Math.expm1(-(a + b * c ** age));
}
