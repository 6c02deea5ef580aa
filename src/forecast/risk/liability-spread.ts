import type { Basis } from '../../basis/basis.js';
import type { MemberBatch } from '../../basis/member.js';
import { Valuer } from '../../fund/valuer.js';
import { sum } from '../../sum.js';
import { MemberFates } from './member-fates.js';
import { normal, uniform, type Random } from './random.js';
import { Sample, type Sampled } from './sample.js';
import { cumulantsOf, percentilesOf, type Cumulants } from './statistics.js';

export const POINTS = [5, 50, 95, 99.5] as const;

/** How the present value of today's members' benefits varies with their own exits, families and deaths. */
export interface LiabilitySpread {
  /**
   * `simulation`: every life is drawn in every trial. `moments`: the largest are, and the others are added by their
   * cumulants. `sample`: those cumulants are scaled up from a sample of the rows.
   */
  method: 'simulation' | 'moments' | 'sample';
  lives: number;
  /** Those drawn in every trial. */
  simulatedLives: number;
  /** The roster rows whose lives were drawn at all. */
  rowsDrawn: number;
  /** The valuation's, which `mean` is but for the chance of the draws. */
  pvfb: number;
  mean: number;
  standardDeviation: number;
  /** At each of `POINTS`. */
  points: number[];
}

/** These bound the work, whatever the size of the fund. */
export const LIMITS = {
  rows: 1500,
  simulatedLives: 500,
  /** Shared among the simulated lives, and among the other rows. */
  simulatedDraws: 5_000_000,
  otherDraws: 1_000_000,
  trials: 200_000,
};

/** Takes a roster batch by batch. The result does not depend on where the batches are cut. */
export class LiabilitySpreader {
  private readonly valuer: Valuer;
  private readonly sample: Sample;

  constructor(
    basis: Basis,
    private readonly seed: number,
    private readonly limits = LIMITS,
  ) {
    this.valuer = new Valuer({ ...basis, methods: [] }, { cashFlows: false });
    this.sample = new Sample(limits.rows, uniform(seed, 'sample'));
  }

  add(batch: MemberBatch): void {
    const { columns } = this.valuer.layout;
    const [{ figures }, pvfb] = [this.valuer.value(batch), columns.indexOf('pvfb')];
    for (let row = 0; row < batch.length; row++) this.sample.add(batch, row, figures[row * columns.length + pvfb]);
  }

  finish(): LiabilitySpread {
    const { limits, sample } = this;
    const [fates, random] = [new MemberFates(this.valuer.layout.method), uniform(this.seed, 'lives')];
    const rows = divided(sample.drawn(), limits.simulatedLives);
    const [simulatedLives, others] = [sum(rows, (row) => row.simulated), rows.filter((row) => row.others > 0)];
    const each = (draws: number, among: number): number => Math.min(limits.trials, Math.ceil(draws / among));
    const totals = new Float64Array(each(limits.simulatedDraws, simulatedLives));
    const draws = new Float64Array(each(limits.otherDraws, others.length));
    const mean = others.length > 0 ? sample.pvfb - sum(rows, ({ simulated, pvfb }) => simulated * pvfb) : 0;
    const rest: Cumulants = { mean, variance: 0, third: 0 };

    for (const row of rows) {
      const life = fates.lifeOf(row.member);
      for (let copy = 0; copy < row.simulated; copy++)
        for (let trial = 0; trial < totals.length; trial++) totals[trial] += life(random);
      if (row.others === 0) continue;
      for (let trial = 0; trial < draws.length; trial++) draws[trial] = life(random);
      const { variance, third } = cumulantsOf(draws);
      rest.variance += row.others * variance;
      rest.third += row.others * third;
    }

    const [simulated, ofRest] = [cumulantsOf(totals), translatedGamma(rest, normal(random))];
    const trials = new Float64Array(totals.length * Math.floor(limits.trials / totals.length));
    for (let trial = 0; trial < trials.length; trial++) trials[trial] = totals[trial % totals.length] + ofRest();
    return {
      method: rows.some(({ weight }) => weight > 1) ? 'sample' : others.length > 0 ? 'moments' : 'simulation',
      lives: sample.lives,
      simulatedLives,
      rowsDrawn: rows.length,
      pvfb: sample.pvfb,
      mean: simulated.mean + rest.mean,
      standardDeviation: Math.sqrt(simulated.variance + rest.variance),
      points: percentilesOf(trials, POINTS),
    };
  }
}

/** How many of the lives that each row stands for are simulated: the largest, which may be far from normal. */
function divided(rows: Sampled[], room: number): (Sampled & { simulated: number; others: number })[] {
  return rows.map((row) => {
    const { count } = row.member;
    const simulated = row.weight === 1 ? Math.min(room, Math.floor(count)) : 0;
    room -= simulated;
    return { ...row, simulated, others: row.weight * count - simulated };
  });
}

/** Draws with these cumulants, by the Wilson–Hilferty cube of a normal. It is the normal itself if there is no skew. */
function translatedGamma({ mean, variance, third }: Cumulants, next: Random): Random {
  if (variance === 0) return () => mean;
  const deviation = Math.sqrt(variance);
  const sixth = third / (6 * variance * deviation);
  return () => {
    const z = next() - sixth;
    return Math.max(0, mean + deviation * (z + sixth * z * z + (sixth * sixth * z * z * z) / 3));
  };
}
