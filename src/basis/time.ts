import { discount } from '../life/interest/discount.js';
import type { Basis } from './basis.js';

/** Whoever starts a year at this age dies in it, even under a rate that never reaches 1. */
export const CLOSING_AGE = 150;

/** How far back a career and its pay averages can reach, in years. */
export const PAST_YEARS = 160;

/** How far ahead a payment can fall: a newborn's spouse may be assumed younger still. */
export const FUTURE_YEARS = 200;

/** The value at time 0 of 1 paid at `time`. A basis that has been rolled forward reads its curve at forward rates. */
export function discountFactor({ economy: { discountRate, yearsRolled = 0 } }: Basis, time: number): number {
  if (yearsRolled === 0) return discount(discountRate, time);
  const forward = (years: number): number => discount(discountRate, time + years) / discount(discountRate, years);
  const [whole, part] = [Math.floor(yearsRolled), yearsRolled - Math.floor(yearsRolled)];
  // A curve steps at each whole term, so a part year lies between the years around it.
  return part === 0 ? forward(whole) : forward(whole) ** (1 - part) * forward(whole + 1) ** part;
}

/** The point of its cash-flow year from which a payment at this `fraction` of that year is discounted. */
export function discountPoint({ economy }: Basis, fraction: number): number {
  return economy.discountAt === 'payment' ? fraction : POINTS[economy.discountAt];
}

const POINTS = { 'year-start': 0, 'mid-year': 0.5, 'year-end': 1 };
