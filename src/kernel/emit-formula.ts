import { slack } from '../formula/evaluate.js';
import type { Expression, FunctionName, Operator, Variable } from '../formula/syntax.js';
import type { Rate } from '../valuation/basis.js';
import type { TableRate } from '../valuation/rates.js';
import { PAST_YEARS } from '../valuation/time.js';
import { literal, type Block } from './block.js';
import type { MemberSlots } from './member-slots.js';

/** The code that stands for each variable at one moment of a career. */
export interface View extends Partial<Record<Variable, string>> {
  /** The time at which pay averages end, and the pay from time 0 up to then. */
  averagesEnd?: string;
  paidByThen?: string;
}

/** How many arguments each remembered function keeps. A power of two. */
export const MEMO_SIZE = 4096;

/** Writes checked formulas and rates as straight-line arithmetic, with the meaning that `evaluate` gives them. */
export class FormulaEmitter {
  /** The kernel reads these through `tables[index]`. */
  readonly tables: TableRate[] = [];
  private readonly memos = new Map<string, number>();

  constructor(private readonly slots: MemberSlots) {}

  get memoCount(): number {
    return this.memos.size;
  }

  rate(block: Block, rate: Rate, view: View): string {
    switch (rate.kind) {
      case 'formula':
        return this.formula(block, rate.formula.expression, view);
      case 'by-sex':
        return block.value(`sex === 0 ? ${this.rate(block, rate.F, view)} : ${this.rate(block, rate.M, view)}`);
      case 'when': {
        const applies = this.formula(block, rate.when.expression, view);
        // 0 × the condition is NaN if that is not finite, and nothing otherwise.
        return block.value(`${applies} === 0 ? 0 : ${this.rate(block, rate.rate, view)} + 0 * ${applies}`);
      }
      case 'table': {
        if (!this.tables.includes(rate)) this.tables.push(rate);
        const keys = [view.age, view.year, ...(rate.table.shape === 'select' ? [view.service] : [])];
        return block.value(`tables[${this.tables.indexOf(rate)}](${keys.join(', ')})`);
      }
    }
  }

  formula(block: Block, expression: Expression, view: View): string {
    const emit = (part: Expression): string => this.formula(block, part, view);
    switch (expression.kind) {
      case 'number':
        return literal(expression.value);
      case 'text':
        return literal(this.slots.code(expression.value));
      case 'variable':
        return view[expression.name] ?? 'NaN';
      case 'column':
        return `column${this.slots.slot(expression)}`;
      case 'defined':
        return block.once(`${idOf(expression)} ${JSON.stringify(view)}`, () => emit(expression.body));
      case 'unary': {
        const operand = emit(expression.operand);
        return block.value(expression.operator === '-' ? `-${operand}` : choice(operand, '0', '1'));
      }
      case 'binary': {
        const [left, right] = [emit(expression.left), emit(expression.right)];
        const isFixedBase = expression.operator === '^' && expression.left.kind === 'number';
        if (isFixedBase) return this.remembered(block, (power) => `${left} ** ${power}`, right, 12);
        return block.value(binary(block, expression.operator, left, right));
      }
      case 'call':
        return call(block, expression.name, expression.args.map(emit), view);
    }
  }

  /**
   * A slow function, looked up by its exact argument before it is worked out. Powers and logarithms cost as much as
   * the rest of a year, and their arguments, such as months of service, recur. `spread` scatters those over the slots.
   */
  remembered(block: Block, code: (argument: string) => string, argument: string, spread: number): string {
    if (block.isShared(argument)) return block.value(code(argument));
    if (!this.memos.has(code('x'))) this.memos.set(code('x'), this.memos.size);
    const start = (this.memos.get(code('x')) as number) * 2 * MEMO_SIZE;
    return block.once(code(argument), () => {
      const at = block.value(`${start} + 2 * ((${argument} * ${spread} + 0.5) & ${MEMO_SIZE - 1})`);
      block.add(`if (memo[${at}] !== ${argument}) { memo[${at}] = ${argument}; memo[${at} + 1] = ${code(argument)}; }`);
      const name = block.newName();
      block.add(`const ${name} = memo[${at} + 1];`);
      return name;
    });
  }
}

/** Reads a cell that is NaN until `fill` has run. */
export function filledOnDemand(block: Block, cell: string, fill: string): string {
  return block.once(cell, () => {
    const name = block.newName();
    block.add(`let ${name} = ${cell};`, `if (${name} !== ${name}) { ${fill}; ${name} = ${cell}; }`);
    return name;
  });
}

const ids = new WeakMap<Expression, number>();
let nextId = 0;

function idOf(expression: Expression): number {
  if (!ids.has(expression)) ids.set(expression, nextId++);
  return ids.get(expression) as number;
}

const isTrue = (value: string): string => `(${value} !== 0 && ${value} === ${value})`;

function choice(condition: string, ifTrue: string, ifFalse: string): string {
  return `${condition} === 0 ? ${ifFalse} : ${condition} === ${condition} ? ${ifTrue} : NaN`;
}

/** The least or the greatest value that counts as equal to `limit`. */
function edge(block: Block, limit: string, side: -1 | 1): string {
  const known = Number(limit);
  return Number.isNaN(known)
    ? block.value(`${limit} ${side < 0 ? '-' : '+'} slack(${limit})`)
    : literal(known + side * slack(known));
}

function binary(block: Block, operator: Operator, left: string, right: string): string {
  switch (operator) {
    case '^':
      return `${left} ** ${right}`;
    case 'and':
      return `${left} === 0 || ${right} === 0 ? 0 : ${isTrue(left)} && ${isTrue(right)} ? 1 : NaN`;
    case 'or':
      return `${isTrue(left)} || ${isTrue(right)} ? 1 : ${left} === 0 && ${right} === 0 ? 0 : NaN`;
    case '==':
    case '!=': {
      const [same, different] = operator === '==' ? [1, 0] : [0, 1];
      const equal = `${left} >= ${edge(block, right, -1)} && ${left} <= ${edge(block, right, 1)}`;
      return `${equal} ? ${same} : ${left} === ${left} && ${right} === ${right} ? ${different} : NaN`;
    }
    case '<':
    case '>=': {
      const limit = edge(block, right, -1);
      return `${left} < ${limit} ? ${Number(operator === '<')} : ${left} >= ${limit} ? ${Number(operator === '>=')} : NaN`;
    }
    case '>':
    case '<=': {
      const limit = edge(block, right, 1);
      return `${left} > ${limit} ? ${Number(operator === '>')} : ${left} <= ${limit} ? ${Number(operator === '<=')} : NaN`;
    }
    case '+':
    case '-':
    case '*':
    case '/':
      return `${left} ${operator} ${right}`;
  }
}

function call(block: Block, name: FunctionName, args: string[], view: View): string {
  switch (name) {
    case 'if':
      return block.value(choice(args[0], args[1], args[2]));
    case 'round':
      return block.value(`round(${args[0]}, ${args[1] ?? 0})`);
    case 'final_average':
      return block.once(`average ${args[0]} ${view.averagesEnd} ${view.salary}`, () => average(block, args[0], view));
    case 'floor':
      return block.value(`Math.floor(${edge(block, args[0], 1)})`);
    case 'min':
    case 'max':
      return args.reduce((one, other) => block.value(extreme(one, name === 'min' ? '<' : '>', other)));
    case 'abs':
      return block.value(`Math.abs(${args[0]})`);
  }
}

/** `Math.min` or `Math.max`, NaN included, without their costly care for the sign of zero. */
function extreme(one: string, beyond: '<' | '>', other: string): string {
  if (!Number.isNaN(Number(one))) return `${one} ${beyond} ${other} ? ${one} : ${other}`;
  if (!Number.isNaN(Number(other))) return extreme(other, beyond, one);
  return `${one} ${beyond} ${other} ? ${one} : ${other} ${beyond}= ${one} ? ${other} : NaN`;
}

/** From running totals of pay, so that a 30-year average costs no more than a 3-year one. */
function average(block: Block, years: string, { averagesEnd, paidByThen, salary }: View): string {
  const name = block.newName();
  const start = block.value(`${averagesEnd} - ${years} + ${PAST_YEARS}`);
  block.add(`let ${name} = ${Number(years) > 0 ? 'NaN' : `${years} === 0 ? ${salary} : NaN`};`);
  block.nest(`if (${years} > 0 && ${start} >= 0)`, (inner) => {
    const at = inner.newName();
    inner.add(
      `const ${at} = ${start} | 0;`,
      `if (${at} < earliest) { reachBack(origin, earliest, ${at}); earliest = ${at}; }`,
      `${name} = (${paidByThen} - paidBefore[${at}] - (${start} - ${at}) * pay[${at}]) / ${years};`,
    );
  });
  return name;
}
