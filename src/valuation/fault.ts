import { evaluate, truth, type Scope } from '../formula/evaluate.js';
import type { Formula } from '../formula/syntax.js';
import { partsOf } from '../formula/uses.js';

/** The basis gives a member a figure that cannot be right. The run must stop. */
export class ValuationFault extends Error {
  override name = 'ValuationFault';

  /** @param key The config key at fault. */
  constructor(
    readonly key: string,
    message: string,
    readonly cure: string,
  ) {
    super(message);
  }
}

/** What a figure is for, which sets the values that it may take. */
export type Quantity = 'amount' | 'probability' | 'growth' | 'condition';

const RANGES: Record<Quantity, { allows: (value: number) => boolean; rule: string }> = {
  amount: { allows: (value) => value >= 0 && value < Infinity, rule: 'An amount must be finite and not negative' },
  probability: { allows: (value) => value >= 0 && value <= 1, rule: 'A probability must be from 0 to 1' },
  growth: { allows: (value) => value > -1 && value < Infinity, rule: 'Growth must be finite and above -1' },
  condition: { allows: Number.isFinite, rule: 'A condition must be true or false' },
};

/** The rule that a value breaks, if any. */
export function brokenRule(value: number, quantity: Quantity): string | undefined {
  return RANGES[quantity].allows(value) ? undefined : RANGES[quantity].rule;
}

/** A formula's value, once it is known to be in range. */
export function checkedValue(formula: Formula, scope: Scope, quantity: Quantity): number {
  const value = evaluate(formula.expression, scope);
  const rule = brokenRule(value, quantity);
  if (rule === undefined) return quantity === 'condition' ? truth(value) : value;

  const empty = partsOf(formula.expression).find(
    (part) => part.kind === 'column' && part.type === 'number' && Number.isNaN(scope.numbers?.[part.name] ?? NaN),
  );
  if (Number.isNaN(value) && empty?.kind === 'column') {
    const message = `The formula ${formula.text} needs the roster column ${empty.name}, which is empty.`;
    throw new ValuationFault(formula.key, message, 'Fill it in, with 0 if there is none.');
  }
  const result = Number.isFinite(value) ? value : 'no finite number';
  const hint = Number.isFinite(value) ? 'bound it with min or max' : 'look for a division by zero';
  throw new ValuationFault(
    formula.key,
    `The formula ${formula.text} gives ${result}${where(scope)}.`,
    `${rule}: ${hint}.`,
  );
}

export function where({ age, service, benefit }: Scope): string {
  const facts = Object.entries({ age, service, benefit })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${Number((value as number).toFixed(2))}`);
  return facts.length > 0 ? ` at ${facts.join(' and ')}` : '';
}
