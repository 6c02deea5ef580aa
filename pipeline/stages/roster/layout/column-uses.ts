import type { Expression, Formula } from '../../../../src/formula/syntax.js';
import { operands, partsOf } from '../../../../src/formula/uses.js';
import { DATE_FIELDS } from './headings.js';

/** What the formulas show of a column of numbers. It settles cells such as 20031231, which may be numbers or dates. */
export interface ColumnUse {
  /** It is compared with a `date(…)`. */
  againstDate?: boolean;
  /** It is added to or compared with a time, as in `t - public_since`. */
  asTime?: boolean;
  /** It meets a large constant, as in `(20251231 - hire_date) / 10000`. */
  asFigure?: boolean;
  /** The key of a formula that compares it with such a constant, which no date's time would reach. */
  againstFigure?: string;
}

/** No time in years is this large, but a year, a serial number and the days in a year are. */
const LEAST_FIGURE = 360;
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const SUMS = [...COMPARISONS, '+', '-', 'min', 'max'];
const ARITHMETIC = [...SUMS, '*', '/', 'abs', 'floor', 'ceil', 'round'];

export function columnUses(formulas: readonly Formula[]): Map<string, ColumnUse> {
  const uses = new Map<string, ColumnUse>();
  const note = (parts: Expression[], use: ColumnUse): void => {
    for (const part of parts) if (part.kind === 'column') uses.set(part.name, { ...use, ...uses.get(part.name) });
  };
  const seen = new Set<Expression>();
  for (const { key, expression } of formulas) {
    for (const part of partsOf(expression)) {
      if (seen.has(part) || !ARITHMETIC.includes(operationOf(part))) continue;
      seen.add(part);
      const [terms, factors] = [leaves(part, SUMS), leaves(part, ARITHMETIC)];
      if (terms.some(isTime)) note(terms, { asTime: true });
      if (factors.some(isFigure)) note(factors, { asFigure: true });
      if (!COMPARISONS.includes(operationOf(part))) continue;
      const sides = operands(part).flatMap((side) => leaves(side, []));
      if (sides.some(isDate)) note(sides, { againstDate: true });
      // Unquoted, 2003-12-31 is a subtraction.
      const sums = operands(part).map((side) => leaves(side, SUMS));
      if (sums.some((side) => side.every(({ kind }) => kind === 'number') && side.some(isFigure)))
        note(sides, { againstFigure: key });
    }
  }
  // One date less another is a time too, unless the formula works on their digits.
  const isDateField = (part: Expression): boolean =>
    part.kind === 'column' && DATE_FIELDS.includes(part.name) && !uses.get(part.name)?.asFigure;
  for (const terms of [...seen].map((part) => leaves(part, SUMS)))
    if (terms.some(isDateField)) note(terms, { asTime: true });
  return uses;
}

function operationOf(part: Expression): string {
  // The checker turns `date(…)` into that call less the valuation date.
  if (part.kind === 'binary' && part.left.kind === 'call' && operationOf(part.left) === 'date') return 'date';
  return part.kind === 'call' ? part.name : 'operator' in part ? part.operator : '';
}

/** What is left of an expression once named formulas and these operations are opened. */
function leaves(expression: Expression, opened: string[]): Expression[] {
  const isOpened = (part: Expression): boolean => part.kind === 'defined' || opened.includes(operationOf(part));
  const parts = new Set([expression]);
  for (const part of parts) if (isOpened(part)) operands(part).forEach((operand) => parts.add(operand));
  return [...parts].filter((part) => !isOpened(part));
}

function isDate(part: Expression): boolean {
  return operationOf(part) === 'date';
}

function isTime(part: Expression): boolean {
  return isDate(part) || (part.kind === 'variable' && part.name === 't');
}

function isFigure(part: Expression): boolean {
  return part.kind === 'number' && part.value >= LEAST_FIGURE;
}
