/** One effective annual rate, or spot rates for terms of 1, 2, … years. */
export type YieldCurve = number | readonly number[];

/** The spot rate of term ⌈time⌉: the first up to one year, the last beyond the curve. */
export function spotRate(curve: YieldCurve, time: number): number {
  if (typeof curve === 'number') return curve;
  return curve[Math.min(Math.max(Math.ceil(time), 1), curve.length) - 1];
}

/**
 * The value now of 1 paid at `time`.
 *
 * @example discount(0.05, 2) // 0.907029…
 */
export function discount(curve: YieldCurve, time: number): number {
  return (1 + spotRate(curve, time)) ** -time;
}

/** `discount` for many times on one curve. Within a year it uses an exponential, which costs far less than a power. */
export function discounter(curve: YieldCurve): (time: number) => number {
  if (typeof curve !== 'number') return (time) => discount(curve, time);
  const force = Math.log1p(curve);
  return (time) => (Number.isInteger(time) ? discount(curve, time) : Math.exp(-force * time));
}
