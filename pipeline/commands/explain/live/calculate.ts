import { round } from '../../../../src/formula/operators.js';
import { sum } from '../../../../src/sum.js';
import type { LiveCell, Range, Term } from './term.js';

/** NaN stands for any of Excel's errors. */
export type Result = number | string | boolean;

/** Excel and LibreOffice take numbers that agree to about 15 digits for equal. */
const SAME = 2 ** -48;

const results = new WeakMap<LiveCell, Result>();

/** What a spreadsheet will make of a term, which the file must hold for readers that do not calculate. */
export function calculate(term: Term): Result {
  if (typeof term !== 'object') return term;
  switch (term.kind) {
    case 'cell':
      if (!results.has(term)) results.set(term, calculate(term.content ?? 0));
      return results.get(term) as Result;
    case 'range':
      throw new TypeError('A range stands where one value is needed.');
    case 'either':
      return calculate(chosen(term));
    case 'negation':
      return -number(term.operand);
    case 'binary':
      return operate(term.operator, calculate(term.left), calculate(term.right));
    case 'call':
      return FUNCTIONS[term.name](term.args);
  }
}

export function chosen({ plain, careful }: Extract<Term, { kind: 'either' }>): Term {
  return isError(calculate(plain)) && !isError(calculate(careful)) ? careful : plain;
}

export const isError = (result: Result): boolean => Number.isNaN(result);

const number = (term: Term): number => Number(calculate(term));
const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
const nearly = (one: number, other: number): boolean => Math.abs(one - other) <= SAME * Math.abs(one);

function operate(operator: string, left: Result, right: Result): Result {
  if (isError(left) || isError(right)) return NaN;
  if (typeof left === 'string' && typeof right === 'string') return (left === right) === (operator === '==');
  const [a, b] = [Number(left), Number(right)];
  switch (operator) {
    case '+':
      return finite(a + b);
    case '-':
      return finite(a - b);
    case '*':
      return finite(a * b);
    case '/':
      return finite(a / b);
    case '^':
      return a === 0 && b === 0 ? NaN : finite(a ** b);
  }
  if (nearly(a, b)) return operator === '==' || operator === '<=' || operator === '>=';
  return operator === '!=' || operator.startsWith(a < b ? '<' : '>');
}

const columns = new WeakMap<Range, Result[]>();

/** A term's value in each row of its ranges, as inside SUMPRODUCT. A term with no range has one value. */
function spread(term: Term): Result[] {
  if (typeof term !== 'object') return [term];
  if (term.kind === 'range') {
    if (!columns.has(term)) columns.set(term, term.cells().map(calculate));
    return columns.get(term) as Result[];
  }
  if (term.kind === 'negation') return spread(term.operand).map((value) => -Number(value));
  if (term.kind === 'call' && term.name === 'EXACT') return inPairs('==', term.args[0], term.args[1]);
  return term.kind === 'binary' ? inPairs(term.operator, term.left, term.right) : [calculate(term)];
}

function inPairs(operator: string, one: Term, other: Term): Result[] {
  const [left, right] = [spread(one), spread(other)];
  return (left.length > 1 ? left : right).map((_, row) =>
    operate(operator, left[row] ?? left[0], right[row] ?? right[0]),
  );
}

/** Excel counts days from here. A cell's date is held as YYYY-MM-DD. */
const DAY_0 = Date.UTC(1899, 11, 30);
const A_DAY = 86_400_000;
const dateOf = (value: number | string): Date => new Date(typeof value === 'string' ? value : DAY_0 + value * A_DAY);

/** A function of its arguments' values, which fails if any of them does. */
const strict =
  <Value extends Result>(work: (...values: Value[]) => Result) =>
  (args: Term[]): Result => {
    const values = args.map(calculate);
    return values.some(isError) ? NaN : work(...(values as Value[]));
  };

/** Excel's sums pass over TRUE, where LibreOffice's count it. */
const total = ([term]: Term[]): number => sum(spread(term), (value) => (value === true ? 0 : Number(value)));

const FUNCTIONS: Record<string, (args: Term[]) => Result> = {
  IF: ([condition, yes, no]) => {
    const holds = calculate(condition);
    return isError(holds) ? NaN : calculate(holds ? yes : no);
  },
  IFERROR: ([term, otherwise]) => {
    const result = calculate(term);
    return isError(result) ? calculate(otherwise) : result;
  },
  LOOKUP: ([key, keys, values]) => {
    const wanted = number(key);
    const row = (keys as Range).cells().findLastIndex((cell) => number(cell) <= wanted);
    return row < 0 ? NaN : calculate((values as Range).cells()[row]);
  },
  SUM: total,
  SUMPRODUCT: total,
  NA: () => NaN,
  AND: strict((...values) => values.every(Boolean)),
  OR: strict((...values) => values.some(Boolean)),
  NOT: strict((value) => !value),
  MIN: strict(Math.min),
  MAX: strict(Math.max),
  ABS: strict(Math.abs),
  INT: strict((value: number) => (nearly(value, Math.round(value)) ? Math.round(value) : Math.floor(value))),
  LN: strict((value: number) => finite(Math.log(value))),
  EXP: strict((value: number) => finite(Math.exp(value))),
  DATE: strict(
    (year: number, month, day) => (Date.UTC(year < 1900 ? year + 1900 : year, month - 1, day) - DAY_0) / A_DAY,
  ),
  YEAR: strict((date: number | string) => dateOf(date).getUTCFullYear()),
  MONTH: strict((date: number | string) => dateOf(date).getUTCMonth() + 1),
  DAY: strict((date: number | string) => dateOf(date).getUTCDate()),
  ROUND: strict(round),
  ROUNDUP: strict((value: number) => Math.sign(value) * Math.ceil(Math.abs(value))),
  EXACT: strict((one, other) => one === other),
  LOWER: strict((text: string) => text.toLowerCase()),
  TRIM: strict((text: string) => text.replace(/ +/g, ' ').replace(/^ | $/g, '')),
  SUBSTITUTE: strict((text: string, old: string, replacement: string) => text.split(old).join(replacement)),
};
