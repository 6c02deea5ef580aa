import type { Expression, Formula } from '../formula/syntax.js';
import { operands, partsOf } from '../formula/uses.js';
import type { Basis } from './basis.js';
import { rewriter, type Rewriter } from './rewrite.js';

type Binary = Expression & { kind: 'binary' };

/**
 * An earlier basis at a later date, with its meaning kept: `t` and the curve's terms still count from its own date.
 * A formula that only sets times against each other, as `t - birth_date` does, comes out as the later config reads it.
 * @param dates The roster columns that hold dates.
 * @param shift By how much their times fall, where that is a day or so from `years`.
 */
export function rolledForward(basis: Basis, years: number, dates: ReadonlySet<string>, shift = years): Basis {
  if (years === 0 && shift === 0) return basis;
  const lags = new Lags(dates);
  const dated = (node: Binary, rewrite: Rewriter): Expression => ({
    ...node,
    left: rewrite(node.left),
    right: { kind: 'number', value: (node.right as { value: number }).value + shift },
  });
  const fromOldDate: Rewriter = rewriter((node) => {
    const lag = lags.of(node);
    if (lag === undefined) return undefined;
    const left = fromNewDate(node);
    return lag === 0 ? left : { kind: 'binary', operator: '+', left, right: { kind: 'number', value: lag * years } };
  });
  const fromNewDate: Rewriter = rewriter((node) => {
    if (Array.isArray(node)) return undefined;
    if (lags.of(node) === undefined) return fromOldDate(node);
    return isDate(node) ? dated(node as Binary, fromOldDate) : undefined;
  });
  // The terms of pensions in payment count from the date of whichever valuation reads them.
  const afresh: Rewriter = rewriter((node) => (isDate(node) ? dated(node as Binary, afresh) : undefined));

  const { plan, economy, ...rest } = fromOldDate(basis);
  return {
    ...rest,
    firstYear: basis.firstYear + years,
    economy: { ...economy, yearsRolled: (economy.yearsRolled ?? 0) + years },
    plan: { ...plan, inPayment: afresh(basis.plan.inPayment) },
  };
}

/** A basis that takes the formulas with these keys from where `Method.advance` has put their values. */
export function withCarried(basis: Basis, keys: ReadonlySet<string>): Basis {
  if (keys.size === 0) return basis;
  const isCarried = (formula?: Formula): formula is Formula => formula !== undefined && keys.has(formula.key);
  const rewrite: Rewriter = rewriter((node) => {
    if (node.kind === 'account' && isCarried(node.opening))
      return { ...node, opening: rewrite(node.opening), mayOpenNegative: true };
    const formula = node as unknown as Formula;
    if (!isCarried(formula)) return undefined;
    return { ...formula, expression: { kind: 'column', name: formula.key, type: 'number' } } as unknown as Expression;
  });
  return rewrite(basis);
}

/** `date(…)` is checked into the date less the valuation's own. */
export function isDate(node: Expression): boolean {
  return node.kind === 'binary' && node.left.kind === 'call' && node.left.name === 'date';
}

/** By how much values fall when time 0 moves on a year: 1 for a time, and 0 for the distance between two. */
class Lags {
  private readonly known = new Map<Expression, number | undefined>();

  constructor(private readonly dates: ReadonlySet<string>) {}

  /** Undefined where the operands must each keep their old values. */
  of(node: Expression): number | undefined {
    if (!this.known.has(node)) this.known.set(node, this.find(node));
    return this.known.get(node);
  }

  private find(node: Expression): number | undefined {
    if (this.isDated(node) || (node.kind === 'variable' && node.name === 't')) return 1;
    // A name with no date in it may be rewritten each year to keep its meaning, so it keeps its own value.
    if (node.kind === 'defined')
      return partsOf(node).some((part) => this.isDated(part)) ? this.of(node.body) : undefined;
    if (node.kind !== 'unary' && node.kind !== 'binary' && node.kind !== 'call') return undefined;
    const lags = operands(node).map((operand) => this.of(operand) ?? 0);
    const shared = (values: number[]): number | undefined => (new Set(values).size === 1 ? values[0] : undefined);
    const operator = node.kind === 'call' ? node.name : node.operator;
    if (operator === '+') return lags[0] + lags[1];
    if (operator === '-') return node.kind === 'unary' ? 0 - lags[0] : lags[0] - lags[1];
    if (operator === 'min' || operator === 'max') return shared(lags);
    if (operator === 'if') return lags[0] === 0 ? shared(lags.slice(1)) : undefined;
    return /[<>=]/.test(operator) && shared(lags) !== undefined ? 0 : undefined;
  }

  private isDated(node: Expression): boolean {
    return isDate(node) || (node.kind === 'column' && node.type === 'number' && this.dates.has(node.name));
  }
}
