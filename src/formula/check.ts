import { fold } from '../fold.js';
import { inYears } from './dates.js';
import { FORMULA_LIMITS, FormulaError } from './formula-error.js';
import type { LookupTable } from './lookup.js';
import { tooDeep } from './parse.js';
import {
  VARIABLES,
  type Account,
  type Expression,
  type FunctionName,
  type LaterVariable,
  type Syntax,
} from './syntax.js';
import { depthOf } from './uses.js';

type Type = 'number' | 'text';

/** How many arguments each takes. */
const FUNCTIONS = new Map<string, [fewest: number, most?: number]>([
  ['if', [3, 3]],
  ['min', [2]],
  ['max', [2]],
  ['abs', [1, 1]],
  ['floor', [1, 1]],
  ['ceil', [1, 1]],
  ['round', [1, 2]],
  ['exp', [1, 1]],
  ['ln', [1, 1]],
  ['date', [3, 3]],
  ['final_average', [1, 1]],
]);

const CONSTANTS = new Map([
  ['true', 1],
  ['false', 0],
]);

export function isReservedName(name: string): boolean {
  return [...VARIABLES, ...CONSTANTS.keys(), 'and', 'or', 'not'].includes(fold(name));
}

export function isFunctionName(name: string): boolean {
  return FUNCTIONS.has(fold(name));
}

/** What a config has given names to, beside its formulas. */
export interface Vocabulary {
  /** One that is faulty, and has been reported, is undefined. */
  tables?: ReadonlyMap<string, LookupTable | undefined>;
  factors?: string[];
  accounts?: Account[];
  /** Time 0, in years. Without it there are no dates. */
  origin?: number;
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
  /** Those that have a meaning in the formula in hand. */
  private variables: readonly LaterVariable[] = [];

  constructor(
    definitions: ReadonlyMap<string, Syntax> = new Map(),
    private readonly vocabulary: Vocabulary = {},
  ) {
    for (const [name, syntax] of definitions) this.definitions.set(fold(name), { name, syntax });
  }

  check(syntax: Syntax, variables: readonly LaterVariable[] = [], type: Type = 'number'): Expression {
    this.variables = variables;
    return withinDepth(this.resolve(syntax, type));
  }

  /** A formula of whichever type it has. */
  checkAny(syntax: Syntax, variables: readonly LaterVariable[] = []): Expression {
    return this.check(syntax, variables, this.isText(syntax) ? 'text' : 'number');
  }

  checkDefinition(name: string): Expression {
    return this.checkAny({ kind: 'name', name, at: 0 });
  }

  private resolve(syntax: Syntax, type: Type): Expression {
    if (++this.terms > FORMULA_LIMITS.termsInAll) {
      throw new FormulaError({ code: 'tooManyTerms', limit: FORMULA_LIMITS.termsInAll }, syntax.at);
    }
    return this.nested(syntax, () => {
      if (syntax.kind === 'name') return this.resolveName(syntax.name, type, syntax.at);
      if (syntax.kind === 'call') return this.resolveCall(syntax, type);
      if (syntax.kind === 'text' && type === 'number' && /^\d+([-/.])\d+\1\d+$/.test(syntax.value))
        throw new FormulaError({ code: 'dateAsText' }, syntax.at);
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

  private resolveCall(call: Syntax & { kind: 'call' }, type: Type): Expression {
    const { name: typed, args, at } = call;
    const { origin } = this.vocabulary;
    const name = typed.toLowerCase() as FunctionName;
    const arity = FUNCTIONS.get(name);
    if (name !== 'if') expectType('number', type, at);
    if (!arity || (name === 'date' && origin === undefined)) return this.resolveOwnCall(call);
    expectArguments(call, name, ...arity);
    const resolved = args.map((arg, index) => this.resolve(arg, index === 0 ? 'number' : type));
    if (name !== 'date') return { kind: 'call', name, args: resolved };

    const [year = 2000, month = 1, day = 1] = resolved.map((arg) => (arg.kind === 'number' ? arg.value : undefined));
    if (!(Math.abs(inYears(year, month, day) - 2000) <= 200)) throw new FormulaError({ code: 'noSuchDate' }, at);
    const [left, right]: Expression[] = [
      { kind: 'call', name, args: resolved },
      { kind: 'number', value: origin as number },
    ];
    return { kind: 'binary', operator: '-', left, right };
  }

  /** Of one of the config's tables or factors. */
  private resolveOwnCall(call: Syntax & { kind: 'call' }): Expression {
    const { tables, factors = [], origin } = this.vocabulary;
    const name = this.callable().find((known) => fold(known) === fold(call.name));
    if (name === undefined) {
      const builtIn = [...FUNCTIONS.keys()].filter((known) => known !== 'date' || origin !== undefined);
      const known = [...builtIn, ...this.callable()];
      throw new FormulaError({ code: 'unknownFunction', name: call.name, known }, call.at);
    }
    if (factors.includes(name)) {
      expectArguments(call, name, 1, 1);
      return { kind: 'factor', name, args: [this.resolve(call.args[0], 'number')] };
    }
    const table = tables?.get(name);
    // A faulty table stands as 0, so that the formulas that use it are not blamed for it too.
    if (!table) return { kind: 'defined', name, body: { kind: 'number', value: 0 } };
    const keys = table.keys.map((key) => ({ name: key.name, isText: key.texts !== undefined }));
    const misfit = (at: number): FormulaError => new FormulaError({ code: 'tableKeys', name, keys }, at);
    if (call.args.length !== keys.length) throw misfit(call.at);
    const args = call.args.map((arg, index) => {
      try {
        return this.resolve(arg, keys[index].isText ? 'text' : 'number');
      } catch (error) {
        const isOfType =
          error instanceof FormulaError && ['textForNumber', 'numberForText'].includes(error.detail.code);
        throw isOfType && error.at === arg.at ? misfit(arg.at) : error;
      }
    });
    return { kind: 'lookup', name, table, args };
  }

  private callable(): string[] {
    const { tables, factors = [] } = this.vocabulary;
    return [...(tables?.keys() ?? []), ...factors];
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
    if (!definition) return this.resolveUndefined(typed, type, at);

    const key = `${this.variables.join()} ${type} ${name}`;
    const known = this.checked.get(key);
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
      this.checked.set(key, defined);
      return defined;
    } catch (error) {
      throw error instanceof FormulaError ? new DefinitionError(definition.name, error) : error;
    } finally {
      this.open.pop();
    }
  }

  private resolveUndefined(typed: string, type: Type, at: number): Expression {
    const account = this.vocabulary.accounts?.find(({ name }) => fold(name) === fold(typed));
    const variable = this.variables.find((name) => name === fold(typed));
    if (!account && !variable) return { kind: 'column', name: typed, type };
    expectType('number', type, at);
    return account ?? { kind: 'variable', name: variable as LaterVariable };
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

function expectArguments({ args, at }: Syntax & { kind: 'call' }, name: string, fewest: number, most?: number): void {
  if (args.length < fewest || args.length > (most ?? Infinity))
    throw new FormulaError({ code: 'argumentCount', name, fewest, most, given: args.length }, at);
}

function expectType(found: Type, wanted: Type, at: number): void {
  if (found !== wanted) throw new FormulaError({ code: found === 'text' ? 'textForNumber' : 'numberForText' }, at);
}
