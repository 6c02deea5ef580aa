import type { Formula } from '../formula/syntax.js';
import { inputsOf, type Input } from '../formula/uses.js';
import type { Rate } from './basis.js';
import type { Sex } from './member.js';

export type TableRate = Rate & { kind: 'table' };

/** A rate and all the rates inside it: those of one sex, if it is given. */
export function ratesWithin(rate: Rate, sex?: Sex): Rate[] {
  if (rate.kind === 'when') return [rate, ...ratesWithin(rate.rate, sex)];
  if (rate.kind === 'by') {
    const inner = [...rate.cases.map((each) => each.rate), rate.otherwise ?? []].flat();
    return [rate, ...inner.flatMap((part) => ratesWithin(part, sex))];
  }
  if (rate.kind !== 'by-sex') return [rate];
  return [rate, ...(sex ? [rate[sex]] : [rate.F, rate.M]).flatMap((part) => ratesWithin(part, sex))];
}

/** A rate with each of the rates directly inside it changed. */
export function mapRate(rate: Rate, change: (inner: Rate) => Rate): Rate {
  if (rate.kind === 'when') return { ...rate, rate: change(rate.rate) };
  if (rate.kind === 'by-sex') return { ...rate, F: change(rate.F), M: change(rate.M) };
  if (rate.kind !== 'by') return rate;
  const cases = rate.cases.map((each) => ({ ...each, rate: change(each.rate) }));
  return { ...rate, cases, otherwise: rate.otherwise && change(rate.otherwise) };
}

export function formulasOfRate(rate: Rate): Formula[] {
  return ratesWithin(rate).flatMap((part) =>
    part.kind === 'formula' ? part.formula : part.kind === 'when' ? part.when : part.kind === 'by' ? part.by : [],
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
