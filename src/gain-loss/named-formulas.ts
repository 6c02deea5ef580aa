import { fold } from '../fold.js';
import type { Expression, Formula } from '../formula/syntax.js';
import { inputsOf, operands, partsOf } from '../formula/uses.js';
import type { Basis, Rate } from '../basis/basis.js';
import { formulasOf, planFormulas } from '../basis/formulas.js';
import { formulasOfRate, ratesWithin } from '../basis/rates.js';
import { rewriter, type Rewriter } from '../basis/rewrite.js';

/** What formulas use by its name. */
type Named = Expression & { kind: 'defined' | 'account' | 'lookup' };

/** The changes of basis that can alter a formula, in their order. */
export const [DEMOGRAPHIC, FINANCIAL, PLAN] = [0, 1, 2];

/**
 * A name of `plan.define`, an account or a lookup table has one meaning in each step, for every formula that uses it.
 * @param held Rates that change with the plan, as their names then do.
 * @returns What gives each name the meaning that it has after `step`.
 */
export function namesAfter(step: number, opening: Basis, closing: Basis, held: Rate[]): Rewriter {
  const bases = [opening, closing];
  const steps = new Map<string, number>();
  const changeIn = (at: number, names: Named[]): void => names.forEach((name) => steps.set(keyOf(name), at));
  const growth = bases.flatMap(({ economy }) => ratesWithin(economy.salaryGrowth));
  const ofPlans = bases.flatMap((basis) => [...planFormulas(basis.plan), ...eligibilityIn(basis)]);
  changeIn(FINANCIAL, namesIn(growth.flatMap(formulasOfRate)));
  changeIn(PLAN, [...namesIn(ofPlans), ...bases.flatMap(({ plan }) => plan.accounts)]);
  // What sets the level of pay growth, such as inflation, is an assumption even where a benefit is revalued by it.
  changeIn(FINANCIAL, levelsIn(growth));
  changeIn(PLAN, namesIn(held.flatMap(formulasOfRate)));

  const [before, after] = bases.map((basis) => {
    const names = namesIn(formulasOf(basis));
    // A name is read anew in each kind of formula. The first reading is that of a career, if it has one.
    return { own: new Set(names), byKey: new Map(names.toReversed().map((name) => [keyOf(name), name])) };
  });
  const meanings = new Map<Named, Expression>();
  const rewrite: Rewriter = rewriter((node) => {
    if (!isNamed(node)) return undefined;
    const key = keyOf(node);
    const { own, byKey } = (steps.get(key) ?? DEMOGRAPHIC) > step ? before : after;
    const meant = own.has(node) ? node : (byKey.get(key) ?? node);
    if (node.kind === 'lookup') return { ...(meant as typeof node), args: rewrite(node.args) };
    if (!meanings.has(meant)) {
      // Set first: names from two bases can use each other in a circle, which ends here.
      meanings.set(meant, meant);
      const { kind, ...inside } = meant;
      meanings.set(meant, { kind, ...rewrite(inside) } as Expression);
    }
    return meanings.get(meant);
  });
  return rewrite;
}

/** The conditions of the rates of retirement. */
export function eligibilityIn({ decrements }: Basis): Formula[] {
  const rates = [decrements.rates.retirement, decrements.retirementAtStart ?? []].flat();
  return rates.flatMap((rate) => ratesWithin(rate)).flatMap((rate) => (rate.kind === 'when' ? rate.when : []));
}

function isNamed(part: Expression): part is Named {
  return part.kind === 'defined' || part.kind === 'account' || part.kind === 'lookup';
}

function namesIn(formulas: Formula[]): Named[] {
  return formulas.flatMap(({ expression }) => partsOf(expression)).filter(isNamed);
}

/** The names that go into the rates' values, and not only into a test of whom they apply to. */
function levelsIn(rates: Rate[]): Named[] {
  const parts = new Set(rates.flatMap((rate) => (rate.kind === 'formula' ? rate.formula.expression : [])));
  for (const part of parts) {
    const isTest = part.kind === 'binary' && /[<>=]/.test(part.operator);
    const from = part.kind === 'call' && part.name === 'if' ? 1 : 0;
    if (!isTest) for (const operand of operands(part).slice(from)) parts.add(operand);
  }
  return [...parts].filter(isNamed);
}

/** The same only for what can stand in the other's place. */
function keyOf(named: Named): string {
  const name = `${named.kind} ${fold(named.name)}`;
  if (named.kind === 'account') return name;
  if (named.kind === 'lookup') return `${name} ${named.table.keys.map(({ texts }) => texts !== undefined)}`;
  // A roster column is read as a number in one place and as text in another, and some names are built in only in places.
  const inputs = inputsOf(named.body);
  const builtIn = (['spouse', 'children', 'spouse_age'] as const).filter((input) => inputs.has(input));
  return `${name} ${isText(named.body)} ${builtIn}`;
}

function isText(expression: Expression): boolean {
  if (expression.kind === 'defined') return isText(expression.body);
  if (expression.kind === 'call') return expression.name === 'if' && isText(expression.args[1]);
  if (expression.kind === 'column') return expression.type === 'text';
  return expression.kind === 'text' || (expression.kind === 'variable' && expression.name === 'sex');
}
