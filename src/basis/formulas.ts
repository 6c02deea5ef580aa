import type { Formula } from '../formula/syntax.js';
import { partsOf } from '../formula/uses.js';
import type { Basis, Rate } from './basis.js';
import type { FormulaColumn } from './member.js';
import { formulasOfRate } from './rates.js';

/** The rates that shape an active member's career. */
export function careerRates(basis: Basis): Rate[] {
  return [basis.economy.salaryGrowth, ...Object.values(basis.decrements.rates)];
}

/** The formulas that are evaluated for members. */
export function formulasOf(basis: Basis): Formula[] {
  const { benefits, contributions } = basis.plan;
  return [
    ...careerRates(basis).flatMap(formulasOfRate),
    ...benefits.flatMap(({ when, share, amount }) => [when ?? [], share ?? [], amount].flat()),
    ...contributions.map(({ amount }) => amount),
  ];
}

/** The roster columns that formulas use, each with the key of the first formula to do so. */
export function columnsUsedBy(formulas: readonly Formula[]): (FormulaColumn & { key: string })[] {
  const columns = new Map<string, FormulaColumn & { key: string }>();
  for (const { key, expression } of formulas) {
    for (const part of partsOf(expression)) {
      if (part.kind !== 'column' || columns.has(`${part.type} ${part.name}`)) continue;
      columns.set(`${part.type} ${part.name}`, { name: part.name, type: part.type, key });
    }
  }
  return [...columns.values()];
}
