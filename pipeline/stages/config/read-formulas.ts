import { fold } from '../../../src/fold.js';
import { DefinitionError, FormulaChecker, isReservedName } from '../../../src/formula/check.js';
import { evaluate } from '../../../src/formula/evaluate.js';
import { FormulaError } from '../../../src/formula/formula-error.js';
import { parseFormula } from '../../../src/formula/parse.js';
import type { Expression, Formula, Syntax } from '../../../src/formula/syntax.js';
import { inputsOf, partsOf, type Input } from '../../../src/formula/uses.js';
import type { Plan } from '../../../src/basis/basis.js';
import { isInRange, type Quantity } from '../../../src/basis/fault.js';
import { say, sayFormulaFault } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { dotted, entriesAt, type KeyPath, type Mapping } from './mapping.js';

const IN_SERVICE: Input[] = ['age', 'service', 'salary', 't', 'year', 'sex', 'column'];

/** What a formula can see, by where it stands. */
const INPUTS = {
  career: [...IN_SERVICE, 'final_average'],
  growth: IN_SERVICE,
  mortality: ['age', 'sex', 'year'],
  pension: ['benefit', 'sex', 'column'],
} satisfies Record<string, Input[]>;

export type FormulaUse = keyof typeof INPUTS;

const DEFINE = ['plan', 'define'];

/** Reads the formulas of one config. A faulty one is reported, and comes back undefined. */
export class FormulaReader {
  private readonly texts = new Map<string, string>();
  private readonly checker: FormulaChecker;
  private readonly used = new Map<string, Expression>();

  constructor(
    config: Mapping,
    private readonly problems: ConfigProblems,
  ) {
    const definitions = new Map<string, Syntax>();
    const names = new Set<string>();
    for (const [name, value] of entriesAt(config, DEFINE)) {
      const path = [...DEFINE, name];
      if (isReservedName(name) || names.has(fold(name))) {
        problems.error(path, say.basis.formulaNameTaken());
      }
      names.add(fold(name));
      this.texts.set(name, String(value));
      // A faulty one stands as 0, so that the formulas that use it are not blamed for it too.
      definitions.set(name, this.attempt(path, value, parseFormula) ?? { kind: 'number', value: 0, at: 0 });
    }
    this.checker = new FormulaChecker(definitions);
    // One too deep or too large would be met again from each name that leads to it, so the first fault ends this.
    [...this.texts].every(([name, text]) =>
      this.attempt([...DEFINE, name], text, () => this.checker.checkDefinition(name)),
    );
  }

  read(path: KeyPath, value: unknown, use: FormulaUse, quantity: Quantity): Formula | undefined {
    const expression = this.attempt(path, value, (text) => this.checker.check(parseFormula(text)));
    if (!expression) return undefined;
    const parts = partsOf(expression);
    for (const part of parts) if (part.kind === 'defined') this.used.set(part.name, part.body);

    const inputs = [...inputsOf(expression)];
    const allowed: Input[] = INPUTS[use];
    const unseen = inputs.find((input) => !allowed.includes(input));
    if (unseen && use === 'mortality' && expression.kind === 'column') {
      return this.problems.error(path, say.basis.noSuchTable(), value);
    }
    if (unseen) {
      const column = unseen === 'column' ? parts.find((part) => part.kind === 'column') : undefined;
      return this.problems.error(path, say.basis.unavailableInput({ name: column?.name ?? unseen, allowed }), value);
    }
    // One that a named formula decides is left for the run, as that may be standing in for a faulty one.
    const isConstant = inputs.length === 0 && !parts.some(({ kind }) => kind === 'defined');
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
