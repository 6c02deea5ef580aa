import { competingCauses } from '../benefits/streams.js';
import type { Basis, Cause } from '../valuation/basis.js';
import { SUM_TOLERANCE } from '../valuation/exits.js';
import type { Quantity } from '../valuation/fault.js';
import type { Block } from './block.js';
import type { FormulaEmitter, View } from './emit-formula.js';

export function inRange(value: string, quantity: Quantity): string {
  if (quantity === 'probability') return `${value} >= 0 && ${value} <= 1`;
  // An infinite amount needs no check here: it shows in the member's figures.
  if (quantity === 'amount') return `${value} >= 0`;
  const floor = { growth: '> -1', condition: '> -Infinity' }[quantity];
  return `${value} ${floor} && ${value} < Infinity`;
}

/** The kernel only says that something is wrong. The plain projection then finds what, and puts it in words. */
export function guard(block: Block, value: string, quantity: Quantity): string {
  block.once(`guard ${quantity} ${value}`, () => {
    block.add(`if (!(${inRange(value, quantity)})) return false;`);
    return value;
  });
  return value;
}

/**
 * For a value that every figure of the year depends on. One that the cohort shares is checked once, and made NaN if it
 * is out of range, which the check on the member's figures then meets.
 */
export function guardAlways(block: Block, value: string, quantity: Quantity): string {
  if (!block.isShared(value)) return guard(block, value, quantity);
  return block.value(`${inRange(value, quantity)} ? ${value} : NaN`);
}

export interface CompetingExits {
  dependent: Map<Cause, string>;
  staying: string;
}

/** The tuned counterpart of `exitsInYear`, for the causes that compete. */
export function emitCompetingExits(block: Block, basis: Basis, formulas: FormulaEmitter, view: View): CompetingExits {
  const { rates, conversion } = basis.decrements;
  const causes = competingCauses(basis);
  const independent = causes.map((cause) =>
    guardAlways(block, formulas.rate(block, rates[cause], view), 'probability'),
  );
  const staying = conversion === 'none' ? remainder(block, independent) : product(block, independent, '');
  const dependent =
    conversion === 'none'
      ? independent
      : conversion === 'udd'
        ? uniform(block, independent)
        : constantForces(block, formulas, independent, staying);
  return { dependent: new Map(causes.map((cause, index) => [cause, dependent[index]])), staying };
}

function product(block: Block, rates: string[], times: string): string {
  return block.value(rates.map((rate) => block.value(`1 - ${times}${rate}`)).join(' * ') || '1');
}

/** With four causes at most the integrand is a cubic, for which Simpson's rule is exact. */
function uniform(block: Block, rates: string[]): string[] {
  return rates.map((rate, cause) => {
    const others = rates.filter((_, index) => index !== cause);
    return block.value(
      `${rate} * (1 + 4 * ${product(block, others, '0.5 * ')} + ${product(block, others, '')}) * ${1 / 6}`,
    );
  });
}

function constantForces(block: Block, formulas: FormulaEmitter, rates: string[], staying: string): string[] {
  const forces = rates.map((rate) => formulas.remembered(block, (q) => `-Math.log1p(-${q})`, rate, 1e9 + 7));
  const total = block.value(forces.join(' + ') || '0');
  const perForce = block.value(`${total} > 0 ? (1 - ${staying}) / ${total} : 0`);
  const certain = block.value(rates.map((rate) => `(${rate} === 1 ? 1 : 0)`).join(' + ') || '0');
  return rates.map((rate, cause) =>
    block.value(`${total} < Infinity ? ${forces[cause]} * ${perForce} : ${rate} === 1 ? 1 / ${certain} : 0`),
  );
}

function remainder(block: Block, rates: string[]): string {
  const total = block.value(rates.join(' + ') || '0');
  return block.value(`${total} > ${1 + SUM_TOLERANCE} ? NaN : ${total} > ${1 - SUM_TOLERANCE} ? 0 : 1 - ${total}`);
}
