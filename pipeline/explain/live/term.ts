import { parseFormula } from '../../../src/formula/parse.js';
import type { Arithmetic, Comparison, Syntax } from '../../../src/formula/syntax.js';
import type { Addresses } from '../../reports/workbook/types.js';

/** A spreadsheet formula as a tree, from which come both its text and its result. A string is a text constant. */
export type Term =
  | number
  | string
  | boolean
  | LiveCell
  | Range
  | { kind: 'negation'; operand: Term }
  | { kind: 'binary'; operator: Arithmetic | Comparison; left: Term; right: Term }
  | { kind: 'call'; name: string; args: Term[] }
  /** Two ways to write one thing. The longer is used only in a cell where the plain one fails and it does not. */
  | { kind: 'either'; plain: Term; careful: Term };

export interface LiveCell {
  kind: 'cell';
  /** A number or a string is held as it is, and anything else as a formula. */
  content?: Term;
  /** The reader is meant to change it. */
  input?: boolean;
  address(at: Addresses): string;
}

export interface Range {
  kind: 'range';
  cells(): LiveCell[];
  address(at: Addresses): string;
}

const templates = new WeakMap<TemplateStringsArray, Syntax>();

/**
 * A formula in the syntax of a plan's formulas, with Excel's functions. What is put into it needs no brackets.
 *
 * @example fx`IF(${paid} == 0, 0, ${amount} * (1 + ${rate}) ^ -${time})`
 */
export function fx(template: TemplateStringsArray, ...holes: Term[]): Term {
  let syntax = templates.get(template);
  if (!syntax) {
    syntax = parseFormula(template.reduce((text, piece, index) => `${text} _${index - 1} ${piece}`));
    templates.set(template, syntax);
  }
  const build = (part: Syntax): Term => {
    switch (part.kind) {
      case 'number':
      case 'text':
        return part.value;
      case 'name':
        return holes[Number(part.name.slice(1))];
      case 'unary':
        return part.operator === '-' ? negation(build(part.operand)) : call('NOT', [build(part.operand)]);
      case 'call':
        return call(part.name, part.args.map(build));
      case 'binary': {
        const [left, right] = [build(part.left), build(part.right)];
        if (part.operator === 'and' || part.operator === 'or') return call(part.operator.toUpperCase(), [left, right]);
        return tidy(part.operator, left, right);
      }
    }
  };
  return build(syntax);
}

export function call(name: string, args: Term[]): Term {
  return { kind: 'call', name, args };
}

export function negation(operand: Term): Term {
  return { kind: 'negation', operand };
}

export function binary(operator: Arithmetic | Comparison, left: Term, right: Term): Term {
  return { kind: 'binary', operator, left, right };
}

/** Leaves out + 0 and × 1, so that one template serves the simple case without cluttering it. */
function tidy(operator: Arithmetic | Comparison, left: Term, right: Term): Term {
  if (operator === '*' && (left === 0 || right === 0)) return 0;
  if ((operator === '*' || operator === '/') && right === 1) return left;
  if ((operator === '+' || operator === '-') && right === 0) return left;
  if ((operator === '*' && left === 1) || (operator === '+' && left === 0)) return right;
  return binary(operator, left, right);
}

export function plus(terms: Term[]): Term {
  return terms.reduce((total, term) => tidy('+', total, term), 0);
}

export function times(terms: Term[]): Term {
  return terms.reduce((product, term) => tidy('*', product, term), 1);
}
