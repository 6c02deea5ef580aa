import { fold } from '../../../../src/fold.js';
import { FormulaChecker } from '../../../../src/formula/check.js';
import { FormulaError } from '../../../../src/formula/formula-error.js';
import { parseFormula } from '../../../../src/formula/parse.js';
import type { Expression, Syntax } from '../../../../src/formula/syntax.js';
import { inputsOf, partsOf } from '../../../../src/formula/uses.js';
import type { FormulaColumn } from '../../../../src/basis/member.js';

/**
 * A formula under a roster's `formulas`. Every name in it is a heading, `salary` and `age` too, so each is replaced by
 * its index in `columns` before the checker can take it for one of the plan's variables.
 * @returns The error, if the formula cannot be understood.
 */
export function parseRowFormula(text: string): { expression: Expression; columns: FormulaColumn[] } | FormulaError {
  const names: string[] = [];
  const indexed = (syntax: Syntax): Syntax => {
    if (syntax.kind === 'unary') return { ...syntax, operand: indexed(syntax.operand) };
    if (syntax.kind === 'binary') return { ...syntax, left: indexed(syntax.left), right: indexed(syntax.right) };
    if (syntax.kind === 'call') return { ...syntax, args: syntax.args.map(indexed) };
    if (syntax.kind !== 'name' || ['true', 'false'].includes(fold(syntax.name))) return syntax;
    return { ...syntax, name: String(names.push(syntax.name) - 1) };
  };
  try {
    const expression = new FormulaChecker().check(indexed(parseFormula(text)));
    if (inputsOf(expression).has('final_average'))
      return new FormulaError({ code: 'unknownFunction', name: 'final_average' }, 0);
    const columns: FormulaColumn[] = [];
    for (const part of partsOf(expression))
      if (part.kind === 'column') columns[Number(part.name)] = { name: names[Number(part.name)], type: part.type };
    return { expression, columns };
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}
