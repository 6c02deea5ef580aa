import { operatorOf } from '../formula/evaluate.js';
import { missingKey, reader } from '../formula/lookup.js';
import type { Account, Expression, Formula, Variable } from '../formula/syntax.js';
import { givesText, operands } from '../formula/uses.js';
import { untranslated, type Label } from '../language.js';
import { adjustedRate, type YearlyRate } from '../life/mortality/adjusted-rate.js';
import type { Rate } from '../basis/basis.js';
import { RANGES, ValuationFault, type FaultDetail, type Moment, type Quantity } from '../basis/fault.js';
import type { TableRate } from '../basis/rates.js';
import {
  fx,
  operation,
  traceUnknown,
  type Checked,
  type Condition,
  type Node,
  type Reader,
  type Table,
} from '../worksheet/graph.js';
import { FACTS, input, supplied } from './inputs.js';
import type { Source } from './model.js';
import { COMMON, under } from './terms.js';

/** What the plan's formulas see in the rows of a table. */
export interface Scope {
  variables: Partial<Record<Exclude<Variable, 'sex'>, Node>>;
  average?: (years: Node) => Node;
  account?: (account: Account) => Node;
  /** Adds the columns of one of the plan's annuity factors to a table. */
  factor?: (table: Table, name: string, age: Node) => Node;
  /** Elsewhere the named formulas are not worked out. */
  when?: Condition;
  /** The heading over their columns. */
  group?: Label;
}

/** One for each rate, so that a compiler can see that two worksheets read the same. */
const READERS = new WeakMap<TableRate, YearlyRate>();

/** Makes the plan's formulas and rates part of a table. Each named formula, account and average of pay gets a column. */
export class View {
  /** The named formulas that have been used. */
  readonly named = new Map<string, Node>();
  private readonly columns = new Map<Expression | string, Node>();

  constructor(
    private readonly table: Table,
    readonly scope: Scope,
  ) {}

  /** The same, with more variables. */
  seeing(variables: Scope['variables']): View {
    return new View(this.table, { ...this.scope, variables: { ...this.scope.variables, ...variables } });
  }

  /** One that is just a number is an input, under `label` or its key. */
  formula(formula: Formula, quantity: Quantity, label = untranslated(formula.key)): Node {
    const { key, expression } = formula;
    const constant = constantOf(expression);
    const section = key.startsWith('plan.') ? 'plan' : 'assumptions';
    const isRate = section === 'assumptions' || quantity === 'growth';
    const value =
      constant === undefined
        ? this.node(expression)
        : input(section, { label, format: isRate ? 'fine-percent' : undefined }, constant);
    return this.within(value, formula, quantity);
  }

  private within(value: Node, { key, text }: Formula, quantity: Quantity): Node {
    return this.checked(value, RANGES[quantity], (result, read) => {
      const at = this.moment(read);
      const cause = Number.isNaN(result) ? causeOfUnknown(traceUnknown(value, read), text, at, read) : undefined;
      return new ValuationFault(
        key,
        cause ?? { code: 'formulaOutOfRange', formula: text, value: result, quantity, at },
      );
    });
  }

  /** One that may give any number, or text. */
  result(formula: Formula): Node {
    if (!givesText(formula.expression)) return this.formula(formula, 'number');
    // A text has no range, but the test that picks it may be unknown.
    const [text, none]: Node[] = [this.node(formula.expression), { kind: 'text', value: '' }];
    const isEmpty = this.within(fx`${text} == ${none}`, formula, 'condition');
    return fx`if(${isEmpty}, ${none}, ${text})`;
  }

  rate(rate: Rate, quantity: Quantity, label?: Label): Node {
    switch (rate.kind) {
      case 'formula':
        return this.formula(rate.formula, quantity, label);
      case 'by-sex':
        return fx`if(${FACTS.male}, ${this.rate(rate.M, quantity)}, ${this.rate(rate.F, quantity)})`;
      case 'when':
        return fx`if(${this.formula(rate.when, 'condition')}, ${this.rate(rate.rate, quantity)}, 0)`;
      case 'by': {
        const detail: FaultDetail = { code: 'noCase', column: rate.by.text, cases: rate.cases.map(({ text }) => text) };
        const none = this.checked(NaN, RANGES[quantity], () => new ValuationFault(rate.by.key, detail));
        const of = (inner: Rate): Node => this.rate(inner, quantity);
        return this.byCase(rate, of, rate.otherwise ? of(rate.otherwise) : none);
      }
      case 'table':
        return this.checked(this.fromTable(rate), RANGES[quantity], (value, read) => {
          const at = this.moment(read);
          return new ValuationFault(rate.key, { code: 'tableOutOfRange', table: rate.table.name, value, quantity, at });
        });
    }
  }

  /** The `value` of the case that applies to the member. */
  byCase({ by, cases }: Rate & { kind: 'by' }, value: (rate: Rate, index: number) => Node, otherwise: Node): Node {
    const key = this.node(by.expression);
    return cases.reduceRight<Node>(
      (rest, { text, rate }, index) =>
        fx`if(${key} == ${{ kind: 'text', value: text }}, ${value(rate, index)}, ${rest})`,
      otherwise,
    );
  }

  checked(value: Node, range: Checked['range'], fault: Checked['fault']): Node {
    return { kind: 'checked', value, range, fault };
  }

  /** Where in a career a fault is. */
  moment(read: Reader): Moment {
    const { age, service, benefit } = this.scope.variables;
    const known = Object.entries({ age, service, benefit }).filter(([, node]) => node !== undefined);
    return Object.fromEntries(known.map(([name, node]) => [name, read(node as Node)]));
  }

  private fromTable(rate: TableRate): Node {
    const { age = NaN, year = NaN, service } = this.scope.variables;
    const read = READERS.get(rate) ?? adjustedRate(rate.table, rate.role, rate.adjustments);
    READERS.set(rate, read);
    if (rate.table.shape !== 'select' || service === undefined)
      return supplied({ kind: 'rate', rate }, [age, year], read);
    // A member was selected on joining, so a select table is read at the completed years of service.
    return supplied({ kind: 'rate', rate }, [age, year, fx`max(0, int(${service}))`], read);
  }

  private node(part: Expression): Node {
    switch (part.kind) {
      case 'number':
        return part.value;
      case 'text':
      case 'column':
        return part;
      case 'variable':
        if (part.name !== 'sex') return this.scope.variables[part.name] ?? NaN;
        return this.once('sex', () => {
          const [man, woman] = ['M', 'F'].map((value): Node => ({ kind: 'text', value }));
          const sex = fx`if(${FACTS.male}, ${man}, ${woman})`;
          return this.table.step(under(this.scope.group, COMMON.sex), sex, { optional: true });
        });
      case 'defined': {
        const { name, body } = part;
        const constant = constantOf(body);
        const named = this.once(part, () => {
          if (constant !== undefined) return input('plan', { label: untranslated(name) }, constant);
          return this.column(name, isAverage(body) ? this.average(body.args[0]) : this.node(body));
        });
        this.named.set(name, named);
        return named;
      }
      case 'account':
        return this.once(part, () => this.column(part.name, this.scope.account?.(part) ?? NaN));
      case 'factor':
        return this.once(part, () => this.scope.factor?.(this.table, part.name, this.node(part.args[0])) ?? NaN);
      case 'lookup': {
        const { table, args } = part;
        const keys = table.keys.map(({ texts }, at): Node => {
          const key = this.node(args[at]);
          return texts ? { kind: 'place', text: key, among: texts } : key;
        });
        return {
          kind: 'supplied',
          source: { kind: 'lookup', table } satisfies Source,
          operands: keys,
          ...reader(table),
        };
      }
      default: {
        if (!isAverage(part))
          return operation(
            operatorOf(part),
            operands(part).map((operand) => this.node(operand)),
          );
        const years = constantOf(part.args[0]);
        const name = `final_average(${years ?? '…'})`;
        return this.once(years === undefined ? part : name, () => this.column(name, this.average(part.args[0])));
      }
    }
  }

  private average(years: Expression): Node {
    return this.scope.average?.(constantOf(years) ?? this.node(years)) ?? NaN;
  }

  private column(name: string, body: Node): Node {
    const { when, group } = this.scope;
    return this.table.step({ label: untranslated(name), group }, body, { when, optional: true });
  }

  private once(key: Expression | string, make: () => Node): Node {
    if (!this.columns.has(key)) this.columns.set(key, make());
    return this.columns.get(key) as Node;
  }
}

/** An empty cell or a key outside a table, if that is where the `path` of an unknown value ends. */
function causeOfUnknown(path: Node[], formula: string, at: Moment, read: Reader): FaultDetail | undefined {
  const origin = path.findLast((node) => typeof node === 'number' || node.kind !== 'place') as Node;
  if (typeof origin === 'number') return undefined;
  if (origin.kind === 'column') return { code: 'emptyColumn', formula, column: origin.name };
  const source = origin.kind === 'supplied' ? (origin.source as Source) : undefined;
  if (origin.kind !== 'supplied' || source?.kind !== 'lookup') return undefined;
  const { table } = source;
  const missing = missingKey(
    table,
    origin.operands.map((key) => read(key) as number),
  );
  if (!missing) return undefined;
  const [key, { name, texts }] = [origin.operands[missing.depth], table.keys[missing.depth]];
  const value = read(typeof key === 'object' && key.kind === 'place' ? key.text : key);
  return { code: 'keyOutsideTable', table: table.name, key: name, value, first: texts ? undefined : missing.first, at };
}

function isAverage(part: Expression): part is Expression & { kind: 'call'; name: 'final_average' } {
  return part.kind === 'call' && part.name === 'final_average';
}

/** The value of a formula that is just a number. */
export function constantOf(expression: Expression): number | undefined {
  if (expression.kind === 'number') return expression.value;
  const isNegative = expression.kind === 'unary' && expression.operator === '-';
  return isNegative && expression.operand.kind === 'number' ? 0 - expression.operand.value : undefined;
}
