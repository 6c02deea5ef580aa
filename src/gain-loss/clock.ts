import type { Basis } from '../basis/basis.js';
import { discountFactor } from '../basis/time.js';

/** Expected payments: their sum in the money of their dates, that sum weighted by time, and their value at time 0. */
export interface Paid {
  paid: number;
  timed: number;
  value: number;
}

/**
 * Fits a valuation's whole years to a period. A part year has that part of the year's exits and payments, each as far
 * through the part as it would have been through the year.
 */
export class Clock {
  /** How many of the valuation's years the period reaches into. */
  readonly reach: number;
  /** What 1 grows to in the period, with interest and inflation. */
  readonly accumulation: number;
  private readonly part: number;

  constructor(
    private readonly basis: Basis,
    readonly years: number,
    readonly inflation: number,
  ) {
    this.reach = Math.ceil(years);
    this.part = years - (this.reach - 1);
    this.accumulation = (1 + inflation) / this.discount(this.reach);
  }

  /** How much of year `t` is in the period. */
  share(t: number): number {
    return t === this.reach - 1 ? this.part : Number(t < this.reach);
  }

  /** The whole times around the period's end, each with its weight in what is expected then. */
  ends(): [time: number, weight: number][] {
    const last: [number, number] = [this.reach, this.part];
    return this.part === 1 ? [last] : [[this.reach - 1, 1 - this.part], last];
  }

  /** When something happens that the valuation has at `time`. */
  at(time: number): number {
    const start = this.reach - 1;
    return time <= start ? time : start + (time - start) * this.part;
  }

  /** The value at time 0 of 1 that the valuation has at `time`. */
  discount(time: number): number {
    const [start, factor] = [this.reach - 1, discountFactor(this.basis, time)];
    if (time <= start || this.part === 1) return factor;
    return discountFactor(this.basis, start) ** (1 - this.part) * factor ** this.part;
  }

  /** The level of prices at a time of the period, from 1 at its start. */
  prices(time: number): number {
    return this.inflation === 0 ? 1 : (1 + this.inflation) ** (time / this.years);
  }

  /** A payment of 1 that the valuation has at `time`. */
  payment(time: number): Paid {
    const paid = this.prices(this.at(time));
    return { paid, timed: paid * this.at(time), value: this.discount(time) };
  }
}
