// A calculation as an actuary would lay it out in a spreadsheet, held as data: rows are years, and columns are named
// formulas. Nothing in this folder knows what is being calculated.
import type { OperatorName, Value } from '../formula/operators.js';
import { arithmetic } from '../formula/template.js';
import type { Label } from '../language.js';

/** How far a row can be from year 0, on either side. */
export const REACH = 160;

export type Node =
  | number
  | { kind: 'text'; value: string }
  /** The row's year. */
  | { kind: 'year' }
  | Fact
  | { kind: 'column'; name: string; type: 'number' | 'text' }
  | Input
  | { kind: 'operation'; operator: OperatorName; operands: Node[] }
  | Checked
  | Step
  | Total
  /** A text's place in a list, or NaN. */
  | { kind: 'place'; text: Node; among: string[] }
  /** A step of a table of all years, in the year that holds `time`, which is no later than the row's. */
  | { kind: 'at'; series: Step; time: Node }
  /** A series in the year after the row's, for its rule for the past. */
  | { kind: 'following'; series: Step }
  | Supplied
  | LookedUp;

/** A number about the member. */
export interface Fact {
  kind: 'fact';
  name: string;
  /** A whole cohort has the same. */
  shared?: boolean;
}

/** A value that the reader of a workbook finds on its sheet of inputs. */
export interface Input {
  kind: 'input';
  section: 'member' | 'assumptions' | 'plan';
  heading: Heading;
  value: Node;
  /** Its fraction of a year shapes the workbook, so only its whole years may change there. */
  wholeYears?: boolean;
}

/** A value that stops the calculation if it is out of range. */
export interface Checked {
  kind: 'checked';
  value: Node;
  range: readonly [least: number, most: number];
  fault(value: number, read: Reader): Error;
}

/** Gives a node's value in the row in hand. */
export type Reader = (node: Node) => Value;

/** A value from ordinary code, such as a table's rate. */
export interface Supplied<Source = unknown> {
  kind: 'supplied';
  /** What it is, for a workbook to say in its own way. */
  source: Source;
  operands: Node[];
  compute(...operands: number[]): number;
  /** Where it is piecewise linear in its last operand: fills in the piece that holds the operands put there. */
  findPiece?(piece: Float64Array): void;
}

/** Values from ordinary code that are slow to work out, and so are kept by their `key`. */
export interface Lookup {
  /** All that they depend on, and the part of that which can vary. */
  terms: Node[];
  key: Node[];
  width: number;
  compute(key: ArrayLike<number>): number[];
}

export interface LookedUp<Source = unknown> {
  kind: 'looked-up';
  source: Source;
  lookup: Lookup;
  index: number;
}

export type Format = 'text' | 'whole' | 'money' | 'decimal' | 'factor' | 'rate' | 'percent' | 'fine-percent' | 'number';

export interface Heading {
  label: Label;
  /** If left out, one that suits the values. */
  format?: Format;
  /** A heading above it, shared by its neighbours. */
  group?: Label;
  /** Its name for programs. */
  key?: string;
}

/** The rows in which `test` is not 0. It must be 0 wherever the condition that this one is `within` fails. */
export interface Condition {
  test: Node;
  within?: Condition;
}

/** A named column. */
export interface Step {
  kind: 'step';
  table: Table;
  heading: Heading;
  body: Node | Series | State;
  /** Elsewhere it is 0, and its body is not looked at. */
  when?: Condition;
  /** It is shown only if another step uses it. */
  optional?: boolean;
}

/** A quantity for all time. Its rules may use it, and other series that do not use it. */
export interface Series {
  kind: 'series';
  /** In year 0. */
  opening: Node;
  /** The next year's value, from this year's row. */
  next: Node;
  /** A past year's value. If that uses the series itself, it is improved until it settles. */
  previous: Node;
  unsettled?: (t: number, following: number) => Error;
}

/** A chance that is carried down a table. It is 1 in the first row, and the rows end once it is 0. */
export interface State {
  kind: 'state';
  next: Node;
  /** Elsewhere `next` is 0. */
  when: Condition;
}

/** A run of years. */
export interface Span {
  first: Node;
  /** The year before which it ends at the latest. */
  end: number;
  state: Step;
  running: Condition;
}

/** The sum of a column, which is 0 wherever `when` fails; or its value in one `year`. */
export interface Total {
  kind: 'total';
  of: Step;
  when: Condition;
  year?: number;
}

/** A sum over all members: for each year, or for each key of a lookup. That of a table with one row is in year 0. */
export interface Tally {
  value: Node;
  table: Table;
  when?: Condition;
  by?: Lookup;
}

export class Table {
  readonly steps: Step[] = [];
  title?: Label;
  /** How many of its first columns say which row it is. */
  keyColumns = 1;
  /** The only rows that add to its totals. */
  when?: Condition;

  constructor(public rows: Span | 'all years' | 'one') {}

  step(heading: Heading, body: Step['body'], more?: Pick<Step, 'when' | 'optional'>): Step {
    const step: Step = { kind: 'step', table: this, heading, body, when: more?.when, optional: more?.optional };
    this.steps.push(step);
    return step;
  }
}

export function operation(operator: string, operands: Node[]): Node {
  return { kind: 'operation', operator: operator as OperatorName, operands };
}

export const { fx, plus, times } = arithmetic<Node>(operation);

export const YEAR: Node = { kind: 'year' };

export function total(of: Step, year?: number): Total {
  return { kind: 'total', of, when: of.table.when ?? (of.table.rows as Span).running, year };
}

export function following(series: Step): Node {
  return { kind: 'following', series };
}

export function inYear(series: Step, time: Node): Node {
  return { kind: 'at', series, time };
}

export function isRecurrence(body: Step['body']): body is Series | State {
  return typeof body === 'object' && (body.kind === 'series' || body.kind === 'state');
}

/** What a node is worked out from, in its own row. */
export function operandsOf(node: Node): Node[] {
  if (typeof node === 'number') return [];
  switch (node.kind) {
    case 'input':
    case 'checked':
      return [node.value];
    case 'operation':
    case 'supplied':
      return node.operands;
    case 'step':
      return [...(isRecurrence(node.body) ? [] : [node.body]), ...(node.when ? [node.when.test] : [])];
    case 'place':
      return [node.text];
    case 'at':
      return [node.time];
    case 'looked-up':
      return node.lookup.terms;
    default:
      return [];
  }
}

/** These nodes and all that they are worked out from in their own row, each once, but for numbers. */
export function partsOf(nodes: Node[], follow = operandsOf): Exclude<Node, number>[] {
  const parts = new Set(nodes);
  for (const part of parts) follow(part).forEach((operand) => parts.add(operand));
  return [...parts].filter((part) => typeof part !== 'number');
}

/** Where an unknown value comes from: the nodes down to the first that is NaN of its own accord. */
export function traceUnknown(node: Node, read: Reader): Node[] {
  let operands = operandsOf(node);
  if (typeof node === 'object' && node.kind === 'operation' && node.operator === 'if')
    operands = [operands[0], operands[read(operands[0]) === 0 ? 2 : 1]];
  const unknown = operands.find((operand) => Number.isNaN(read(operand)));
  return unknown === undefined ? [node] : [node, ...traceUnknown(unknown, read)];
}

/** Whether a series' past must be found by trial. */
export function isImplicit(series: Step): boolean {
  return partsOf([(series.body as Series).previous]).includes(series);
}

/** How often such a past is improved, and how little it must then move. */
export const SETTLING = { steps: 100, tolerance: 1e-14 };
