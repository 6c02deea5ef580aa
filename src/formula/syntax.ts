export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

export const VARIABLES = ['age', 'service', 'salary', 't', 'year', 'sex', 'benefit'] as const;
export type Variable = (typeof VARIABLES)[number];

export type FunctionName = 'if' | 'min' | 'max' | 'abs' | 'floor' | 'round' | 'final_average';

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
  | { kind: 'call'; name: FunctionName; args: Expression[] };

export interface Formula {
  /** The config key that holds it, for messages. */
  key: string;
  text: string;
  expression: Expression;
}
