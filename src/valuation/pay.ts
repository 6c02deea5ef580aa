import type { Scope } from '../formula/evaluate.js';
import type { Basis } from './basis.js';
import { ValuationFault } from './fault.js';
import { inputsOfRate, rateAt } from './rates.js';
import { PAST_YEARS } from './time.js';

/** How many times the pay of a past year is re-estimated when its growth depends on that pay itself. */
export const BACKWARD_STEPS = 100;
export const BACKWARD_TOLERANCE = 1e-14;

/** What a sensitivity adds to the growth of year t. Pay that has been earned is a fact, which no assumption moves. */
export function extraGrowthIn({ economy, methodVersion }: Basis, t: number): number {
  return t >= 0 || methodVersion === 1 ? (economy.extraGrowth ?? 0) : 0;
}

/** A member's pay in every year, before and after the valuation date. */
export class PayPath {
  private readonly future: number[];
  private readonly past: number[];

  /** @param scopeAt What the growth rate sees in year t, given that year's pay. */
  constructor(
    salary: number,
    private readonly basis: Basis,
    private readonly scopeAt: (t: number, salary: number) => Scope,
  ) {
    this.future = [salary];
    this.past = [salary];
  }

  /** S(t). */
  at(t: number): number {
    const { future, past } = this;
    for (let year = future.length - 1; year < t; year++)
      future.push(future[year] * (1 + this.growthIn(year, future[year])));
    for (let back = past.length; back <= -t; back++) past.push(this.before(-back, past[back - 1]));
    return t >= 0 ? future[t] : past[-t];
  }

  /** The mean of the step function S over the `years` that end at time `end`. `salary` is the mean of no years. */
  average(years: number, end: number, salary: number): number {
    if (years === 0) return salary;
    const start = end - years;
    if (!(years > 0 && start >= -PAST_YEARS)) return NaN;
    let total = 0;
    for (let t = Math.floor(start); t < end; t++) total += this.at(t) * (Math.min(t + 1, end) - Math.max(t, start));
    return total / years;
  }

  private growthIn(t: number, salary: number): number {
    return rateAt(this.basis.economy.salaryGrowth, this.scopeAt(t, salary), 'growth') + extraGrowthIn(this.basis, t);
  }

  /** The pay of year t that grows into `next`. */
  private before(t: number, next: number): number {
    let salary = next / (1 + this.growthIn(t, next));
    if (!inputsOfRate(this.basis.economy.salaryGrowth).has('salary')) return salary;
    for (let step = 0; step < BACKWARD_STEPS; step++) {
      const better = next / (1 + this.growthIn(t, salary));
      if (Math.abs(better - salary) <= BACKWARD_TOLERANCE * salary) return better;
      salary = better;
    }
    const message = `No pay in year ${t} grows into ${next.toFixed(2)}, so past pay cannot be estimated.`;
    throw new ValuationFault(
      'economy.salary_growth',
      message,
      'Make growth change smoothly with salary, or not at all.',
    );
  }
}
