import { discountFactor } from '../basis/time.js';
import type { Annuity } from '../model/annuities.js';
import type { Leg, Pension } from '../pensions/legs.js';
import type { Prices } from '../pensions/prices.js';
import { sum } from '../sum.js';
import type { Lookup, Node } from '../worksheet/graph.js';
import type { Clock, Paid } from './clock.js';

/** Of one roster unit of one of a pension's amounts, the value at time 0 of what is owed from a whole time on. */
export interface Owed {
  /** If the holder is alive then. */
  alive: Node;
  /** Because the holder has died by then. */
  onDeath: Node;
}

/** What one roster unit of each of a pension's amounts pays in the period. */
export function paidInPeriod(prices: Prices, clock: Clock, annuity: Annuity): Record<keyof Paid, Node>[] {
  const ofLeg = (pension: Pension, leg: Leg): number[] => {
    const sums = [0, 0, 0];
    for (const { t, time, amount } of prices.paymentsBefore(pension, leg, clock.reach, clock.share(clock.reach - 1))) {
      const { paid, timed, value } = clock.payment(time);
      [paid, timed, value].forEach((each, at) => (sums[at] += clock.share(t) * amount * each));
    }
    return sums;
  };
  return byPart(annuity, 3, ofLeg).map(([paid, timed, value]) => ({ paid, timed, value }));
}

/** For each amount of a pension that has been awarded by time 0. */
export function owedFrom(prices: Prices, end: number, annuity: Annuity): Owed[] {
  const { holder, legs } = annuity.pension;
  const holderAmongDead = legs.map(({ dead }) => dead.findIndex((person) => person === holder));
  const ofLeg = (pension: Pension, leg: Leg, index: number): number[] => {
    const earlier = sum(
      prices.paymentsBefore(pension, leg, end),
      ({ time, amount }) => amount * discountFactor(prices.basis, time),
    );
    const dead = onDeath(prices, end, pension, leg, holderAmongDead[index]);
    return [prices.presentValue(pension, leg) - earlier - dead, dead];
  };
  return byPart(annuity, 2, ofLeg).map(([alive, dead]) => ({ alive, onDeath: dead }));
}

/** The chance that a pension's holder lives from time 0 to `end`. */
export function holderLives(prices: Prices, end: number, { lookup, lentPension }: Annuity): Node {
  const compute = (key: ArrayLike<number>): number[] => [prices.lifetimes.survival(lentPension(key).holder, 0, end)];
  return { kind: 'looked-up', source: {}, lookup: { ...lookup, width: 1, compute }, index: 0 };
}

/** Adds up `width` numbers over the legs of each part. The results are kept by the annuity's own key. */
function byPart(
  { lookup: own, lentPension }: Annuity,
  width: number,
  ofLeg: (pension: Pension, leg: Leg, index: number) => number[],
): Node[][] {
  const compute = (key: ArrayLike<number>): number[] => {
    const [pension, sums] = [lentPension(key), new Array<number>(width * own.width).fill(0)];
    pension.legs.forEach((leg, index) =>
      ofLeg(pension, leg, index).forEach((value, at) => (sums[width * leg.part + at] += value)),
    );
    return sums;
  };
  const lookup: Lookup = { ...own, width: width * own.width, compute };
  return Array.from({ length: own.width }, (_, part) =>
    Array.from({ length: width }, (_, at): Node => ({
      kind: 'looked-up',
      source: {},
      lookup,
      index: width * part + at,
    })),
  );
}

/** A leg waits for the holder's death either before the pension starts or after, or not at all. */
function onDeath(prices: Prices, end: number, pension: Pension, leg: Leg, holderAmongDead: number): number {
  const { awarded, start, holder } = pension;
  const dies = (from: number, to: number): number => (from < to ? 1 - prices.lifetimes.survival(holder, from, to) : 0);
  const later = (chance: number, dead: Leg['dead']): number =>
    chance && chance * prices.presentValue(pension, { ...leg, dead, from: Math.max(end, leg.from) });
  if (leg.holder === 'dead') {
    const early = dies(awarded, Math.min(end, start));
    return later(early && early / dies(awarded, start), leg.dead);
  }
  return holderAmongDead < 0 ? 0 : later(dies(start, end), leg.dead.toSpliced(holderAmongDead, 1));
}
