import type { Expression, Formula } from '../../../src/formula/syntax.js';
import { inputsOf, partsOf } from '../../../src/formula/uses.js';
import type { Basis, Rate } from '../../../src/basis/basis.js';
import { formulasOf } from '../../../src/basis/formulas.js';
import { SEXES } from '../../../src/basis/member.js';
import { ratesWithin } from '../../../src/basis/rates.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { bundledTable } from '../../io/tables/bundled.js';
import type { ConfigProblems } from './config-problems.js';

/** A yearly rate above this is more often a percentage, such as 0.5 for 0.5%. */
const HIGH_RATE = 0.25;
const HIGH_SCALE = 10;
const LOW_CAPACITY = 0.5;

type Warn = (key: string, message: Message) => void;

/** Warns of what a basis may validly say, but is more likely a slip that would give a plausible wrong result. */
export function warnOfSlips(basis: Basis, problems: ConfigProblems): void {
  const warn: Warn = (key, message) => problems.warn(key.split('.'), message);
  checkEconomy(basis, warn);
  [...Object.values(basis.mortality), ...Object.values(basis.decrements.rates)].forEach((rate) =>
    checkTables(rate, warn),
  );
  for (const { amount } of [...basis.plan.benefits, ...basis.plan.contributions]) {
    const { key, expression } = amount;
    if (expression.kind === 'number' && expression.value > 0 && expression.value < 1) {
      warn(key, say.basisWarning.rateAsAmount({ amount: expression.value }));
    }
  }
  const texts = basis.plan.definitions.map(({ text }) => text);
  for (const formula of formulasOf(basis)) checkThousands(formula, texts, warn);
  if (basis.methods.includes('tuc')) checkFrozenAmounts(basis, warn);
}

/** The traditional unit credit finds the accrued benefit by freezing service and pay, and sees no other way of accruing. */
function checkFrozenAmounts({ plan }: Basis, warn: Warn): void {
  for (const { amount, exits } of plan.benefits) {
    const inputs = inputsOf(amount.expression);
    const variable = (['t', 'year'] as const).find((clock) => inputs.has(clock));
    if (variable) warn(amount.key, say.basisWarning.notFrozen({ variable }));
    else if (exits.includes('retirement') && !inputs.has('service')) warn(amount.key, say.basisWarning.fullyEarned());
  }
}

function checkEconomy({ economy }: Basis, warn: Warn): void {
  const growth = ratesWithin(economy.salaryGrowth).flatMap((part) => {
    if (part.kind === 'formula') return statedValues(part.formula.expression);
    return part.kind === 'table' ? part.table.rates.flat() : [];
  });
  const rates = {
    discount_rate: [economy.discountRate].flat(),
    salary_growth: growth,
    indexation: [economy.indexation],
  };
  for (const [key, values] of Object.entries(rates)) {
    const high = values.find((value) => value > HIGH_RATE);
    if (high === undefined) continue;
    warn(`economy.${key}`, say.basisWarning.highRate({ rate: high }));
  }
  if (economy.capacityFactor < LOW_CAPACITY) {
    warn('economy.capacity_factor', say.basisWarning.lowCapacity());
  }
}

/** The numbers that a formula gives outright, in one branch or another. */
function statedValues(expression: Expression): number[] {
  const results = new Set([expression]);
  for (const part of results) {
    if (part.kind === 'defined') results.add(part.body);
    if (part.kind === 'call' && part.name === 'if') results.add(part.args[1]).add(part.args[2]);
  }
  return [...results].flatMap((part) => (part.kind === 'number' ? part.value : []));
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
