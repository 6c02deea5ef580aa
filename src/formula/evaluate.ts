import { fold } from '../fold.js';
import type { Expression, FunctionName, Operator, Variable } from './syntax.js';

/** What a formula can see. A variable that has no meaning where the formula is used may be left out. */
export interface Scope extends Partial<Record<Exclude<Variable, 'sex'>, number>> {
  sex: string;
  numbers?: Record<string, number>;
  texts?: Record<string, string>;
  finalAverage?: (years: number) => number;
}

export type Value = number | string;

/**
 * The value of a checked formula. NaN means unknown, as from an empty cell or 0/0. It spreads through comparisons and
 * conditions too, unless the answer cannot depend on it, so that it never quietly picks a branch.
 *
 * @param named Receives the value of each named formula on the way.
 */
export function evaluate(expression: Expression, scope: Scope, named?: Map<Expression, Value>): number {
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
        named ??= new Map();
        if (!named.has(part)) named.set(part, value(part.body));
        return named.get(part) as Value;
      case 'unary':
        return part.operator === '-' ? -number(part.operand) : 1 - truth(number(part.operand));
      case 'binary':
        return binary(part.operator, value(part.left), value(part.right));
      case 'call': {
        if (part.name !== 'if') return call(part.name, part.args.map(number), scope);
        const condition = truth(number(part.args[0]));
        return Number.isNaN(condition) ? NaN : value(part.args[condition ? 1 : 2]);
      }
    }
  };
  const number = (part: Expression): number => value(part) as number;
  return number(expression);
}

/** 1 for any number but 0, and NaN for the unknown. */
export function truth(value: number): number {
  return Math.abs(Math.sign(value));
}

function binary(operator: Operator, left: Value, right: Value): number {
  if (operator === 'and' || operator === 'or') {
    const [first, second] = [truth(left as number), truth(right as number)];
    const decisive = operator === 'and' ? 0 : 1;
    return first === decisive || second === decisive ? decisive : first * second;
  }
  if (typeof left === 'number' && typeof right === 'number') return numeric(operator, left, right);
  if (typeof left === 'number' || typeof right === 'number') return NaN;
  return Number((left === right || fold(left) === fold(right)) === (operator === '=='));
}

function numeric(operator: Exclude<Operator, 'and' | 'or'>, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '^':
      return left ** right;
  }
  if (Number.isNaN(left) || Number.isNaN(right)) return NaN;
  if (left < right - slack(right)) return Number(operator === '<' || operator === '<=' || operator === '!=');
  if (left > right + slack(right)) return Number(operator === '>' || operator === '>=' || operator === '!=');
  return Number(operator === '<=' || operator === '>=' || operator === '==');
}

function call(name: Exclude<FunctionName, 'if'>, args: number[], scope: Scope): number {
  switch (name) {
    case 'min':
      return Math.min(...args);
    case 'max':
      return Math.max(...args);
    case 'abs':
      return Math.abs(args[0]);
    case 'floor':
      return Math.floor(args[0] + slack(args[0]));
    case 'round':
      return round(args[0], args[1] ?? 0);
    case 'final_average':
      return scope.finalAverage?.(args[0]) ?? NaN;
  }
}

/**
 * How near to a limit counts as on it, in comparisons and `floor`. Twelfths of a year have no exact double, so without
 * this `floor(service * 12)` would now and then lose a month.
 */
export function slack(limit: number): number {
  return 1e-12 + 1e-14 * Math.min(Math.abs(limit), 1e11);
}

/** Halves go away from zero, as in Excel, including those such as 1.005 that a double holds just short of a half. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** Math.trunc(decimals);
  return (Math.sign(value) * Math.round(Math.abs(value) * scale * (1 + 2 * Number.EPSILON))) / scale;
}
