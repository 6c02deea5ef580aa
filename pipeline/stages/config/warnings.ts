import type { Expression, Formula } from '../../../src/formula/syntax.js';
import { inputsOf, partsOf } from '../../../src/formula/uses.js';
import type { Basis, Rate } from '../../../src/basis/basis.js';
import { formulasOf } from '../../../src/basis/formulas.js';
import { SEXES } from '../../../src/basis/member.js';
import { ratesWithin } from '../../../src/basis/rates.js';
import { bundledTable } from '../../io/tables/bundled.js';
import type { Complaints } from './complaints.js';
import { percentageCure } from './validate.js';

/** A yearly rate above this is more often a percentage, such as 0.5 for 0.5%. */
const HIGH_RATE = 0.25;
const HIGH_SCALE = 10;
const LOW_CAPACITY = 0.5;

type Warn = (key: string, message: string, cure: string) => void;

/** Warns of what a basis may validly say, but is more likely a slip that would give a plausible wrong result. */
export function warnOfDoubts(basis: Basis, complaints: Complaints): void {
  const warn: Warn = (key, message, cure) => complaints.warn(key.split('.'), message, cure);
  doubtEconomy(basis, warn);
  [...Object.values(basis.mortality), ...Object.values(basis.decrements.rates)].forEach((rate) =>
    doubtTables(rate, warn),
  );
  for (const { amount } of [...basis.plan.benefits, ...basis.plan.contributions]) {
    const { key, expression } = amount;
    if (expression.kind === 'number' && expression.value > 0 && expression.value < 1) {
      warn(key, `This is ${expression.value} in money, not a rate.`, 'For a rate, multiply it by salary or benefit.');
    }
  }
  const texts = basis.plan.definitions.map(({ text }) => text);
  for (const formula of formulasOf(basis)) doubtThousands(formula, texts, warn);
}

function doubtEconomy({ economy }: Basis, warn: Warn): void {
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
    warn(`economy.${key}`, `${high} means ${Number((100 * high).toPrecision(12))}% a year.`, percentageCure(high));
  }
  if (economy.capacityFactor < LOW_CAPACITY) {
    warn(
      'economy.capacity_factor',
      'It more than halves all pay and pensions.',
      'Give what is left: 0.98 for a loss of 2%.',
    );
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

function doubtTables(rate: Rate, warn: Warn): void {
  for (const part of ratesWithin(rate)) {
    const scale = part.kind === 'table' ? (part.adjustments.scale ?? 1) : 1;
    if (part.kind === 'table' && scale >= HIGH_SCALE) {
      warn(`${part.key}.scale`, `It multiplies every rate by ${scale}.`, percentageCure(scale));
    }
  }
  const tablesOfOtherSex = SEXES.map((sex) =>
    ratesWithin(rate, sex)
      .filter((part) => part.kind === 'table')
      .find(({ table }) => bundledTable(table.name)?.sex === (sex === 'M' ? 'female' : 'male')),
  );
  if (tablesOfOtherSex[0] && tablesOfOtherSex[1]) {
    warn(tablesOfOtherSex[0].key, "Women have a men's table, and men a women's.", 'Swap them.');
  }
}

/** In `max(1.518, salary)` the point was most likely meant to separate thousands. In `1.025 * salary` it was not. */
function doubtThousands({ key, text, expression }: Formula, definitions: string[], warn: Warn): void {
  const typed = [text, ...definitions].join(' ').match(/(?<![\w.])[1-9]\d{0,2}\.\d{3}(?![\w.])/g);
  if (!typed) return;
  const isMoney = (part: Expression): boolean =>
    [...inputsOf(part)].some((input) => ['salary', 'benefit', 'final_average'].includes(input));
  for (const operands of partsOf(expression).map(likeOperands)) {
    const number = typed.find((digits) => operands.flatMap(statedValues).includes(Number(digits)));
    if (number === undefined || !operands.some(isMoney)) continue;
    const cure = `Write ${number.replace('.', '')} if the point separates thousands, or ${number}0 if it marks decimals.`;
    warn(key, `${number} stands beside pay or a pension, and is read as a number with three decimals.`, cure);
  }
}

/** Operands that must be in the same unit. */
function likeOperands(part: Expression): Expression[] {
  if (part.kind === 'call') return part.name === 'min' || part.name === 'max' ? part.args : [];
  return part.kind === 'binary' && ['+', '-', '<', '<=', '>', '>='].includes(part.operator)
    ? [part.left, part.right]
    : [];
}
