import type { Account, Expression, Formula, Variable } from './syntax.js';

export function operands(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'defined':
      return [expression.body];
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'call':
    case 'lookup':
    case 'factor':
      return expression.args;
    case 'account':
      return formulasOfAccount(expression).map((formula) => formula.expression);
    default:
      return [];
  }
}

export function formulasOfAccount({ opening, credit, interest }: Account): Formula[] {
  return [opening, credit, interest].filter((formula) => formula !== undefined);
}

/**
 * Every part of an expression, through its named formulas, each once however often it is used.
 * @param seen Parts to leave out, with all that is in them. The rest are added to it.
 */
export function partsOf(expression: Expression, seen = new Set<Expression>()): Expression[] {
  const parts: Expression[] = [];
  const add = (part: Expression): unknown => seen.has(part) || (seen.add(part), parts.push(part));
  add(expression);
  for (const part of parts) operands(part).forEach(add);
  return parts;
}

/** What a formula can depend on. `column` stands for any roster column. */
export type Input = Variable | 'final_average' | 'column' | 'account' | 'factor';

export function inputsOf(expression: Expression): Set<Input> {
  const inputs = new Set<Input>();
  for (const part of partsOf(expression)) {
    if (part.kind === 'variable') inputs.add(part.name);
    if (part.kind === 'column' || part.kind === 'account' || part.kind === 'factor') inputs.add(part.kind);
    if (part.kind === 'call' && part.name === 'final_average') inputs.add('final_average');
  }
  return inputs;
}

export function givesText(expression: Expression): boolean {
  if (expression.kind === 'defined') return givesText(expression.body);
  if (expression.kind === 'call') return expression.name === 'if' && givesText(expression.args[1]);
  if (expression.kind === 'column') return expression.type === 'text';
  return expression.kind === 'text' || (expression.kind === 'variable' && expression.name === 'sex');
}

const depths = new WeakMap<Expression, number>();

export function depthOf(expression: Expression): number {
  let depth = depths.get(expression);
  if (depth === undefined) {
    depth = 1 + operands(expression).reduce((deepest, operand) => Math.max(deepest, depthOf(operand)), 0);
    depths.set(expression, depth);
  }
  return depth;
}
