import type { Expression } from '../formula/syntax.js';
import type { Basis } from '../valuation/basis.js';

/** An earlier basis at a later date, with its meaning kept: `t` and the curve's terms still count from its own date. */
export function rolledForward(basis: Basis, years: number): Basis {
  const later: Expression = {
    kind: 'binary',
    operator: '+',
    left: { kind: 'variable', name: 't' },
    right: { kind: 'number', value: years },
  };
  // A named formula is one node that many formulas share, and must stay one.
  const copies = new Map<object, unknown>();
  const roll = (node: unknown): unknown => {
    if (typeof node !== 'object' || node === null) return node;
    const { kind, name } = node as { kind?: string; name?: string };
    if (kind === 'table') return node;
    if (kind === 'variable' && name === 't') return later;
    if (!copies.has(node)) {
      const entries = Object.entries(node).map(([key, value]) => [key, roll(value)]);
      copies.set(node, Array.isArray(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries));
    }
    return copies.get(node);
  };
  const rolled = roll(basis) as Basis;
  return { ...rolled, firstYear: basis.firstYear + years, economy: { ...rolled.economy, yearsRolled: years } };
}

/** The basis after each of `BASIS_CHANGES`, from a rolled-forward one to the closing one. */
export function basesBetween(rolled: Basis, closing: Basis): Basis[] {
  const { ages, mortality, decrements, family, economy } = closing;
  const demographic = { ...rolled, ages, mortality, decrements, family };
  return [demographic, { ...demographic, economy }, closing];
}
