import type { Basis } from '../basis/basis.js';
import { withMethodOf } from './basis-steps.js';
import type { Timing } from './reconcile.js';
import type { Measure } from './sources.js';

/** The lines that only some plans and periods have a use for. */
export type OptionalLines = Record<
  'accounts' | 'recalculation' | 'part_year' | 'after_amendment' | 'method_changes' | 'terminalCost' | 'curveInterest',
  boolean
>;

export function optionalLines(
  opening: Basis,
  closing: Basis,
  measure: Measure,
  { elapsed, inflation = 0, amended }: Timing,
): OptionalLines {
  const { plan, economy } = opening;
  const { indexation, survivors, deathGrant } = plan.inPayment;
  const isCharged = measure === 'reserve' && plan.contributions.some(({ base }) => base === 'pension');
  const isIndexed =
    indexation !== undefined || plan.benefits.some((benefit) => benefit.indexation) || economy.indexation !== 0;
  return {
    accounts: plan.accounts.some(({ opening: balance }) => balance),
    recalculation: survivors !== undefined || deathGrant !== undefined || (isCharged && isIndexed) || inflation !== 0,
    part_year: !elapsed.isWhole,
    after_amendment: amended !== undefined,
    method_changes: withMethodOf(opening, closing) !== closing,
    terminalCost: plan.benefits.some(({ financing }) => financing === 'terminal'),
    curveInterest: typeof economy.discountRate !== 'number' && elapsed.years > 0,
  };
}
