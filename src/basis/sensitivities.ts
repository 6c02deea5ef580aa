import type { Expression, Formula } from '../formula/syntax.js';
import type { Basis, PensionTerms, Rate } from './basis.js';
import { mapRate } from './rates.js';

const SENSITIVE = ['discount_rate', 'salary_growth', 'indexation', 'mortality', 'life'] as const;

export interface Sensitivity {
  of: (typeof SENSITIVE)[number];
  direction: 'up' | 'down';
}

export const SENSITIVITIES: Sensitivity[] = SENSITIVE.flatMap((of) => [
  { of, direction: 'up' },
  { of, direction: 'down' },
]);

/** A basis with one assumption moved: a rate by one point, mortality by a tenth, or life by a year. */
export function varied(basis: Basis, { of, direction }: Sensitivity): Basis {
  const sign = direction === 'up' ? 1 : -1;
  const point = 0.01 * sign;
  const { economy } = basis;
  switch (of) {
    case 'discount_rate': {
      const curve = economy.discountRate;
      const discountRate = typeof curve === 'number' ? curve + point : curve.map((rate) => rate + point);
      return { ...basis, economy: { ...economy, discountRate } };
    }
    case 'salary_growth':
      return { ...basis, economy: { ...economy, extraGrowth: point } };
    case 'indexation': {
      const { benefits, inPayment } = basis.plan;
      const moved = { benefits: benefits.map((terms) => indexed(terms, point)), inPayment: indexed(inPayment, point) };
      const indexation = economy.indexation + point;
      return { ...basis, economy: { ...economy, indexation }, plan: { ...basis.plan, ...moved } };
    }
    case 'mortality':
      return withMortality(basis, 1 + 0.1 * sign, 0);
    case 'life':
      // To live a year longer is to have the mortality of someone a year younger.
      return withMortality(basis, 1, -sign);
  }
}

function indexed<Terms extends PensionTerms>(terms: Terms, point: number): Terms {
  if (!terms.indexation) return terms;
  const { key, text, expression: left } = terms.indexation;
  const expression: Expression = { kind: 'binary', operator: '+', left, right: number(point) };
  return { ...terms, indexation: { key, text: `(${text}) ${point < 0 ? '-' : '+'} ${Math.abs(point)}`, expression } };
}

function withMortality(basis: Basis, scale: number, shift: number): Basis {
  const { mortality, decrements } = basis;
  const adjust = (rate: Rate): Rate => adjusted(rate, scale, shift);
  return {
    ...basis,
    mortality: {
      healthy: adjust(mortality.healthy),
      disabled: adjust(mortality.disabled),
      spouse: adjust(mortality.spouse),
    },
    decrements: { ...decrements, rates: { ...decrements.rates, death: adjust(decrements.rates.death) } },
  };
}

function adjusted(rate: Rate, scale: number, shift: number): Rate {
  switch (rate.kind) {
    case 'table': {
      const { adjustments } = rate;
      const moved = { scale: (adjustments.scale ?? 1) * scale, shift: (adjustments.shift ?? 0) + shift };
      return { ...rate, adjustments: { ...adjustments, ...moved } };
    }
    case 'by-sex':
    case 'by':
      return mapRate(rate, (inner) => adjusted(inner, scale, shift));
    case 'when':
      return { ...rate, rate: adjusted(rate.rate, scale, shift), when: older(rate.when, shift) };
    case 'formula':
      return { ...rate, formula: scaled(older(rate.formula, shift), scale) };
  }
}

const number = (value: number): Expression => ({ kind: 'number', value });

/** As for a table: a rate of 1 stays 1, and none goes above it. */
function scaled(formula: Formula, scale: number): Formula {
  const rate: Expression = { kind: 'defined', name: formula.key, body: formula.expression };
  const closes: Expression = { kind: 'binary', operator: '>=', left: rate, right: number(1) };
  const times: Expression = { kind: 'binary', operator: '*', left: rate, right: number(scale) };
  const capped: Expression = { kind: 'call', name: 'min', args: [number(1), times] };
  return { ...formula, expression: { kind: 'call', name: 'if', args: [closes, rate, capped] } };
}

/** The formula with age + `years` in place of age. */
function older(formula: Formula, years: number): Formula {
  const done = new Map<Expression, Expression>();
  const move = (part: Expression): Expression => {
    switch (part.kind) {
      case 'variable':
        return part.name === 'age' ? { kind: 'binary', operator: '+', left: part, right: number(years) } : part;
      case 'defined':
        if (!done.has(part)) done.set(part, { ...part, body: move(part.body) });
        return done.get(part) as Expression;
      case 'unary':
        return { ...part, operand: move(part.operand) };
      case 'binary':
        return { ...part, left: move(part.left), right: move(part.right) };
      case 'call':
      case 'lookup':
        return { ...part, args: part.args.map(move) };
      default:
        return part;
    }
  };
  return { ...formula, expression: move(formula.expression) };
}
