import type { Expression } from '../formula/syntax.js';

/** A copy of a basis, or of any part of one, in which `replace` has had its say on every node of every formula. */
export type Rewriter = <Part>(part: Part) => Part;

/** @param replace Undefined keeps the node, and goes on to its operands. */
export function rewriter(replace: (node: Expression) => Expression | undefined): Rewriter {
  // A named formula is one node that many formulas share, and must stay one.
  const copies = new Map<object, unknown>();
  const copyOf = (node: object): unknown =>
    Array.isArray(node)
      ? node.map(rewrite)
      : Object.fromEntries(Object.entries(node).map(([key, value]) => [key, rewrite(value)]));
  const rewrite = (node: unknown): unknown => {
    if (typeof node !== 'object' || node === null || (node as { kind?: string }).kind === 'table') return node;
    if (!copies.has(node)) copies.set(node, replace(node as Expression) ?? copyOf(node));
    return copies.get(node);
  };
  return rewrite as Rewriter;
}

/** Whether two bases, or parts of them, are copies of one another. */
export function isAlike(one: unknown, other: unknown): boolean {
  // Formulas share their parts, which would otherwise be compared once for each way to reach them.
  const met = new Map<object, Set<object>>();
  const compare = (left: unknown, right: unknown): boolean => {
    if (Object.is(left, right)) return true;
    if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
    if (met.get(left)?.has(right)) return true;
    met.set(left, (met.get(left) ?? new Set<object>()).add(right));
    const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
    return [...keys].every((key) => compare(Reflect.get(left, key), Reflect.get(right, key)));
  };
  return compare(one, other);
}
