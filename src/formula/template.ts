import { parseFormula } from './parse.js';
import type { Syntax } from './syntax.js';

export interface Arithmetic<Term> {
  /** A formula in the syntax of a plan's. What is put into it needs no brackets. */
  fx(template: TemplateStringsArray, ...holes: (Term | number)[]): Term | number;
  plus(terms: (Term | number)[]): Term | number;
  times(terms: (Term | number)[]): Term | number;
}

const templates = new WeakMap<TemplateStringsArray, Syntax>();

/**
 * Lets code write trees as formulas. They leave out + 0 and × 1, so that one template serves the simple case without
 * cluttering it.
 *
 * @example fx`if(${paid}, ${amount} * (1 + ${rate}) ^ -${time}, 0)`
 */
export function arithmetic<Term>(operation: (name: string, operands: (Term | number)[]) => Term): Arithmetic<Term> {
  const tidy = (name: string, left: Term | number, right: Term | number): Term | number => {
    if ((name === '*' && right === 0) || ((name === '*' || name === '/') && left === 0)) return 0;
    if (((name === '*' || name === '/') && right === 1) || ((name === '+' || name === '-') && right === 0)) return left;
    return (name === '*' && left === 1) || (name === '+' && left === 0) ? right : operation(name, [left, right]);
  };
  const fx: Arithmetic<Term>['fx'] = (template, ...holes) => {
    if (!templates.has(template))
      templates.set(template, parseFormula(template.reduce((text, piece, index) => `${text} _${index - 1} ${piece}`)));
    const build = (part: Syntax): Term | number => {
      switch (part.kind) {
        case 'number':
          return part.value;
        case 'text':
          throw new TypeError('Text goes into a template through a hole.');
        case 'name':
          return holes[Number(part.name.slice(1))];
        case 'unary':
          return operation(part.operator === '-' ? 'negative' : 'not', [build(part.operand)]);
        case 'call':
          return operation(part.name, part.args.map(build));
        case 'binary':
          return tidy(part.operator, build(part.left), build(part.right));
      }
    };
    return build(templates.get(template) as Syntax);
  };
  return {
    fx,
    plus: (terms) => terms.reduce((total, term) => tidy('+', total, term), 0),
    times: (terms) => terms.reduce((product, term) => tidy('*', product, term), 1),
  };
}
