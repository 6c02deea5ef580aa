import type { Expression, Formula } from '../formula/syntax.js';
import { formulasOfAccount, inputsOf, partsOf } from '../formula/uses.js';
import { PENSION_FORMULAS, type Basis, type PensionTerms, type Plan, type Rate } from './basis.js';
import type { FormulaColumn } from './member.js';
import { formulasOfRate } from './rates.js';

/** The rates that shape an active member's career. */
export function careerRates({ economy, decrements }: Basis): Rate[] {
  return [economy.salaryGrowth, ...Object.values(decrements.rates), decrements.retirementAtStart ?? []].flat();
}

export function formulasOfTerms(terms: PensionTerms): Formula[] {
  return [terms.startAge, ...PENSION_FORMULAS.map((key) => terms[key])].filter((term) => typeof term === 'object');
}

/** Those of its own rules, but not the named ones that they use. */
export function planFormulas({ accounts, factors, benefits, inPayment, contributions }: Plan): Formula[] {
  return [
    ...accounts.flatMap(formulasOfAccount),
    ...factors.flatMap(({ mortality }) => (typeof mortality === 'string' ? [] : formulasOfRate(mortality))),
    ...benefits.flatMap((benefit) => {
      const { when, share, amount, attribution } = benefit;
      const window = typeof attribution === 'string' ? [] : [attribution.from, attribution.to];
      return [when, share, amount, ...formulasOfTerms(benefit), ...window].filter((formula) => formula !== undefined);
    }),
    ...formulasOfTerms(inPayment),
    ...contributions.map(({ amount }) => amount),
  ];
}

/** The formulas that are evaluated for members. */
export function formulasOf(basis: Basis): Formula[] {
  const ofLives = [...Object.values(basis.mortality), basis.family.married];
  return [
    ...careerRates(basis).flatMap(formulasOfRate),
    ...planFormulas(basis.plan),
    ...ofLives.flatMap(formulasOfRate),
    ...(basis.contributionBase ? [basis.contributionBase] : []),
  ];
}

/** Those of the extra results. On a day, age and service are read from the roster's dates. */
export function formulasOfResults({ results }: Basis): Formula[] {
  return results.flatMap(({ value, first }) => {
    const own = [value, first?.condition].filter((formula) => formula !== undefined);
    if (first?.of !== 'date') return own;
    const inputs = new Set(own.flatMap(({ expression }) => [...inputsOf(expression)]));
    const dates = [
      ...(inputs.has('age') ? ['birth_date'] : []),
      ...(inputs.has('service') || inputs.has('projected_service') ? ['hire_date'] : []),
    ];
    const { key } = first.condition;
    return [
      ...own,
      ...dates.map((name): Formula => ({ key, text: name, expression: { kind: 'column', name, type: 'number' } })),
    ];
  });
}

export function formulasOfSplits({ splits = [] }: Basis): Formula[] {
  return splits.flatMap(({ cases }) => cases.flatMap(({ when }) => when ?? []));
}

/** The roster columns that formulas use, each with the key of the first formula to do so. */
export function columnsUsedBy(formulas: readonly Formula[]): (FormulaColumn & { key: string })[] {
  const columns = new Map<string, FormulaColumn & { key: string }>();
  const seen = new Set<Expression>();
  for (const { key, expression } of formulas) {
    for (const part of partsOf(expression, seen)) {
      if (part.kind !== 'column' || columns.has(`${part.type} ${part.name}`)) continue;
      columns.set(`${part.type} ${part.name}`, { name: part.name, type: part.type, key });
    }
  }
  return [...columns.values()];
}
