import { fold } from '../fold.js';
import { FORMULA_LIMITS, FormulaError } from './formula-error.js';
import { tooDeep } from './parse.js';
import { VARIABLES, type Expression, type FunctionName, type Syntax } from './syntax.js';
import { depthOf } from './uses.js';

type Type = 'number' | 'text';

/** How many arguments each takes. */
const FUNCTIONS = new Map<string, [fewest: number, most?: number]>([
  ['if', [3, 3]],
  ['min', [2]],
  ['max', [2]],
  ['abs', [1, 1]],
  ['floor', [1, 1]],
  ['round', [1, 2]],
  ['final_average', [1, 1]],
]);

const CONSTANTS = new Map([
  ['true', 1],
  ['false', 0],
]);

export function isReservedName(name: string): boolean {
  return [...VARIABLES, ...CONSTANTS.keys(), 'and', 'or', 'not'].includes(fold(name));
}

/** A fault inside a named formula, met while checking a formula that uses it. */
export class DefinitionError extends Error {
  constructor(
    readonly definition: string,
    readonly fault: FormulaError,
  ) {
    super(fault.message);
  }
}

/**
 * Resolves names and checks types. A name that is neither a variable nor a named formula is a roster column, which
 * holds text if it is compared with text and numbers otherwise. Letter case never matters, so that `Age` cannot
 * become a roster column that does not grow.
 */
export class FormulaChecker {
  private readonly definitions = new Map<string, { name: string; syntax: Syntax }>();
  private readonly checked = new Map<string, Expression>();
  private readonly textual = new Map<string, boolean>();
  private readonly open: string[] = [];
  private depth = 0;
  private terms = 0;

  constructor(definitions: ReadonlyMap<string, Syntax> = new Map()) {
    for (const [name, syntax] of definitions) this.definitions.set(fold(name), { name, syntax });
  }

  /** A formula that must give a number. */
  check(syntax: Syntax): Expression {
    return withinDepth(this.resolve(syntax, 'number'));
  }

  /** A named formula, of whichever type it has. */
  checkDefinition(name: string): Expression {
    const use: Syntax = { kind: 'name', name, at: 0 };
    return withinDepth(this.resolve(use, this.isText(use) ? 'text' : 'number'));
  }

  private resolve(syntax: Syntax, type: Type): Expression {
    if (++this.terms > FORMULA_LIMITS.termsInAll) {
      throw new FormulaError({ code: 'tooManyTerms', limit: FORMULA_LIMITS.termsInAll }, syntax.at);
    }
    return this.nested(syntax, () => {
      if (syntax.kind === 'name') return this.resolveName(syntax.name, type, syntax.at);
      if (syntax.kind === 'call') return this.resolveCall(syntax, type);
      expectType(syntax.kind === 'text' ? 'text' : 'number', type, syntax.at);
      switch (syntax.kind) {
        case 'number':
          return { kind: 'number', value: syntax.value };
        case 'text':
          return { kind: 'text', value: syntax.value };
        case 'unary':
          return { kind: 'unary', operator: syntax.operator, operand: this.resolve(syntax.operand, 'number') };
        case 'binary':
          return this.resolveBinary(syntax);
      }
    });
  }

  private resolveBinary({ operator, left, right, at }: Syntax & { kind: 'binary' }): Expression {
    const isEquality = operator === '==' || operator === '!=';
    const type = isEquality && (this.isText(left) || this.isText(right)) ? 'text' : 'number';
    const sides = [this.resolve(left, type), this.resolve(right, type)];
    const isSex = sides.some((side) => side.kind === 'variable' && side.name === 'sex');
    if (isSex && sides.some((side) => side.kind === 'column' && /^[mf]$/i.test(side.name))) {
      throw new FormulaError({ code: 'unquotedSex' }, at);
    }
    if (isSex && sides.some((side) => side.kind === 'text' && !['m', 'f'].includes(fold(side.value)))) {
      throw new FormulaError({ code: 'unknownSex' }, at);
    }
    return { kind: 'binary', operator, left: sides[0], right: sides[1] };
  }

  private resolveCall({ name: typed, args, at }: Syntax & { kind: 'call' }, type: Type): Expression {
    const name = typed.toLowerCase() as FunctionName;
    const arity = FUNCTIONS.get(name);
    if (!arity) throw new FormulaError({ code: 'unknownFunction', name: typed, known: [...FUNCTIONS.keys()] }, at);
    const [fewest, most] = arity;
    if (args.length < fewest || args.length > (most ?? Infinity)) {
      throw new FormulaError({ code: 'argumentCount', name, fewest, most, given: args.length }, at);
    }
    if (name !== 'if') expectType('number', type, at);
    return { kind: 'call', name, args: args.map((arg, index) => this.resolve(arg, index === 0 ? 'number' : type)) };
  }

  private resolveName(typed: string, type: Type, at: number): Expression {
    const name = fold(typed);
    const variable = VARIABLES.find((known) => known === name);
    const constant = CONSTANTS.get(name);
    if (variable || constant !== undefined) {
      expectType(variable === 'sex' ? 'text' : 'number', type, at);
      return variable ? { kind: 'variable', name: variable } : { kind: 'number', value: constant as number };
    }
    const definition = this.definitions.get(name);
    if (!definition) return { kind: 'column', name: typed, type };

    const known = this.checked.get(`${type} ${name}`);
    if (known) return known;
    if (this.open.includes(name)) {
      throw new FormulaError({ code: 'circle', names: [...this.open.slice(this.open.indexOf(name)), name] }, at);
    }
    if (this.isText(definition.syntax)) expectType('text', type, at);
    this.open.push(name);
    try {
      const defined: Expression = {
        kind: 'defined',
        name: definition.name,
        body: this.resolve(definition.syntax, type),
      };
      this.checked.set(`${type} ${name}`, defined);
      return defined;
    } catch (error) {
      throw error instanceof FormulaError ? new DefinitionError(definition.name, error) : error;
    } finally {
      this.open.pop();
    }
  }

  private isText(syntax: Syntax): boolean {
    if (syntax.kind === 'call' && syntax.name.toLowerCase() === 'if') {
      return this.nested(syntax, () => syntax.args.slice(1).some((branch) => this.isText(branch)));
    }
    if (syntax.kind !== 'name') return syntax.kind === 'text';
    const name = fold(syntax.name);
    const definition = this.definitions.get(name);
    if (!definition) return name === 'sex';
    if (!this.textual.has(name)) {
      // Set first, so that a circle ends here and is reported when it is resolved.
      this.textual.set(name, false);
      this.textual.set(
        name,
        this.nested(syntax, () => this.isText(definition.syntax)),
      );
    }
    return this.textual.get(name) as boolean;
  }

  private nested<T>(syntax: Syntax, work: () => T): T {
    try {
      if (++this.depth > FORMULA_LIMITS.depth) throw tooDeep(syntax.at);
      return work();
    } finally {
      this.depth--;
    }
  }
}

function withinDepth(expression: Expression): Expression {
  if (depthOf(expression) > FORMULA_LIMITS.depth) throw tooDeep(0);
  return expression;
}

function expectType(found: Type, wanted: Type, at: number): void {
  if (found !== wanted) throw new FormulaError({ code: found === 'text' ? 'textForNumber' : 'numberForText' }, at);
}
