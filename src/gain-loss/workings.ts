import type { Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import type { Amendment } from './amendment.js';
import type { AssumedPeriod } from './assumed-period.js';
import type { BasisSteps } from './basis-steps.js';
import type { Findings } from './findings.js';
import type { Liabilities } from './liabilities.js';
import type { ListedMember } from './matched-member.js';
import type { Period } from './period.js';
import type { PriceLevel } from './price-level.js';
import { AT, type Amounts, type Measure } from './sources.js';

/** What each member's losses are worked out with. */
export interface Workings {
  bases: [opening: Basis, closing: Basis];
  period: Period;
  assumed: AssumedPeriod;
  liabilities: Liabilities;
  steps: BasisSteps;
  prices: PriceLevel;
  amendment?: Amendment;
  /** Whether spouses have left the roster as a whole, though the basis still looks for them there. */
  lostSpouses: boolean;
}

/**
 * Enters a closing row's liability and what the changes of basis did to it.
 * @param atFirst The row as the opening basis sees it.
 * @returns The liability before those changes, for one member.
 */
export function enterBasisChanges(
  { steps, assumed }: Workings,
  { queries }: Findings,
  amounts: Amounts,
  member: ListedMember,
  atFirst = member,
): number {
  const { liabilities, incomplete } = steps.byStep(member, atFirst) ?? cannotValue(member, assumed.terms.measure);
  if (incomplete) queries.push({ kind: 'not_on_old_basis', id: member.id });
  const { sources } = steps;
  for (let at = 0; at < sources.length; at++)
    if (liabilities[at + 1] !== liabilities[at])
      amounts[AT[sources[at]]] += member.count * (liabilities[at + 1] - liabilities[at]);
  amounts[AT.closing] += member.count * liabilities[sources.length];
  return liabilities[0];
}

export function cannotValue({ id }: ListedMember, method: Measure): never {
  throw new ValuationFault('--method', { code: 'notUnderMethod', id, method });
}
