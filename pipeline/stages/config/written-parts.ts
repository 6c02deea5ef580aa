import type { Expression } from '../../../src/formula/syntax.js';
import { formulasOfAccount, operands } from '../../../src/formula/uses.js';
import type { Basis } from '../../../src/basis/basis.js';
import { formulasOf, formulasOfResults, formulasOfSplits } from '../../../src/basis/formulas.js';

/** Every part of a basis' formulas, with the key at which it was written rather than one that uses it by name. */
export function writtenParts(basis: Basis): { key: string; part: Expression }[] {
  const { definitions, accounts } = basis.plan;
  const keys = new Map<Expression, string>();
  const claim = (part: Expression, key: string): void => {
    if (keys.has(part)) return;
    keys.set(part, key);
    const own = part.kind === 'defined' ? definitions.find(({ name }) => name === part.name)?.key : undefined;
    for (const operand of operands(part)) claim(operand, own ?? key);
  };
  for (const { key, expression } of [
    ...accounts.flatMap(formulasOfAccount),
    ...formulasOf(basis),
    ...formulasOfResults(basis),
    ...formulasOfSplits(basis),
    ...definitions,
  ])
    claim(expression, key);
  return [...keys].map(([part, key]) => ({ key, part }));
}
