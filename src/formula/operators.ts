import { fold } from '../fold.js';
import { inYears } from './dates.js';

export type Value = number | string;

/**
 * How near to a limit counts as on it, in comparisons, `floor` and `ceil`. Twelfths of a year have no exact double, so without
 * this `floor(service * 12)` would now and then lose a month.
 */
const slackOf = (limit: string): string => `(1e-12 + 1e-14 * Math.min(Math.abs(${limit}), 1e11))`;

// Operators spell it out: in a large kernel V8 would make a real call, and box its numbers.
export const slack = new Function('limit', `return ${slackOf('limit')}`) as (limit: number) => number;

/** Halves go away from zero, as in Excel, including those such as 1.005 that a double holds just short of a half. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** Math.trunc(decimals);
  return (Math.sign(value) * Math.round(Math.abs(value) * scale * (1 + 2 * Number.EPSILON))) / scale;
}

/** What the operators' code calls. */
export const HELPERS = { round, inYears };

export const literal = (value: number): string => (value < 0 ? `(${value})` : String(value));

const numberIn = (code: string): number => Number(code.replace(/[()]/g, ''));
const isLiteral = (code: string): boolean => !Number.isNaN(numberIn(code));
export const isUnknown = (a: string): string => `(${a} !== ${a})`;
const isTrue = (a: string): string => `(${a} !== 0 && !${isUnknown(a)})`;

/** NaN is looked for first: V8 throws its optimised code away on meeting a comparison that had never been made. */
function unlessUnknown(operands: string[], code: string): string {
  const unknown = operands.filter((a) => !isLiteral(a)).map(isUnknown);
  return unknown.length > 0 ? `${unknown.join(' || ')} ? NaN : ${code}` : code;
}

const choice = (a: string, yes: string, no: string): string => unlessUnknown([a], `${a} === 0 ? ${no} : ${yes}`);

/** The least or the greatest value that counts as equal to `a`. */
const edge = (a: string, side: -1 | 1): string =>
  isLiteral(a) ? literal(numberIn(a) + side * slack(numberIn(a))) : `(${a} ${side < 0 ? '-' : '+'} ${slackOf(a)})`;

const below = (yes: number) => (a: string, b: string) =>
  unlessUnknown([a, b], `${a} < ${edge(b, -1)} ? ${yes} : ${1 - yes}`);
const above = (yes: number) => (a: string, b: string) =>
  unlessUnknown([a, b], `${a} > ${edge(b, 1)} ? ${yes} : ${1 - yes}`);
const equal = (yes: number) => (a: string, b: string) =>
  unlessUnknown([a, b], `(${a} >= ${edge(b, -1)}) & (${a} <= ${edge(b, 1)}) ? ${yes} : ${1 - yes}`);

/** `Math.min` or `Math.max`, NaN included, without their costly care for the sign of zero. */
const extreme = (beyond: '<' | '>') => (one: string, other: string) => {
  const [a, b] = isLiteral(other) ? [other, one] : [one, other];
  return unlessUnknown([a], `${a} ${beyond} ${b} ? ${a} : ${b}`);
};

/**
 * What each operator means, as JavaScript on the names of its operands: both the kernel and `operate` come from here.
 * True is 1 and false is 0. NaN means unknown, as from an empty cell or 0/0. It spreads through comparisons and
 * conditions too, unless the answer cannot depend on it, so that it never quietly picks a branch.
 */
export const OPERATORS = {
  '+': (a, b) => `${a} + ${b}`,
  '-': (a, b) => `${a} - ${b}`,
  '*': (a, b) => `${a} * ${b}`,
  '/': (a, b) => `${a} / ${b}`,
  '^': (a, b) => `${a} ** ${b}`,
  negative: (a) => `-${a}`,
  '<': below(1),
  '>=': below(0),
  '>': above(1),
  '<=': above(0),
  '==': equal(1),
  '!=': equal(0),
  and: (a, b) => `${a} === 0 || ${b} === 0 ? 0 : ${isTrue(a)} && ${isTrue(b)} ? 1 : NaN`,
  or: (a, b) => `${isTrue(a)} || ${isTrue(b)} ? 1 : ${a} === 0 && ${b} === 0 ? 0 : NaN`,
  not: (a) => choice(a, '0', '1'),
  if: choice,
  min: extreme('<'),
  max: extreme('>'),
  abs: (a) => `Math.abs(${a})`,
  floor: (a) => `Math.floor(${edge(a, 1)})`,
  ceil: (a) => `Math.ceil(${edge(a, -1)}) + 0`,
  exp: (a) => `Math.exp(${a})`,
  ln: (a) => `Math.log(${a})`,
  date: (year, month, day) => `inYears(${year}, ${month}, ${day})`,
  round: (a, b = '0') => `round(${a}, ${b})`,
  // The rest are the model's own, and a plan's formulas cannot call them.
  int: (a) => `Math.floor(${a})`,
  force: (q) => `-Math.log1p(-${q})`,
} satisfies Record<string, (...operands: string[]) => string>;

export type OperatorName = keyof typeof OPERATORS;

const functions: Partial<Record<OperatorName, (a: Value, b?: Value) => Value>> = {};

/** An operator's result. `valueOf` is not asked for the branch that an `if` leaves. */
export function operate<Operand>(name: OperatorName, operands: Operand[], valueOf: (operand: Operand) => Value): Value {
  const a = valueOf(operands[0]);
  if (name === 'if') return Number.isNaN(a) ? NaN : valueOf(operands[a === 0 ? 2 : 1]);
  if (name === 'date') return inYears(a as number, valueOf(operands[1]) as number, valueOf(operands[2]) as number);
  const work = (functions[name] ??= new Function(
    ...Object.keys(HELPERS),
    `return (a, b = 0) => ${(OPERATORS[name] as (a: string, b: string) => string)('a', 'b')}`,
  )(...Object.values(HELPERS)));
  if (operands.length === 1) return name === 'min' || name === 'max' ? a : work(a);
  let result = a;
  for (let next = 1; next < operands.length; next++) {
    const b = valueOf(operands[next]);
    if (typeof result === 'number' && typeof b === 'number') result = work(result, b);
    else if (typeof result === 'number' || typeof b === 'number') result = NaN;
    else result = Number((result === b || fold(result) === fold(b)) === (name === '=='));
  }
  return result;
}
