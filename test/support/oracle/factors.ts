import { ceil, exceeds } from './formulas.js';
import { living, memberOn } from './lives.js';

/** When something that is due from `age` starts, seen from `time`: at once if it is reached, or else at a whole age. */
export const startFrom = ({ x }, age, time) => (exceeds(age, x + time) ? ceil(age) - x : time);

/** The value at `time` of 1 a year for the member's life, from `age`. */
export function annuityFactor(valuation, name, age, time) {
  const { rate, mortality = valuation.model.mortality.healthy } = valuation.model.plan.factors[name];
  const alive = living(valuation, memberOn(valuation, mortality), time);
  let value = 0;
  for (let year = startFrom(valuation, age, time); alive(year) > 0; year++) {
    for (const { f, w } of valuation.parts) value += w * alive(year + f) * (1 + rate) ** (time - year - f);
  }
  return value;
}
