/** How each cause is spread over the year: uniformly in its own table, or at a constant force. */
export type Conversion = 'udd' | 'constant-force';

/**
 * The chance of leaving by each cause when all compete, from the rates that each would have alone.
 *
 * @example dependentRates([0.1, 0.2]) // [0.09, 0.19]
 */
export function dependentRates(independent: readonly number[], conversion: Conversion = 'udd'): number[] {
  return conversion === 'udd' ? uniformInOwnTable(independent) : constantForces(independent);
}

/** q(j) = q′(j) · ∫₀¹ ∏ₖ≠ⱼ (1 − u·q′(k)) du, with the product expanded in powers of u. */
function uniformInOwnTable(independent: readonly number[]): number[] {
  return independent.map((rate, cause) => {
    const coefficients = [1];
    independent.forEach((other, index) => {
      if (index === cause) return;
      coefficients.push(0);
      for (let power = coefficients.length - 1; power > 0; power--) {
        coefficients[power] -= other * coefficients[power - 1];
      }
    });
    return rate * coefficients.reduce((integral, coefficient, power) => integral + coefficient / (power + 1), 0);
  });
}

function constantForces(independent: readonly number[]): number[] {
  // A rate of 1 is an infinite force, which leaves nothing for the finite ones.
  const certain = independent.filter((rate) => rate === 1).length;
  if (certain > 0) return independent.map((rate) => (rate === 1 ? 1 / certain : 0));

  const forces = independent.map((rate) => -Math.log1p(-rate));
  const total = forces.reduce((sum, force) => sum + force, 0);
  return forces.map((force) => (force === 0 ? 0 : (force / total) * -Math.expm1(-total)));
}
