// What the form of a node means for writing it in Excel.
import { sum } from '../../../../src/sum.js';
import { isRecurrence, operation, type Node } from '../../../../src/worksheet/graph.js';

export type Operation = Extract<Node, { kind: 'operation' }>;

const CONDITIONS = ['<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'not'];

interface Shape {
  terms: number;
  depth: number;
  /** It uses the year or a fact directly; it uses a cell. */
  fixed: boolean;
  live: boolean;
}

const LEAF = { terms: 1, depth: 0, fixed: false, live: false };
const shapes = new WeakMap<object, Shape>();

function shapeOf(node: Node): Shape {
  if (typeof node === 'number' || node.kind === 'text') return LEAF;
  if (node.kind === 'checked') return shapeOf(node.value);
  if (node.kind === 'fact' || node.kind === 'year') return { ...LEAF, fixed: true };
  if (node.kind !== 'operation' || node.operator === 'date') return { ...LEAF, live: true };
  if (!shapes.has(node)) {
    const inner = node.operands.map((part) => ({ ...shapeOf(part), ...(isBulky(part) && { terms: 1, depth: 0 }) }));
    shapes.set(node, {
      terms: 1 + sum(inner, ({ terms }) => terms),
      depth: Number(/^\w/.test(node.operator) || isCondition(node)) + Math.max(...inner.map(({ depth }) => depth)),
      fixed: inner.some(({ fixed }) => fixed),
      live: inner.some(({ live }) => live),
    });
  }
  return shapes.get(node) as Shape;
}

/** Times, ages and sexes shape the sheets, so what comes from them alone is written as a value. */
export function isFixed(node: Node): boolean {
  const { fixed, live } = shapeOf(node);
  return fixed && !live;
}

/** Excel allows a formula 8,192 characters and 64 levels, so a part that nears either is moved to its own column. */
export function isBulky(node: Node): boolean {
  const { terms, depth } = shapeOf(node);
  return terms > 80 || depth > 12;
}

const chains = new WeakMap<Operation, Operation>();

/** A long `min` or `max` as a chain of pairs, which can be cut anywhere. Excel allows 255 arguments. */
export function narrowed(node: Operation): Operation {
  if (node.operands.length <= 3 || !isBulky(node)) return node;
  if (!chains.has(node))
    chains.set(node, node.operands.reduce((one, other) => operation(node.operator, [one, other])) as Operation);
  return chains.get(node) as Operation;
}

export function isCondition(
  node: Node,
): node is Operation & { operator: '<' | '<=' | '>' | '>=' | '==' | '!=' | 'and' | 'or' | 'not' } {
  return typeof node === 'object' && node.kind === 'operation' && CONDITIONS.includes(node.operator);
}

/** A formula's `date(…)`, from which the origin of time is about to be taken. */
export function isDate(node: Node): node is Operation & { operator: 'date' } {
  return typeof node === 'object' && node.kind === 'operation' && node.operator === 'date';
}

/** It is shown as on the roster, where other texts are in lower case. */
export function isSex(node: Node): boolean {
  return typeof node === 'object' && node.kind === 'step' && node.heading.format === 'text';
}

export function isText(node: Node): boolean {
  if (typeof node === 'number') return false;
  if (node.kind === 'step') return !isRecurrence(node.body) && isText(node.body);
  if (node.kind === 'operation') return node.operator === 'if' && isText(node.operands[1]);
  return node.kind === 'text' || (node.kind === 'column' && node.type === 'text');
}

/** a, b and c, from `a and b and c`. */
export function chained({ operator, operands: [left, right] }: Operation): Node[] {
  const goesOn = isCondition(left) && left.operator === operator && !isBulky(left);
  return [...(goesOn ? chained(left) : [left]), right];
}
