import { fold } from '../../../src/fold.js';
import {
  DefinitionError,
  FormulaChecker,
  isFunctionName,
  isReservedName,
  type Vocabulary,
} from '../../../src/formula/check.js';
import { originOf } from '../../../src/formula/dates.js';
import { evaluate } from '../../../src/formula/evaluate.js';
import { FormulaError } from '../../../src/formula/formula-error.js';
import { parseFormula } from '../../../src/formula/parse.js';
import type { Account, Expression, Formula, LaterVariable, Syntax } from '../../../src/formula/syntax.js';
import { givesText, inputsOf, partsOf, type Input } from '../../../src/formula/uses.js';
import type { Plan } from '../../../src/basis/basis.js';
import { isInRange, type Quantity } from '../../../src/basis/fault.js';
import { say, sayFormulaFault } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { dotted, entriesAt, valueAt, type KeyPath, type Mapping } from './mapping.js';

const IN_SERVICE: Input[] = ['age', 'service', 'projected_service', 'salary', 't', 'year', 'sex', 'column'];
const ON_EXIT: Input[] = [...IN_SERVICE, 'final_average', 'account', 'factor'];

/** What a formula can see, by where it stands. */
const INPUTS = {
  benefit: ON_EXIT,
  spouseTerm: [...ON_EXIT, 'spouse_age'],
  career: [...IN_SERVICE, 'final_average', 'account'],
  today: [...IN_SERVICE, 'final_average', 'account', 'benefit'],
  onDay: IN_SERVICE.filter((input) => input !== 'salary'),
  account: [...IN_SERVICE, 'final_average'],
  growth: IN_SERVICE,
  mortality: ['age', 'sex', 'year'],
  group: ['column'],
  family: ['age', 'sex', 'year', 'column'],
  inPayment: ['benefit', 'age', 't', 'year', 'sex', 'column'],
  pension: ['benefit', 'sex', 'column'],
  survivors: ['benefit', 'spouse', 'children', 'sex', 'column'],
} satisfies Record<string, Input[]>;

const LATER: LaterVariable[] = ['projected_service', 'spouse', 'children', 'spouse_age'];

export type FormulaUse = keyof typeof INPUTS;

const DEFINE = ['plan', 'define'];
const ACCOUNTS = ['plan', 'accounts'];
const FACTORS = ['plan', 'factors'];

function isCallable(name: string): boolean {
  try {
    const syntax = parseFormula(`${name}(0)`);
    return syntax.kind === 'call' && fold(syntax.name) === fold(name);
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

/** Reads the formulas of one config. A faulty one is reported, and comes back undefined. */
export class FormulaReader {
  private readonly texts = new Map<string, string>();
  private readonly checker: FormulaChecker;
  private readonly used = new Map<string, Expression>();
  readonly accounts: Account[];

  /** @param shadowed Built-in names to be read as roster columns. */
  constructor(
    config: Mapping,
    private readonly problems: ConfigProblems,
    private readonly tables: NonNullable<Vocabulary['tables']> = new Map(),
    private readonly shadowed: string[] = [],
  ) {
    const definitions = new Map<string, Syntax>();
    const under = (path: KeyPath): KeyPath[] => entriesAt(config, path).map(([name]) => [...path, name]);
    this.refuseTaken([...under(DEFINE), ...under(ACCOUNTS)], isReservedName);
    const called = [...under(['tables']), ...under(FACTORS)];
    this.refuseTaken(called, isFunctionName);
    for (const path of called) if (!isCallable(String(path.at(-1)))) problems.error(path, say.basis.notCallable());
    for (const [name, value] of entriesAt(config, DEFINE)) {
      const path = [...DEFINE, name];
      this.texts.set(name, String(value));
      // A faulty one stands as 0, so that the formulas that use it are not blamed for it too.
      definitions.set(name, this.attempt(path, value, parseFormula) ?? { kind: 'number', value: 0, at: 0 });
    }
    this.accounts = entriesAt(config, ACCOUNTS).map(([name]) => ({ kind: 'account', name }));
    const factors = entriesAt(config, FACTORS).map(([name]) => name);
    const origin = originOf(String(config.valuation_date));
    this.checker = new FormulaChecker(definitions, { tables, factors, accounts: this.accounts, origin });
    // One too deep or too large would be met again from each name that leads to it, so the first fault ends this.
    [...this.texts].every(([name, text]) =>
      this.attempt([...DEFINE, name], text, () => this.checker.checkDefinition(name)),
    );
    // All are read before any is filled in, so that accounts that use each other cannot form a circle.
    const rules = this.accounts.map(({ name }) => {
      const read = (key: string, quantity: Quantity): Formula | undefined =>
        this.read([...ACCOUNTS, name, key], valueAt(config, [...ACCOUNTS, name, key]), 'account', quantity);
      return {
        opening: read('opening', 'amount'),
        credit: read('credit', 'number'),
        interest: read('interest', 'growth'),
      };
    });
    this.accounts.forEach((account, index) => Object.assign(account, rules[index]));
  }

  read(path: KeyPath, value: unknown, use: FormulaUse, quantity: Quantity): Formula | undefined {
    const expression = this.attempt(path, value, (text) => this.checker.check(parseFormula(text), this.variables(use)));
    return expression && this.accept(path, value, expression, use, quantity);
  }

  /** One that may give a number or a text. */
  readResult(path: KeyPath, value: unknown, use: FormulaUse): Formula | undefined {
    const expression = this.attempt(path, value, (text) =>
      this.checker.checkAny(parseFormula(text), this.variables(use)),
    );
    return expression && this.accept(path, value, expression, use, 'number');
  }

  /** The text in a roster column, whatever its heading, or that of a named formula. */
  readColumn(path: KeyPath, name: string, use: FormulaUse): Formula | undefined {
    const syntax: Syntax = { kind: 'name', name: name.replace(/^\[(.*)\]$/, '$1'), at: 0 };
    const expression = this.attempt(path, name, () => this.checker.check(syntax, this.variables(use), 'text'));
    return expression && this.accept(path, name, expression, use, 'number');
  }

  /** Whether this is a lookup table's name with no keys after it, which is then reported. */
  refuseUncalled(path: KeyPath, typed: string): boolean {
    const [name, table] = [...this.tables].find(([known]) => fold(known) === fold(typed)) ?? [];
    if (table)
      this.problems.error(
        path,
        say.basis.tableNotCalled({ name: table.name, keys: table.keys.map((key) => key.name) }),
        typed,
      );
    return name !== undefined;
  }

  private variables(use: FormulaUse): LaterVariable[] {
    return LATER.filter((name) => (INPUTS[use] as Input[]).includes(name) && !this.shadowed.includes(name));
  }

  private refuseTaken(paths: KeyPath[], isBuiltIn: (name: string) => boolean): void {
    const names = paths.map((path) => fold(String(path.at(-1))));
    names.forEach((name, index) => {
      if (isBuiltIn(name) || names.indexOf(name) < index)
        this.problems.error(paths[index], say.basis.formulaNameTaken());
    });
  }

  private accept(
    path: KeyPath,
    value: unknown,
    expression: Expression,
    use: FormulaUse,
    quantity: Quantity,
  ): Formula | undefined {
    const parts = partsOf(expression);
    for (const part of parts) if (part.kind === 'defined') this.used.set(part.name, part.body);

    if (expression.kind === 'column' && expression.type === 'number' && this.refuseUncalled(path, expression.name))
      return undefined;
    if (quantity === 'growth' && Number(value) >= 1) {
      const cure = say.configCure.percentage({ percent: Number(value) });
      return this.problems.error(path, say.configKey.tooHigh({ limit: 1, cure }), value);
    }

    const inputs = [...inputsOf(expression)];
    const allowed: Input[] = INPUTS[use];
    const unseen = inputs.find((input) => !allowed.includes(input));
    if (unseen && use === 'mortality' && expression.kind === 'column') {
      return this.problems.error(path, say.basis.noSuchTable(), value);
    }
    if (unseen) {
      const { name = unseen } = (parts.find(({ kind }) => kind === unseen) ?? {}) as { name?: string };
      const isCircle = unseen === 'account' && use === 'account';
      const ofCircle = path.at(-1) === 'opening' ? say.basis.accountOpensItself : say.basis.accountInAccount;
      const message = isCircle ? ofCircle({ name }) : say.basis.unavailableInput({ name, allowed });
      return this.problems.error(path, message, value);
    }
    // One that a named formula decides is left for the run, as that may be standing in for a faulty one.
    const isConstant =
      inputs.length === 0 &&
      !givesText(expression) &&
      !parts.some(({ kind }) => kind === 'defined' || kind === 'lookup');
    if (isConstant && !isInRange(evaluate(expression, { sex: '' }), quantity)) {
      return this.problems.error(path, say.fault.constantOutOfRange({ quantity }), value);
    }
    return { key: dotted(path), text: String(value).trim(), expression };
  }

  /** The named formulas that those read so far use. */
  definitions(): Plan['definitions'] {
    return [...this.texts].flatMap(([name, text]) => {
      const expression = this.used.get(name);
      return expression ? { name, key: dotted([...DEFINE, name]), text: text.trim(), expression } : [];
    });
  }

  private attempt<T>(path: KeyPath, value: unknown, read: (text: string) => T): T | undefined {
    // Anything else is the schema's to report.
    if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
    if (typeof value === 'number' && !Number.isFinite(value))
      return this.problems.error(path, say.configKey.notFinite());
    try {
      return read(String(value));
    } catch (error) {
      if (error instanceof FormulaError) return this.report(path, String(value), error);
      if (!(error instanceof DefinitionError)) throw error;
      return this.report([...DEFINE, error.definition], this.texts.get(error.definition), error.fault);
    }
  }

  private report(path: KeyPath, text: string | undefined, { detail, at }: FormulaError): undefined {
    const message = say.formula.atCharacter({ fault: sayFormulaFault(detail), character: at + 1 });
    return this.problems.error(path, message, text);
  }
}
