import { fold } from '../../../src/fold.js';
import type { Branch } from '../../../src/formula/lookup.js';
import type { Expression, Formula } from '../../../src/formula/syntax.js';
import { inputsOf, partsOf } from '../../../src/formula/uses.js';
import type { Basis, Rate } from '../../../src/basis/basis.js';
import { formulasOf } from '../../../src/basis/formulas.js';
import { SEXES } from '../../../src/basis/member.js';
import { ratesWithin } from '../../../src/basis/rates.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { bundledTable } from '../../io/tables/bundled.js';
import { keyRole } from '../../io/tables/headings.js';
import type { ConfigProblems } from './config-problems.js';
import { writtenParts } from './written-parts.js';

/** A yearly rate above this is more often a percentage, such as 0.5 for 0.5%. */
const HIGH_RATE = 0.25;
const HIGH_SCALE = 10;
const LOW_CAPACITY = 0.5;
const YOUNGEST_PARENT = 14;

type Warn = (key: string, message: Message) => void;

/** Warns of what a basis may validly say, but is more likely a slip that would give a plausible wrong result. */
export function warnOfSlips(basis: Basis, problems: ConfigProblems): void {
  const warn: Warn = (key, message) => problems.warn(key.split('.'), message);
  const { plan } = basis;
  checkYearlyRates(basis, warn);
  const ofFactors = plan.factors.flatMap(({ mortality }) => (typeof mortality === 'string' ? [] : mortality));
  const { rates, retirementAtStart = [] } = basis.decrements;
  for (const rate of [Object.values(basis.mortality), Object.values(rates), retirementAtStart, ofFactors].flat())
    checkTables(rate, warn);
  const amounts = [
    ...[...plan.benefits, ...plan.contributions].map(({ amount }) => amount),
    ...[...plan.benefits, plan.inPayment].flatMap(({ survivors, deathGrant }) => [survivors, deathGrant]),
    ...plan.accounts.map(({ credit }) => credit),
  ];
  for (const { key, expression } of amounts.filter((amount) => amount !== undefined)) {
    if (expression.kind === 'number' && expression.value > 0 && expression.value < 1) {
      warn(key, say.basisWarning.rateAsAmount({ amount: expression.value }));
    }
  }
  const [age] = basis.family.children;
  if (age < YOUNGEST_PARENT) warn('family.children', say.basisWarning.youngParent({ age }));
  const texts = plan.definitions.map(({ text }) => text);
  for (const formula of formulasOf(basis)) checkThousands(formula, texts, warn);
  for (const { key, part } of writtenParts(basis)) if (part.kind === 'lookup') checkKeyOrder(key, part, warn);
}

/** Two keys that are both numbers can change places with no error, and a plausible result. */
function checkKeyOrder(key: string, { name, table, args }: Expression & { kind: 'lookup' }, warn: Warn): void {
  const meaning = (word: string): string => keyRole(word.replace(/^projected_/, ''), 2) ?? fold(word);
  const keys = table.keys.map((each) => each.name);
  const given = args
    .map((arg) => (arg.kind === 'call' && arg.args.length === 1 ? arg.args[0] : arg))
    .map((arg) => (arg.kind === 'variable' || arg.kind === 'column' || arg.kind === 'defined' ? arg.name : ''))
    .find((word, at) => meaning(word) !== meaning(keys[at]) && keys.some((other) => meaning(other) === meaning(word)));
  if (given) warn(key, say.basisWarning.swappedKeys({ name, keys, given }));
}

function checkYearlyRates({ economy, plan }: Basis, warn: Warn): void {
  const growth = ratesWithin(economy.salaryGrowth).flatMap((part) => {
    if (part.kind === 'formula') return statedRates(part.formula.expression);
    return part.kind === 'table' ? part.table.rates.flat() : [];
  });
  const formulas = [
    ...[...plan.benefits, plan.inPayment].flatMap(({ indexation, revaluation }) => [indexation, revaluation]),
    ...plan.accounts.map(({ interest }) => interest),
  ].filter((formula) => formula !== undefined);
  const rates: Record<string, number[]> = {
    'economy.discount_rate': [economy.discountRate].flat(),
    'economy.salary_growth': growth,
    'economy.indexation': [economy.indexation],
    ...Object.fromEntries(plan.factors.map(({ name, rate }) => [`plan.factors.${name}.rate`, [rate]])),
    ...Object.fromEntries(formulas.map(({ key, expression }) => [key, statedRates(expression)])),
  };
  for (const [key, values] of Object.entries(rates)) {
    const high = values.find((value) => value > HIGH_RATE);
    if (high !== undefined) warn(key, say.basisWarning.highRate({ rate: high }));
  }
  if (economy.capacityFactor < LOW_CAPACITY) {
    warn('economy.capacity_factor', say.basisWarning.lowCapacity());
  }
}

/** The parts that a formula gives outright, in one branch or another, and with `summed` those that it adds up. */
function outcomes(expression: Expression, { summed = false } = {}): Expression[] {
  const results = new Set([expression]);
  for (const part of results) {
    if (part.kind === 'defined') results.add(part.body);
    if (part.kind === 'call' && part.name === 'if') results.add(part.args[1]).add(part.args[2]);
    if (summed && part.kind === 'binary' && part.operator === '+') results.add(part.left).add(part.right);
  }
  return [...results];
}

function statedValues(expression: Expression): number[] {
  return outcomes(expression).flatMap((part) => (part.kind === 'number' ? part.value : []));
}

/** With those of the lookup tables that it gives or adds. */
function statedRates(expression: Expression): number[] {
  const valuesOf = (branch: Branch | number): number[] =>
    typeof branch === 'number' ? [branch] : branch.next.flatMap(valuesOf);
  const lookups = outcomes(expression, { summed: true }).filter((part) => part.kind === 'lookup');
  return [...statedValues(expression), ...lookups.flatMap(({ table }) => valuesOf(table.rows))];
}

function checkTables(rate: Rate, warn: Warn): void {
  for (const part of ratesWithin(rate)) {
    const scale = part.kind === 'table' ? (part.adjustments.scale ?? 1) : 1;
    if (part.kind === 'table' && scale >= HIGH_SCALE) {
      warn(`${part.key}.scale`, say.basisWarning.highScale({ scale }));
    }
  }
  const tablesOfOtherSex = SEXES.map((sex) =>
    ratesWithin(rate, sex)
      .filter((part) => part.kind === 'table')
      .find(({ table }) => bundledTable(table.name)?.sex === (sex === 'M' ? 'female' : 'male')),
  );
  if (tablesOfOtherSex[0] && tablesOfOtherSex[1]) {
    warn(tablesOfOtherSex[0].key, say.basisWarning.swappedSexes());
  }
}

/** In `max(1.518, salary)` the point was most likely meant to separate thousands. In `1.025 * salary` it was not. */
function checkThousands({ key, text, expression }: Formula, definitions: string[], warn: Warn): void {
  const typed = [text, ...definitions].join(' ').match(/(?<![\w.])[1-9]\d{0,2}\.\d{3}(?![\w.])/g);
  if (!typed) return;
  const isMoney = (part: Expression): boolean =>
    [...inputsOf(part)].some((input) => ['salary', 'benefit', 'final_average'].includes(input));
  for (const operands of partsOf(expression).map(likeOperands)) {
    const number = typed.find((digits) => operands.flatMap(statedValues).includes(Number(digits)));
    if (number === undefined || !operands.some(isMoney)) continue;
    warn(key, say.basisWarning.thousandsPoint({ typed: number }));
  }
}

/** Operands that must be in the same unit. */
function likeOperands(part: Expression): Expression[] {
  if (part.kind === 'call') return part.name === 'min' || part.name === 'max' ? part.args : [];
  return part.kind === 'binary' && ['+', '-', '<', '<=', '>', '>='].includes(part.operator)
    ? [part.left, part.right]
    : [];
}
