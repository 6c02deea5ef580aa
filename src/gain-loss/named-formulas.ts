import { fold } from '../fold.js';
import type { Expression, Formula } from '../formula/syntax.js';
import { operands, partsOf } from '../formula/uses.js';
import type { Basis, Rate } from '../basis/basis.js';
import { formulasOf } from '../basis/formulas.js';
import { formulasOfRate, ratesWithin } from '../basis/rates.js';
import { rewriter, type Rewriter } from './rewrite.js';

type Named = Expression & { kind: 'defined' };

/** The changes of basis that can alter a formula, in their order. */
export const [DEMOGRAPHIC, FINANCIAL, PLAN] = [0, 1, 2];

export function planFormulas({ plan }: Basis): Formula[] {
  return [
    ...plan.benefits.flatMap(({ when, share, amount }) => [when ?? [], share ?? [], amount].flat()),
    ...plan.contributions.map(({ amount }) => amount),
  ];
}

/**
 * A name of `plan.define` has one meaning in each step, for every formula that uses it.
 * @param held Rates that change with the plan, as their names then do.
 * @returns What gives each name the meaning that it has after `step`.
 */
export function namesAfter(step: number, opening: Basis, closing: Basis, held: Rate[]): Rewriter {
  const bases = [opening, closing];
  const steps = new Map<string, number>();
  const changeIn = (at: number, names: Named[]): void => names.forEach((name) => steps.set(keyOf(name), at));
  const growth = bases.flatMap(({ economy }) => ratesWithin(economy.salaryGrowth));
  const eligibility = bases
    .flatMap(({ decrements }) => ratesWithin(decrements.rates.retirement))
    .flatMap((rate) => (rate.kind === 'when' ? rate.when : []));
  changeIn(FINANCIAL, namesIn(growth.flatMap(formulasOfRate)));
  changeIn(PLAN, namesIn([...bases.flatMap(planFormulas), ...eligibility]));
  // What sets the level of pay growth, such as inflation, is an assumption even where a benefit is revalued by it.
  changeIn(FINANCIAL, levelsIn(growth));
  changeIn(PLAN, namesIn(held.flatMap(formulasOfRate)));

  const [before, after] = bases.map((basis) => {
    const formulas = [...formulasOf(basis), ...Object.values(basis.mortality).flatMap(formulasOfRate)];
    return new Map(namesIn(formulas).map((name) => [keyOf(name), name]));
  });
  const meanings = new Map<string, Named>();
  const rewrite = rewriter((node) => {
    if (node.kind !== 'defined') return undefined;
    const key = keyOf(node);
    if (!meanings.has(key)) {
      const meant = ((steps.get(key) ?? DEMOGRAPHIC) > step ? before : after).get(key) ?? node;
      // Set first: names from two bases can use each other in a circle, which ends here.
      meanings.set(key, meant);
      meanings.set(key, { ...meant, body: rewrite(meant.body) });
    }
    return meanings.get(key);
  });
  return rewrite;
}

function namesIn(formulas: Formula[]): Named[] {
  return formulas.flatMap(({ expression }) => partsOf(expression)).filter((part) => part.kind === 'defined');
}

/** The names that go into the rates' values, and not only into a test of whom they apply to. */
function levelsIn(rates: Rate[]): Named[] {
  const parts = new Set(rates.flatMap((rate) => (rate.kind === 'formula' ? rate.formula.expression : [])));
  for (const part of parts) {
    const isTest = part.kind === 'binary' && /[<>=]/.test(part.operator);
    const from = part.kind === 'call' && part.name === 'if' ? 1 : 0;
    if (!isTest) for (const operand of operands(part).slice(from)) parts.add(operand);
  }
  return [...parts].filter((part) => part.kind === 'defined');
}

/** A name for a roster column is read as a number in one place and as text in another. */
function keyOf({ name, body }: Named): string {
  return `${isText(body)} ${fold(name)}`;
}

function isText(expression: Expression): boolean {
  if (expression.kind === 'defined') return isText(expression.body);
  if (expression.kind === 'call') return expression.name === 'if' && isText(expression.args[1]);
  if (expression.kind === 'column') return expression.type === 'text';
  return expression.kind === 'text' || (expression.kind === 'variable' && expression.name === 'sex');
}
