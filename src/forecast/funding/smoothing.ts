import type { Smoothing } from './policy.js';

/** Holds back part of each year's gain or loss on the assets. */
export class Smoother {
  /** By the year that made them, the latest first. Entry k has `years` − 1 − k years left. */
  private readonly deferred: Float64Array;

  constructor(private readonly rule: Smoothing) {
    this.deferred = new Float64Array(rule.years);
  }

  restart(): void {
    this.deferred.fill(0).set(this.rule.deferred);
  }

  /** Once the assets have run out, there is nothing left to recognise. */
  clear(): void {
    this.deferred.fill(0);
  }

  valueOf(market: number): number {
    const { corridor = Infinity } = this.rule;
    const room = corridor === Infinity ? corridor : corridor * market;
    return Math.max(0, market - Math.min(room, Math.max(-room, this.total())));
  }

  /** @param excess What the market value earned over the expected `rate`. */
  endYear(excess: number, rate: number): void {
    const { deferred, rule } = this;
    let gain = excess + (rule.expectedOn === 'smoothed' ? rate * this.total() : 0);
    if (rule.method === 'blend') {
      const kept = (this.total() + gain) * (1 - 1 / rule.years);
      deferred.fill(0)[0] = kept;
      return;
    }
    for (let age = rule.years - 1; age > 0; age--) {
      let amount = deferred[age - 1];
      if (rule.method === 'offset' && amount * gain < 0) {
        const offset = Math.sign(gain) * Math.min(Math.abs(gain), Math.abs(amount));
        amount += offset;
        gain -= offset;
      }
      deferred[age] = amount * (1 - 1 / (rule.years - age));
    }
    deferred[0] = gain * (1 - 1 / rule.years);
  }

  private total(): number {
    let total = 0;
    for (let age = 0; age < this.deferred.length; age++) total += this.deferred[age];
    return total;
  }
}
