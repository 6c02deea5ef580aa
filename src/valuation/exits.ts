import { dependentRates } from '../decrements/dependent-rates.js';
import type { Scope } from '../formula/evaluate.js';
import { CAUSES, type Basis, type Cause } from './basis.js';
import { ValuationFault, where } from './fault.js';
import { rateAt } from './rates.js';

/** Rates that are already dependent may add up to 1 give or take this much rounding. */
export const SUM_TOLERANCE = 1e-12;

/** One year of the service table, for someone in service at its start. */
export interface YearOfExits {
  independent: Record<Cause, number>;
  /** The chance of retiring at the very start of the year. */
  retireAtStart: number;
  /** For those who do not, the chance of leaving by each competing cause, and by none. */
  competing: Record<Cause, number>;
  staying: number;
}

export function byCause<T>(value: (cause: Cause, index: number) => T): Record<Cause, T> {
  const [death, disability, withdrawal, retirement] = CAUSES.map(value);
  return { death, disability, withdrawal, retirement };
}

export function exitsInYear({ decrements }: Basis, scope: Scope): YearOfExits {
  const rate = (cause: Cause): number => rateAt(decrements.rates[cause], scope, 'probability');
  const competes = decrements.retirementTiming === 'competing';
  const retireAtStart = (scope.age as number) >= decrements.finalAge ? 1 : competes ? 0 : rate('retirement');
  const rates = CAUSES.map((cause) => (retireAtStart === 1 || (cause === 'retirement' && !competes) ? 0 : rate(cause)));

  const { conversion } = decrements;
  const dependent = conversion === 'none' ? rates : dependentRates(rates, conversion);
  return {
    independent: byCause((cause, index) => rates[index] + (cause === 'retirement' ? retireAtStart : 0)),
    retireAtStart,
    competing: byCause((_, index) => dependent[index]),
    staying: conversion === 'none' ? remainder(rates, scope) : rates.reduce((left, leaving) => left * (1 - leaving), 1),
  };
}

function remainder(dependent: number[], scope: Scope): number {
  const total = dependent.reduce((sum, rate) => sum + rate);
  if (total > 1 + SUM_TOLERANCE) {
    const cure = 'With conversion: none they must add up to 1 at most. If they are independent rates, use udd.';
    throw new ValuationFault('decrements.conversion', `The rates of exit add up to ${total}${where(scope)}.`, cure);
  }
  return total > 1 - SUM_TOLERANCE ? 0 : 1 - total;
}
