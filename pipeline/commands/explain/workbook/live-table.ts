import { originOf } from '../../../../src/formula/dates.js';
import type { Evaluation } from '../../../../src/worksheet/evaluate.js';
import {
  isRecurrence,
  type Condition,
  type Node,
  type Series,
  type Span,
  type Step,
  type Table,
} from '../../../../src/worksheet/graph.js';
import { dateAt } from '../dates.js';
import { fill, type Column, type Heading, type Steps } from '../live/blocks.js';
import { fx, type Term } from '../live/term.js';
import type { Book } from './book.js';
import { existingDate, timeOfDate } from './dates.js';
import { liveOperation, liveTest } from './live-operators.js';
import { isBulky, isCondition, isFixed, isSex, narrowed, type Operation } from './shapes.js';
import { SHEETS } from './words.js';

export interface Placing {
  /** Gives the values that a reader may not change, such as ages. */
  evaluation?: Evaluation;
  yearOf?: (row: number) => number;
  /** Steps whose cells the caller fills. */
  given?: [Step, Column][];
}

/** One of a worksheet's tables as Excel formulas. */
export class LiveTable {
  readonly evaluation: Evaluation;
  readonly yearOf: (row: number) => number;
  private readonly columns: Map<unknown, Column>;
  private readonly unfilled: Step[];
  private filling?: Step;
  private parts = 0;

  constructor(
    readonly book: Book,
    private readonly table: Table,
    readonly steps: Steps,
    { evaluation = book.subject.evaluation, yearOf = (row) => row, given = [] }: Placing = {},
  ) {
    this.evaluation = evaluation;
    this.yearOf = yearOf;
    this.columns = new Map(given);
    this.unfilled = table.steps.filter((step) => !step.optional && !this.columns.has(step));
    for (const step of this.unfilled) this.columns.set(step, steps.declare(this.headingOf(step)));
  }

  /** Call it once every table has been placed. */
  fill(): this {
    for (const step of this.unfilled.splice(0)) fill(this.column(step), this.steps, (row) => this.content(step, row));
    return this;
  }

  column(step: Step): Column {
    if (!this.columns.has(step)) {
      const next = this.table.steps.slice(this.table.steps.indexOf(step)).find((other) => this.columns.has(other));
      this.columns.set(step, this.steps.declare(this.headingOf(step), this.columns.get(next)));
      fill(this.column(step), this.steps, (row) => this.content(step, row));
    }
    return this.columns.get(step) as Column;
  }

  /** A column that only the spreadsheet needs. It is made once, and goes before the step that first asks for it. */
  extra(key: unknown, heading: Heading, content: (row: number) => Term): Column {
    if (!this.columns.has(key)) {
      const owner = this.filling as Step;
      const contents = new Map(this.steps.rows.map((row) => [row, content(row)]));
      const column = this.steps.declare({ group: this.headingOf(owner).group, ...heading }, this.columns.get(owner));
      this.columns.set(
        key,
        fill(column, this.steps, (row) => contents.get(row)),
      );
    }
    return this.columns.get(key) as Column;
  }

  /** Part of a step's formula in a column of its own, which is 0 wherever that step does not apply. */
  apart(key: unknown, heading: string, row: number, content: (row: number) => Term): Term {
    const { when } = this.filling as Step;
    return this.extra(key, { heading }, (each) => this.only(when, each, content(each))).at(row);
  }

  /** The key of a lookup table, as a single thing. */
  cellOf(key: Node, heading: string, row: number): Term {
    if (typeof key === 'object' && key.kind === 'place') return this.operand(key.text, row, false);
    const term = this.term(key, row);
    if (typeof term !== 'object' || term.kind === 'cell') return term;
    return this.apart(key, heading, row, (each) => this.whole(key, each));
  }

  content(step: Step, row: number): Term {
    const outer = this.filling;
    const { body, when, optional } = (this.filling = step);
    try {
      if (!isRecurrence(body)) {
        const value = isSex(body)
          ? this.operand(body, row, false)
          : optional
            ? this.whole(body, row)
            : this.term(body, row);
        return this.only(when ?? this.counted(step), row, value);
      }
      return body.kind === 'series'
        ? this.series(step, body, row)
        : this.state(step.table.rows as Span, body.next, row);
    } finally {
      this.filling = outer;
    }
  }

  /** True is 1 and false is 0: Excel's own TRUE is not equal to 1, and MIN passes over it. */
  term(node: Node, row: number, careful = false): Term {
    const { book } = this;
    const year = this.yearOf(row);
    if (typeof node === 'number') return Number.isNaN(node) ? fx`NA()` : node;
    if (isFixed(node)) return this.evaluation.value(node, year);
    switch (node.kind) {
      case 'text':
        return book.inputs.text(node.value);
      case 'column':
        return node.type === 'text' ? book.inputs.textColumn(node.name) : book.inputs.numberColumn(node.name);
      case 'input':
        return book.inputs.of(node, this.term(node.value, row));
      case 'checked':
        return careful ? this.term(node.value, row, true) : this.whole(node.value, row);
      case 'step':
        if (node.table === this.table) return this.column(node).at(row);
        return book.column(node).at(node.table.rows === 'one' ? 0 : year);
      case 'total':
        return node.year === undefined ? book.column(node.of).total() : book.column(node.of).at(node.year);
      case 'following':
        return book.column(node.series).at(year + 1);
      case 'at': {
        const [time, years] = [this.term(node.time, row, careful), book.column(node.series.table.steps[0])];
        const series = book.column(node.series);
        return typeof time === 'number'
          ? series.at(Math.floor(time))
          : fx`LOOKUP(${time}, ${years.range()}, ${series.range()})`;
      }
      case 'operation':
        return isCondition(node)
          ? fx`IF(${liveTest(this, node, row, careful)}, 1, 0)`
          : liveOperation(this, narrowed(node), row, careful);
      default:
        return book.supplied(node, this, row);
    }
  }

  private series(step: Step, { opening, next, previous }: Series, row: number): Term {
    if (row >= 0) return row === 0 ? this.term(opening, 0) : this.term(next, row - 1);
    return this.book.estimates(step)?.(row) ?? this.term(previous, row);
  }

  private state({ first }: Span, next: Node, row: number): Term {
    const isTop = row === this.steps.rows[0];
    const carried = isTop ? 0 : this.term(next, row - 1);
    if (first === 0) return isTop ? 1 : carried;
    return fx`IF(${this.term(this.table.steps[0], row)} == ${this.term(first, row)}, 1, ${carried})`;
  }

  private only(when: Condition | undefined, row: number, value: Term): Term {
    const test = when ? this.term(when.test, row) : 1;
    return typeof test === 'number' ? (test === 0 ? 0 : value) : fx`IF(${test} == 0, 0, ${value})`;
  }

  /** The rows that add to a step's total. In others its terms may have no value, and 0 times an error is an error. */
  private counted(step: Step): Condition | undefined {
    const total = this.book.totals.get(step);
    return total && (total.year ?? 0) === 0 ? total.when : undefined;
  }

  /** One of the plan's formulas, which may divide by zero or meet an empty cell, and still have a value. */
  private whole(node: Node, row: number): Term {
    const plain = this.term(node, row);
    if (typeof plain !== 'object' || plain.kind === 'cell') return plain;
    return { kind: 'either', plain, careful: this.term(node, row, true) };
  }

  /** A date that is written out in a formula is an input. */
  date(node: Operation, row: number): Term {
    const { inputs, subject } = this.book;
    const { operands } = node;
    const isWritten = operands.every((part) => typeof part === 'number');
    const date =
      isWritten && dateAt(this.evaluation.number(node) - originOf(subject.valuationDate), subject.valuationDate);
    if (date) return inputs.date('plan', { label: `date(${operands.join(', ')})` }, date);
    const { when } = this.filling as Step;
    const content = (each: number): Term =>
      this.only(when, each, existingDate(operands.map((part) => this.operand(part, each, false))));
    return timeOfDate(this.extra(node, { heading: 'date(…)', format: 'date' }, content).at(row), subject.valuationDate);
  }

  operand(node: Node, row: number, careful: boolean): Term {
    if (isSex(node)) return fx`LOWER(${this.term(node, row)})`;
    if (!isBulky(node)) return this.term(node, row, careful);
    const heading = this.columns.has(node) ? '' : SHEETS[this.book.subject.language].part(++this.parts);
    return this.apart(node, heading, row, (each) => this.whole(node, each));
  }

  private headingOf({ heading: { label, group, format } }: Step): Heading {
    const { language } = this.book.subject;
    return { heading: label[language], group: group?.[language], format };
  }
}
