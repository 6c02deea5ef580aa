import { evaluate, truth, type Scope } from '../formula/evaluate.js';
import type { Formula } from '../formula/syntax.js';
import { inputsOf, type Input } from '../formula/uses.js';
import { adjustedRate, type YearlyRate } from '../mortality/adjusted-rate.js';
import type { Rate } from './basis.js';
import { brokenRule, checkedValue, ValuationFault, where, type Quantity } from './fault.js';
import type { Sex } from './member.js';

export type TableRate = Rate & { kind: 'table' };

const lookups = new WeakMap<TableRate, YearlyRate>();

export function tableLookup(rate: TableRate): YearlyRate {
  let lookup = lookups.get(rate);
  if (!lookup) lookups.set(rate, (lookup = adjustedRate(rate.table, rate.role, rate.adjustments)));
  return lookup;
}

/** A member was selected on joining, so a select table is read at the completed years of service. */
export function selectDuration(service: number): number {
  return Math.max(0, Math.floor(service));
}

/** A rate's value in a year. With a `quantity`, a value out of range is a fault; without, it is returned as it is. */
export function rateAt(rate: Rate, scope: Scope, quantity?: Quantity): number {
  switch (rate.kind) {
    case 'formula':
      return quantity ? checkedValue(rate.formula, scope, quantity) : evaluate(rate.formula.expression, scope);
    case 'by-sex':
      return rateAt(rate[scope.sex as Sex], scope, quantity);
    case 'when': {
      const applies = quantity ? checkedValue(rate.when, scope, 'condition') : evaluate(rate.when.expression, scope);
      return !Number.isFinite(applies) ? NaN : truth(applies) && rateAt(rate.rate, scope, quantity);
    }
    case 'table': {
      const duration = scope.service === undefined ? undefined : selectDuration(scope.service);
      const value = tableLookup(rate)(scope.age as number, scope.year as number, duration);
      const rule = quantity && brokenRule(value, quantity);
      if (rule) throw new ValuationFault(rate.key, `${rate.table.name} gives ${value}${where(scope)}.`, `${rule}.`);
      return value;
    }
  }
}

/** A rate and all the rates inside it: those of one sex, if it is given. */
export function ratesWithin(rate: Rate, sex?: Sex): Rate[] {
  if (rate.kind === 'when') return [rate, ...ratesWithin(rate.rate, sex)];
  if (rate.kind !== 'by-sex') return [rate];
  return [rate, ...(sex ? [rate[sex]] : [rate.F, rate.M]).flatMap((part) => ratesWithin(part, sex))];
}

export function formulasOfRate(rate: Rate): Formula[] {
  return ratesWithin(rate).flatMap((part) =>
    part.kind === 'formula' ? part.formula : part.kind === 'when' ? part.when : [],
  );
}

export function inputsOfRate(rate: Rate): Set<Input> {
  const inputs = new Set(formulasOfRate(rate).flatMap(({ expression }) => [...inputsOf(expression)]));
  for (const part of ratesWithin(rate)) {
    if (part.kind === 'by-sex') inputs.add('sex');
    if (part.kind !== 'table') continue;
    inputs.add('age');
    if (part.table.shape === 'select') inputs.add('service');
    if (part.table.shape === 'by-year' || part.adjustments.improvement) inputs.add('year');
  }
  return inputs;
}

export function isZero(rate: Rate): boolean {
  return rate.kind === 'formula' && rate.formula.expression.kind === 'number' && rate.formula.expression.value === 0;
}
