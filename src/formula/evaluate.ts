import { placeAmong, reader } from './lookup.js';
import { operate, type OperatorName, type Value } from './operators.js';
import type { Expression, Variable } from './syntax.js';
import { operands } from './uses.js';

/** What a formula outside a career can see. Anything that is left out is unknown. */
export interface Scope extends Partial<Record<Variable, Value>> {
  numbers?: Record<string, number>;
  texts?: Record<string, string>;
  /** What every final average is taken to be, and every annuity factor. */
  finalAverage?: number;
  factor?: number;
}

export function operatorOf(part: Expression & { kind: 'unary' | 'binary' | 'call' }): OperatorName | 'final_average' {
  return part.kind === 'call' ? part.name : part.kind === 'unary' && part.operator === '-' ? 'negative' : part.operator;
}

/** The value of a checked formula that stands alone. Those of a plan are worked out as part of a worksheet. */
export function evaluate(expression: Expression, scope: Scope): number {
  const named = new Map<Expression, Value>();
  const value = (part: Expression): Value => {
    switch (part.kind) {
      case 'number':
      case 'text':
        return part.value;
      case 'variable':
        return scope[part.name] ?? NaN;
      case 'column':
        return part.type === 'text' ? (scope.texts?.[part.name] ?? '') : (scope.numbers?.[part.name] ?? NaN);
      case 'defined':
        if (!named.has(part)) named.set(part, value(part.body));
        return named.get(part) as Value;
      case 'lookup':
        return reader(part.table).compute(
          ...part.table.keys.map(({ texts }, at) => {
            const key = value(part.args[at]);
            return texts ? placeAmong(texts, key as string) : (key as number);
          }),
        );
      case 'account':
        return NaN;
      case 'factor':
        return scope.factor ?? NaN;
      default: {
        const operator = operatorOf(part);
        return operator === 'final_average' ? (scope.finalAverage ?? NaN) : operate(operator, operands(part), value);
      }
    }
  };
  return value(expression) as number;
}
