import type { LookupTable } from './lookup.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

/** No name of the user's can be one of these. */
export const VARIABLES = ['age', 'service', 'salary', 't', 'year', 'sex', 'benefit'] as const;

/** These came later, and so give way to a named formula. Where one has no meaning, its name is a roster column's. */
export type LaterVariable = 'projected_service' | 'spouse' | 'children' | 'spouse_age';

export type Variable = (typeof VARIABLES)[number] | LaterVariable;

export type FunctionName =
  'if' | 'min' | 'max' | 'abs' | 'floor' | 'ceil' | 'round' | 'exp' | 'ln' | 'date' | 'final_average';

/** A formula as it was typed. `at` is the offset in its text. */
export type Syntax = { at: number } & (
  | { kind: 'number'; value: number }
  | { kind: 'text'; value: string }
  | { kind: 'name'; name: string }
  | { kind: 'unary'; operator: '-' | 'not'; operand: Syntax }
  | { kind: 'binary'; operator: Operator; left: Syntax; right: Syntax }
  | { kind: 'call'; name: string; args: Syntax[] }
);

/** A checked formula: every name is resolved and every operand has the right type. True is 1 and false is 0. */
export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'text'; value: string }
  | { kind: 'variable'; name: Variable }
  | { kind: 'column'; name: string; type: 'number' | 'text' }
  | { kind: 'defined'; name: string; body: Expression }
  | { kind: 'unary'; operator: '-' | 'not'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: FunctionName; args: Expression[] }
  | { kind: 'lookup'; name: string; table: LookupTable; args: Expression[] }
  /** One of the plan's annuity factors, from an age. */
  | { kind: 'factor'; name: string; args: Expression[] }
  | Account;

/** A balance that is carried from year to year. Every formula that uses it shares this one object. */
export interface Account {
  kind: 'account';
  name: string;
  /** If left out, the balance is built from estimated pay. */
  opening?: Formula;
  /** Set where `opening` is an earlier valuation's projection, which charges may have taken below 0. */
  mayOpenNegative?: boolean;
  credit?: Formula;
  interest?: Formula;
}

export interface Formula {
  /** The config key that holds it, for messages. */
  key: string;
  text: string;
  expression: Expression;
}
