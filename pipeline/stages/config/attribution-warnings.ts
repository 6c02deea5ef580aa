import type { Expression } from '../../../src/formula/syntax.js';
import { inputsOf, operands, partsOf } from '../../../src/formula/uses.js';
import type { Basis, Benefit } from '../../../src/basis/basis.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import type { ConfigProblems } from './config-problems.js';
import { valueAt, type Mapping } from './mapping.js';
import { stoppedGrowing } from './stopped-growing.js';

/** Warns where a unit credit method would not find a benefit earned as its author most likely thinks it is. */
export function warnOfAttribution({ plan, methods }: Basis, config: Mapping, problems: ConfigProblems): void {
  for (const benefit of plan.benefits.filter(({ financing }) => financing === 'advance')) {
    const path = ['plan', 'benefits', benefit.name];
    const warn = (key: string, message?: Message): void => message && problems.warn([...path, key], message);
    if (methods.includes('tuc')) warn('amount', ofFreezing(benefit));
    if (!methods.includes('puc')) continue;
    if (valueAt(config, [...path, 'attribution']) === undefined) warn('amount', stoppedGrowing(benefit));
    else warn('attribution', ofAttribution(benefit));
  }
}

const accrues = ({ amount }: Benefit): boolean =>
  (['service', 'account'] as const).some((input) => inputsOf(amount.expression).has(input));

function ofAttribution(benefit: Benefit): Message | undefined {
  const { attribution, exits } = benefit;
  if (attribution === 'formula' && exits.includes('retirement') && !accrues(benefit))
    return say.basisWarning.formulaWithoutService();
  if (typeof attribution === 'string') return undefined;
  const [from, to] = [attribution.from, attribution.to].map((end) => Number(end?.text));
  return to <= (from || 0) ? say.basisWarning.emptyWindow() : undefined;
}

/** The traditional unit credit finds the accrued benefit by freezing service, pay and accounts, and sees no other way of accruing. */
function ofFreezing(benefit: Benefit): Message | undefined {
  const parts = new Set([benefit.amount.expression]);
  for (const part of parts) if (!isNoAccrual(part)) operands(part).forEach((operand) => parts.add(operand));
  const variable = ['t', 'year'].find((clock) => [...parts].some((part) => isVariable(part, clock)));
  if (variable) return say.basisWarning.notFrozen({ variable });
  return benefit.exits.includes('retirement') && !accrues(benefit) ? say.basisWarning.fullyEarned() : undefined;
}

const isVariable = (part: Expression, name: string): boolean => part.kind === 'variable' && part.name === name;

/** An account, which is frozen whatever it uses; the exact age; or a condition on dates, such as a tier. */
function isNoAccrual(part: Expression): boolean {
  if (part.kind !== 'binary') return part.kind === 'account';
  if (/^(birth|nasc)|(_| )(birth|nasc)/i.test(timeSince(part) ?? '')) return true;
  const isDated = (each: Expression): boolean =>
    (each.kind === 'call' && each.name === 'date') || timeSince(each) !== undefined;
  return /[<>=]/.test(part.operator) && partsOf(part).some(isDated);
}

/** The column of `t - column`. */
function timeSince(part: Expression): string | undefined {
  if (part.kind !== 'binary' || part.operator !== '-' || !isVariable(part.left, 't')) return undefined;
  return part.right.kind === 'column' ? part.right.name : undefined;
}
