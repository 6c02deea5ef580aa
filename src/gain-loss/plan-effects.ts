import type { Expression } from '../formula/syntax.js';
import { inputsOf, operands } from '../formula/uses.js';
import { hasSurvivors, type Basis, type Cause, type Rate } from '../basis/basis.js';
import { planFormulas } from '../basis/formulas.js';
import { SEXES } from '../basis/member.js';
import { isZero } from '../basis/rates.js';
import {
  ageThreshold,
  conditionsOf,
  fingerprint,
  hasSameOutline,
  isSameSet,
  outlineOf,
  outlineOfRate,
  thresholdsOf,
} from './thresholds.js';

/** Tells the changes of assumption that only follow from a change of plan, and make no sense under the old one. */
export class PlanEffects {
  /** Whether the conditions for a retirement benefit changed. */
  readonly movesRetirement: boolean;
  private readonly thresholds: { before: Set<string>; after: Set<string> };

  constructor(
    private readonly opening: Basis,
    private readonly closing: Basis,
  ) {
    this.movesRetirement = !isSameSet(eligibilityOf(opening), eligibilityOf(closing));
    this.thresholds = { before: thresholdsOfPlan(opening), after: thresholdsOfPlan(closing) };
  }

  /** The new rate as it would be under the old plan: at its new level where that can be told from its new ages. */
  rateUnderOldPlan(before: Rate, after: Rate, cause?: Cause): Rate {
    if (cause && this.comesWithBenefit(cause)) return before;
    const follows =
      (cause === 'retirement' && this.movesRetirement) ||
      SEXES.some((sex) => this.movedWithPlan(outlineOfRate(before, sex), outlineOfRate(after, sex)));
    return follows ? withOldOutline(before, after) : after;
  }

  finalAgeUnderOldPlan(): number {
    const [before, after] = [this.opening, this.closing].map(({ decrements }) => decrements.finalAge);
    return this.movesRetirement || this.movedWithPlan([ageThreshold(before)], [ageThreshold(after)]) ? before : after;
  }

  /** Whether the new plan has no more use for something. The later config may then say anything of it, or nothing. */
  drops(need: keyof typeof NEEDS): boolean {
    return NEEDS[need](this.opening) && !NEEDS[need](this.closing);
  }

  /** Whether a rule left a threshold that the plan left, for one that the plan now has. */
  private movedWithPlan(before: string[], after: string[]): boolean {
    const plan = this.thresholds;
    return (
      before.some((left) => !after.includes(left) && plan.before.has(left) && !plan.after.has(left)) &&
      after.some((taken) => !before.includes(taken) && plan.after.has(taken))
    );
  }

  /** Whether one basis has both a benefit and a rate for this cause, and the other neither. */
  private comesWithBenefit(cause: Cause): boolean {
    const covers = ({ plan }: Basis): boolean => plan.benefits.some(({ exits }) => exits.includes(cause));
    const without = [this.opening, this.closing].filter((basis) => !covers(basis));
    return without.length === 1 && isZero(without[0].decrements.rates[cause]);
  }
}

const NEEDS = {
  spouses: ({ plan }: Basis) => [plan.inPayment, ...plan.benefits].some(hasSurvivors),
  disabled: ({ plan }: Basis) =>
    plan.benefits.some(({ form, exits }) => form === 'pension' && exits.includes('disability')),
  pay: ({ plan }: Basis) =>
    plan.benefits.some(({ amount }) => {
      const inputs = inputsOf(amount.expression);
      return inputs.has('salary') || inputs.has('final_average');
    }),
};

function eligibilityOf({ plan }: Basis): string[] {
  return plan.benefits
    .filter(({ exits }) => exits.includes('retirement'))
    .flatMap(({ when, share, amount }) => [
      when ? fingerprint(when.expression) : 'always',
      ...[share ?? [], amount].flat().flatMap(({ expression }) => conditionsOf(expression)),
    ]);
}

function thresholdsOfPlan(basis: Basis): Set<string> {
  const { benefits, inPayment } = basis.plan;
  return new Set([
    ...planFormulas(basis.plan).flatMap(({ expression }) => thresholdsOf(expression)),
    ...[...benefits, inPayment].flatMap(({ startAge }) => (typeof startAge === 'number' ? ageThreshold(startAge) : [])),
  ]);
}

/** `after`, with every part of it that applies to other people than before put back as it was. */
function withOldOutline(before: Rate, after: Rate): Rate {
  if (before.kind === 'by-sex' && after.kind === 'by-sex')
    return { kind: 'by-sex', F: withOldOutline(before.F, after.F), M: withOldOutline(before.M, after.M) };
  if (
    before.kind === 'by' &&
    after.kind === 'by' &&
    fingerprint(before.by.expression) === fingerprint(after.by.expression)
  ) {
    const inCase = (own: Rate, text?: string): Rate => {
      const old = before.cases.find((each) => each.text === text)?.rate ?? before.otherwise;
      return old ? withOldOutline(old, own) : own;
    };
    const cases = after.cases.map(({ text, rate }) => ({ text, rate: inCase(rate, text) }));
    if (before.cases.every(({ text }) => cases.some((each) => each.text === text)))
      return { ...after, cases, otherwise: after.otherwise && inCase(after.otherwise) };
  }
  if (hasSameOutline(before, after)) return after;
  if (before.kind === 'when' && after.kind === 'when')
    return { ...before, rate: withOldOutline(before.rate, after.rate) };
  if (before.kind !== 'formula' || after.kind !== 'formula') return before;
  const expression = withOldTests(before.formula.expression, after.formula.expression);
  return { kind: 'formula', formula: { ...after.formula, expression } };
}

function withOldTests(before: Expression, after: Expression): Expression {
  if (isSameSet(outlineOf({ expression: before }), outlineOf({ expression: after }))) return after;
  if (before.kind !== 'call' || after.kind !== 'call' || before.name !== 'if' || after.name !== 'if') return before;
  // `if(age < 60, 0, 1)` has its branches the other way round from `if(age >= 65, 1, 0)`.
  if (!differInNumbers(before.args[0], after.args[0])) return before;
  return { ...before, args: before.args.map((arg, at) => (at === 0 ? arg : withOldTests(arg, after.args[at]))) };
}

function differInNumbers(one: Expression, other: Expression): boolean {
  if (fingerprint(one) === fingerprint(other) || (one.kind === 'number' && other.kind === 'number')) return true;
  if (one.kind !== 'binary' || other.kind !== 'binary' || one.operator !== other.operator) return false;
  return operands(one).every((operand, at) => differInNumbers(operand, operands(other)[at]));
}
