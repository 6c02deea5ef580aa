import type { Arithmetic, Comparison } from '../../../../src/formula/syntax.js';
import { arithmetic } from '../../../../src/formula/template.js';
import type { Addresses } from '../../../io/workbook/types.js';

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

/** Formulas in the syntax of a plan's, with Excel's functions. */
export const { fx, plus, times } = arithmetic<Term>((name, operands) => {
  if (name === 'negative') return negation(operands[0]);
  return /^\w/.test(name) ? call(name.toUpperCase(), operands) : binary(name as Arithmetic, operands[0], operands[1]);
});

export function call(name: string, args: Term[]): Term {
  return { kind: 'call', name, args };
}

export function negation(operand: Term): Term {
  return { kind: 'negation', operand };
}

export function binary(operator: Arithmetic | Comparison, left: Term, right: Term): Term {
  return { kind: 'binary', operator, left, right };
}
