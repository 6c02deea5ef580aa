import type { Annuity } from '../model/annuities.js';
import type { Leg, Pension } from '../pensions/legs.js';
import type { Prices } from '../pensions/prices.js';
import type { Evaluation } from '../worksheet/evaluate.js';
import type { Lookup } from '../worksheet/graph.js';

/** What year 0 does to one roster unit of one of a pension's amounts. Values are at time 0. */
export interface PartYear {
  paid: number;
  /** Of those payments. */
  value: number;
  /** Of the later payments that are made because the holder has died in the year. */
  onDeath: number;
}

const WIDTH = 3;

/** Splits pensions at the end of year 0, from their legs. The results are kept by each annuity's own key. */
export class PensionYears {
  private readonly lookups = new Map<Annuity, Lookup>();

  constructor(private readonly prices: Prices) {}

  /** One for each of its parts. */
  of(annuity: Annuity, steps: Evaluation): PartYear[] {
    if (!this.lookups.has(annuity)) this.lookups.set(annuity, this.lookup(annuity));
    const values = steps.lookUp(this.lookups.get(annuity) as Lookup);
    return annuity.factors.map((_, part) => {
      const at = WIDTH * part;
      return { paid: values[at], value: values[at + 1], onDeath: values[at + 2] };
    });
  }

  private lookup({ lookup, pensionOf, pension: { holder, legs } }: Annuity): Lookup {
    const holderAmongDead = legs.map(({ dead }) => dead.findIndex((person) => person === holder));
    const width = WIDTH * lookup.width;
    const compute = (key: ArrayLike<number>): number[] => {
      const [pension, sums] = [pensionOf(key), new Array<number>(width).fill(0)];
      pension.legs.forEach((leg, index) => {
        const values = [...this.prices.firstYear(pension, leg), this.onDeath(pension, leg, holderAmongDead[index])];
        values.forEach((value, at) => (sums[WIDTH * leg.part + at] += value));
      });
      return sums;
    };
    return { ...lookup, width, compute };
  }

  /** A leg waits for the holder's death either before the pension starts or after, or not at all. */
  private onDeath(pension: Pension, leg: Leg, holderAmongDead: number): number {
    const { awarded, start, holder } = pension;
    const dies = (from: number, to: number): number =>
      from < to ? 1 - this.prices.lifetimes.survival(holder, from, to) : 0;
    const later = (chance: number, dead: Leg['dead']): number =>
      chance && chance * this.prices.presentValue(pension, { ...leg, dead, from: Math.max(1, leg.from) });
    if (leg.holder === 'dead') {
      const early = dies(awarded, Math.min(1, start));
      return later(early && early / dies(awarded, start), leg.dead);
    }
    return holderAmongDead < 0 ? 0 : later(dies(start, 1), leg.dead.toSpliced(holderAmongDead, 1));
  }
}
