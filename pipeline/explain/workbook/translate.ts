import { fold } from '../../../src/fold.js';
import type { Expression, Formula, Variable } from '../../../src/formula/syntax.js';
import { operands } from '../../../src/formula/uses.js';
import { sum } from '../../../src/sum.js';
import type { Rate } from '../../../src/valuation/basis.js';
import type { Sex } from '../../../src/valuation/member.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import type { Step, Steps } from '../live/blocks.js';
import { binary, call, fx, negation, type Term } from '../live/term.js';
import type { Model } from './model.js';
import { SHEETS } from './words.js';

/** What a plan's formulas see in each row of a table. */
export interface View {
  sex: Sex;
  variables: Partial<Record<Exclude<Variable, 'sex'>, (row: number) => Term>>;
  finalAverage?: (years: Term, row: number) => Term;
  /** For reading tables: the age at time 0, and the row's year. */
  cohort?: { age: number; t: (row: number) => number };
  /** Rows where this is false are idle, and their named formulas are not worked out. */
  inUse?: (row: number) => Term;
  /** The heading over the columns of named formulas. */
  group?: string;
}

/** Stands in for the infinity of a division by zero, which Excel lacks and which min or a comparison may absorb. */
const HUGE = 1e100;

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** Turns a plan's checked formulas into Excel's. Each named formula and each average of pay gets a column of its own. */
export class Translator {
  private readonly columns = new Map<Expression | string, Step>();
  private parts = 0;

  constructor(
    private readonly model: Model,
    private readonly steps: Steps,
    private readonly view: View,
  ) {}

  /** Adds the columns that these need now, so that none lands amid later ones. */
  prepare(formulas: Formula[], rates: Rate[] = []): this {
    const [row] = this.steps.rows;
    for (const formula of formulas) this.formula(formula, row);
    for (const rate of rates) this.rate(rate, row);
    return this;
  }

  /** A formula that is just a number becomes an input. */
  formula({ key, expression }: Formula, row: number): Term {
    const value = constantOf(expression);
    if (value === undefined) return this.whole(expression, row);
    const { inputs, language } = this.model;
    if (key.startsWith('plan.')) return inputs.cell('plan', { label: key }, value);
    const label = key === 'economy.salary_growth' ? SHEETS[language].inputs.growth : key;
    return inputs.cell('assumptions', { label, format: 'fine-percent' }, value);
  }

  rate(rate: Rate, row: number): Term {
    switch (rate.kind) {
      case 'formula':
        return this.formula(rate.formula, row);
      case 'by-sex':
        return this.rate(rate[this.view.sex], row);
      case 'when':
        return fx`IF(${this.condition(rate.when, row)}, ${this.rate(rate.rate, row)}, 0)`;
      case 'table': {
        const { age, t } = this.view.cohort as NonNullable<View['cohort']>;
        return this.model.tables.cell(rate, age, t(row));
      }
    }
  }

  condition({ expression }: Formula, row: number): Term {
    return { kind: 'either', plain: this.test(expression, row, false), careful: this.test(expression, row, true) };
  }

  private whole(expression: Expression, row: number): Term {
    return { kind: 'either', plain: this.value(expression, row, false), careful: this.value(expression, row, true) };
  }

  /** True is 1 and false is 0: Excel's own TRUE is not equal to 1, and MIN passes over it. */
  private value(expression: Expression, row: number, careful: boolean): Term {
    const { inputs } = this.model;
    const of = (part: Expression): Term => this.operand(part, row, careful);
    if (isCondition(expression)) return fx`IF(${this.test(expression, row, careful)}, 1, 0)`;
    switch (expression.kind) {
      case 'number':
        return expression.value;
      case 'text':
        return inputs.text(expression.value);
      case 'variable':
        if (expression.name === 'sex') return fx`LOWER(${this.sex(row)})`;
        return this.view.variables[expression.name]?.(row) ?? fx`NA()`;
      case 'column':
        return expression.type === 'text' ? inputs.textColumn(expression.name) : inputs.numberColumn(expression.name);
      case 'defined':
        return this.named(expression, row);
      case 'unary':
        return negation(of(expression.operand));
      case 'binary':
        return arithmetic(expression.operator as '+', of(expression.left), of(expression.right), careful);
      case 'call':
        return this.call(expression, row, careful);
    }
  }

  private call(expression: Expression & { kind: 'call' }, row: number, careful: boolean): Term {
    const { name, args } = expression;
    const of = (part: Expression): Term => this.operand(part, row, careful);
    switch (name) {
      case 'if':
        return fx`IF(${this.innerTest(args[0], row, careful)}, ${of(args[1])}, ${of(args[2])})`;
      case 'floor':
        // FLOOR needs a second argument, and has treated negative numbers differently from one release to the next.
        return fx`INT(${of(args[0])})`;
      case 'round':
        return fx`ROUND(${of(args[0])}, ${args[1] ? of(args[1]) : 0})`;
      case 'final_average': {
        const years = constantOf(args[0]);
        const heading = `final_average(${years ?? '…'})`;
        return this.column(
          years === undefined ? expression : heading,
          () => heading,
          (each) => this.average(args[0], each),
        ).at(row);
      }
      default:
        return call(name.toUpperCase(), args.map(of));
    }
  }

  private test(expression: Expression, row: number, careful: boolean): Term {
    if (expression.kind === 'unary' && expression.operator === 'not')
      return fx`not ${this.innerTest(expression.operand, row, careful)}`;
    if (expression.kind !== 'binary' || !isCondition(expression)) return this.value(expression, row, careful);

    const { operator, left, right } = expression;
    if (operator === 'and' || operator === 'or') {
      const tests = chain(expression).map((part) => this.innerTest(part, row, careful));
      const plain = call(operator.toUpperCase(), tests);
      if (!careful) return plain;
      // One false operand settles an `and` even if another is unknown, where Excel's AND passes on any error.
      const known = call(
        operator.toUpperCase(),
        tests.map((test) => fx`IFERROR(${test}, ${operator === 'and'})`),
      );
      return operator === 'and' ? fx`IF(${known}, ${plain}, ${false})` : fx`IF(${known}, ${true}, ${plain})`;
    }
    if (left.kind === 'variable' && left.name === 'sex' && right.kind === 'text')
      return binary(operator, this.sex(row), fold(right.value) === 'f' ? 'F' : 'M');
    const sides = [left, right].map((part) => this.operand(part, row, careful));
    if (!isText(left)) return binary(operator, sides[0], sides[1]);
    return operator === '==' ? call('EXACT', sides) : fx`not ${call('EXACT', sides)}`;
  }

  private innerTest(expression: Expression, row: number, careful: boolean): Term {
    return isBulky(expression) ? this.operand(expression, row, careful) : this.test(expression, row, careful);
  }

  private operand(expression: Expression, row: number, careful: boolean): Term {
    if (!isBulky(expression)) return this.value(expression, row, careful);
    const heading = (): string => SHEETS[this.model.language].part(++this.parts);
    return this.column(expression, heading, (each) => this.whole(expression, each)).at(row);
  }

  private named(expression: Expression & { kind: 'defined' }, row: number): Term {
    const { name, body } = expression;
    const value = constantOf(body);
    if (value !== undefined) return this.model.inputs.cell('plan', { label: name }, value);
    const content = (each: number): Term =>
      body.kind === 'call' && body.name === 'final_average' ? this.average(body.args[0], each) : this.whole(body, each);
    return this.column(expression, () => name, content).at(row);
  }

  private average(years: Expression, row: number): Term {
    return this.view.finalAverage?.(constantOf(years) ?? this.whole(years, row), row) ?? fx`NA()`;
  }

  private sex(row: number): Term {
    const { sex, group } = this.view;
    const heading = TERMS[this.model.language].heading.sex;
    if (!this.columns.has('sex'))
      this.columns.set(
        'sex',
        this.steps.add({ heading, group, format: 'text' }, () => sex),
      );
    return (this.columns.get('sex') as Step).at(row);
  }

  private column(key: Expression | string, heading: () => string, content: (row: number) => Term): Step {
    const { inUse, group } = this.view;
    let column = this.columns.get(key);
    if (!column) {
      column = this.steps.add({ heading: heading(), group }, (row) =>
        inUse ? fx`IF(${inUse(row)}, ${content(row)}, 0)` : content(row),
      );
      this.columns.set(key, column);
    }
    return column;
  }
}

function arithmetic(operator: '+' | '-' | '*' | '/' | '^', left: Term, right: Term, careful: boolean): Term {
  const plain = binary(operator, left, right);
  if (!careful || (typeof right === 'number' && right > 0)) return plain;
  if (operator === '/') return fx`IF(${right} == 0, ${left} / ABS(${left}) * ${HUGE}, ${plain})`;
  return operator === '^' ? fx`IF(${right} == 0, 1, IF(${left} == 0 and ${right} < 0, ${HUGE}, ${plain}))` : plain;
}

function constantOf(expression: Expression): number | undefined {
  if (expression.kind === 'number') return expression.value;
  const isNegative = expression.kind === 'unary' && expression.operator === '-';
  return isNegative && expression.operand.kind === 'number' ? 0 - expression.operand.value : undefined;
}

function isCondition(expression: Expression): boolean {
  if (expression.kind === 'unary') return expression.operator === 'not';
  return expression.kind === 'binary' && ['and', 'or', ...COMPARISONS].includes(expression.operator);
}

function isText(expression: Expression): boolean {
  if (expression.kind === 'defined') return isText(expression.body);
  if (expression.kind === 'call') return expression.name === 'if' && isText(expression.args[1]);
  if (expression.kind === 'variable') return expression.name === 'sex';
  return expression.kind === 'text' || (expression.kind === 'column' && expression.type === 'text');
}

/** a, b and c, from `a and b and c`. */
function chain({ operator, left, right }: Expression & { kind: 'binary' }): Expression[] {
  const goesOn = left.kind === 'binary' && left.operator === operator && !isBulky(left);
  return [...(goesOn ? chain(left) : [left]), right];
}

const sizes = new WeakMap<Expression, { terms: number; depth: number }>();

/** Excel allows a formula 8,192 characters and 64 levels, so a part that nears either is moved to its own column. */
function isBulky(expression: Expression): boolean {
  const { terms, depth } = sizeOf(expression);
  return terms > 80 || depth > 12;
}

function sizeOf(expression: Expression): { terms: number; depth: number } {
  let size = sizes.get(expression);
  if (!size) {
    const parts = expression.kind === 'defined' ? [] : operands(expression);
    const inner = parts.map((part) => (isBulky(part) ? { terms: 1, depth: 0 } : sizeOf(part)));
    const nests = expression.kind === 'call' || isCondition(expression);
    size = {
      terms: 1 + sum(inner, ({ terms }) => terms),
      depth: Number(nests) + Math.max(0, ...inner.map(({ depth }) => depth)),
    };
    sizes.set(expression, size);
  }
  return size;
}
