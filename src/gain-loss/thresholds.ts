import { fold } from '../fold.js';
import { evaluate } from '../formula/evaluate.js';
import type { Branch, LookupTable } from '../formula/lookup.js';
import type { Expression, Formula } from '../formula/syntax.js';
import { inputsOf, operands, partsOf } from '../formula/uses.js';
import { adjustedRate } from '../life/mortality/adjusted-rate.js';
import type { Rate } from '../basis/basis.js';
import { OLDEST_MEMBER, SEXES, type Sex } from '../basis/member.js';
import { ratesWithin } from '../basis/rates.js';
import { isDate } from '../basis/roll-forward.js';

// A threshold is where a rule turns, such as age 65. It is one text however the rule is written: `age >= 65`,
// `age <= 64`, `65 - age`, or a map of ages with `65+`.

const fingerprints = new WeakMap<Expression | LookupTable, string>();
const numbered = new Map<string, string>();

/** Equal for expressions that say the same, whatever names they say it through. */
export function fingerprint(expression: Expression): string {
  if (expression.kind === 'defined') return fingerprint(expression.body);
  // A date is the same day from whichever valuation it is counted.
  if (isDate(expression)) return fingerprint(operands(expression)[0]);
  if (operands(expression).length === 0) return labelOf(expression);
  let known = fingerprints.get(expression);
  if (known === undefined) {
    // Numbered, because names that use each other twice would double the text at each level.
    known = numberOf([labelOf(expression), ...operands(expression).map(fingerprint)]);
    fingerprints.set(expression, known);
  }
  return known;
}

function numberOf(content: unknown): string {
  const text = JSON.stringify(content);
  if (!numbered.has(text)) numbered.set(text, `#${numbered.size}`);
  return numbered.get(text) as string;
}

function labelOf(expression: Expression): string {
  if (expression.kind === 'lookup') {
    const { table } = expression;
    if (!fingerprints.has(table))
      fingerprints.set(table, numberOf([table.keys.map(({ texts }) => texts), table.between, table.rows]));
    return fingerprints.get(table) as string;
  }
  if (expression.kind === 'account')
    return `account ${[expression.opening, expression.credit, expression.interest].map((formula) => formula !== undefined)}`;
  if (expression.kind === 'variable' && expression.name === 'projected_service') return 'service';
  if ('value' in expression)
    return expression.kind === 'text' ? `"${fold(expression.value)}` : String(expression.value);
  return 'operator' in expression ? expression.operator : fold(expression.name);
}

export function ageThreshold(age: number): string {
  return `age ${age}`;
}

function constantOf(expression: Expression): number | undefined {
  const isConstant = partsOf(expression).every(({ kind }) => kind !== 'text') && inputsOf(expression).size === 0;
  return isConstant ? evaluate(expression, { sex: 'M' }) : undefined;
}

function thresholdAt(left: Expression, right: Expression, operator?: string): string[] {
  const [low, high] = [constantOf(left), constantOf(right)];
  if (low !== undefined && high !== undefined) return [];
  if (high !== undefined) return [`${fingerprint(left)} ${high + Number(operator === '>' || operator === '<=')}`];
  if (low !== undefined) return [`${fingerprint(right)} ${low + Number(operator === '<' || operator === '>=')}`];
  return [[left, right].map(fingerprint).sort().join(' ')];
}

/** Whether its value moves as a career goes on, pay aside. */
function isTimed(expression: Expression): boolean {
  const inputs = inputsOf(expression);
  return (['age', 'service', 'projected_service', 'year', 't'] as const).some((input) => inputs.has(input));
}

/** Those of its comparisons of age, service or time: what decides whether something is due yet. */
export function conditionsOf(expression: Expression): string[] {
  return partsOf(expression).flatMap((part) =>
    part.kind === 'binary' && /[<>=]/.test(part.operator) && isTimed(part)
      ? thresholdAt(part.left, part.right, part.operator)
      : [],
  );
}

/** Its conditions, and the ages or lengths of service at which it is capped or from which it counts. */
export function thresholdsOf(expression: Expression): string[] {
  const bounds = partsOf(expression).flatMap((part) => {
    if (part.kind === 'lookup') return turnsOf(part.table.rows, part.args);
    const [left, right] = operands(part);
    return ['-', 'min', 'max'].includes(labelOf(part)) && right && isTimed(part) ? thresholdAt(left, right) : [];
  });
  return [...conditionsOf(expression), ...bounds];
}

/** The ages or lengths of service at which a lookup table's value is not that of the key before. */
function turnsOf(branch: Branch | number, [key, ...others]: Expression[]): string[] {
  if (typeof branch === 'number') return [];
  const contents = isTimed(key) ? branch.next.map((next) => JSON.stringify(next)) : [];
  const turns = branch.keys.filter((_, at) => at > 0 && contents[at] !== contents[at - 1]);
  const within = branch.next.flatMap((next) => turnsOf(next, others));
  return [...new Set([...turns.map((at) => `${fingerprint(key)} ${at}`), ...within])];
}

/** All that says to whom a formula's values apply, as against how high they are. */
export function outlineOf({ expression }: Pick<Formula, 'expression'>): string[] {
  const tests = partsOf(expression).flatMap((part) =>
    part.kind === 'call' && part.name === 'if' ? fingerprint(part.args[0]) : [],
  );
  return [...thresholdsOf(expression), ...tests];
}

/** The same for one sex's rate. A table turns at each age whose rate is not that of the age before. */
export function outlineOfRate(rate: Rate, sex: Sex): string[] {
  return ratesWithin(rate, sex).flatMap((part) => {
    if (part.kind === 'formula') return outlineOf(part.formula);
    if (part.kind === 'when') return [fingerprint(part.when.expression), ...outlineOf(part.when)];
    if (part.kind !== 'table') return [];
    const read = adjustedRate(part.table, part.role, part.adjustments);
    const rates = Array.from({ length: OLDEST_MEMBER + 1 }, (_, age) => read(age, 2000));
    return rates.flatMap((value, age) => (age > 0 && value !== rates[age - 1] ? ageThreshold(age) : []));
  });
}

export function hasSameOutline(one: Rate, other: Rate): boolean {
  return SEXES.every((sex) => isSameSet(outlineOfRate(one, sex), outlineOfRate(other, sex)));
}

export function isSameSet(one: string[], other: string[]): boolean {
  const all = new Set([...one, ...other]);
  return all.size === new Set(one).size && all.size === new Set(other).size;
}
