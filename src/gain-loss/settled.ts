import type { Added } from './amendment.js';
import type { BasisSteps } from './basis-steps.js';
import type { Pending } from './liability-batches.js';
import type { ListedMember, MatchedMember } from './matched-member.js';
import type { Source } from './sources.js';

/** What those of a row who were settled would have been owed at the period's end. */
export interface Released {
  /** Of the row's `count`. */
  share: number;
  /** On the opening basis. */
  obligation: number;
  /** What the changes of assumptions would have added, for each 1 of obligation. */
  demographic: number;
  financial: number;
  /** By an amendment within the period, to the whole row. */
  added?: Added;
}

/**
 * Undefined unless the row is stated to have been settled, and is gone.
 * @param listed The row that the closing roster would have had.
 */
export function released(
  { before, stated, gone }: MatchedMember,
  listed: () => ListedMember,
  stayer: Pending<number>,
  steps: BasisSteps,
  added?: Pending<Added | undefined>,
): Pending<Released> | undefined {
  if (!stated?.isSettlement || gone === 0) return undefined;
  const byStep = steps.byStep(listed());
  return () => {
    const obligation = gone * stayer();
    const liabilities = byStep()?.liabilities ?? [];
    // In proportion, since an imagined row may not be in the closing basis's units.
    const change = (source: Source): number => {
      const at = steps.sources.indexOf(source);
      return liabilities[at] ? liabilities[at + 1] / liabilities[at] - 1 : 0;
    };
    const demographic = change('demographic_assumptions');
    const financial = (1 + demographic) * change('financial_assumptions');
    return { share: gone / before.count, obligation, demographic, financial, added: added?.() };
  };
}
