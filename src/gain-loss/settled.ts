import type { Added } from './amendment.js';
import type { BasisSteps } from './basis-steps.js';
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
 * Of a row that is stated to have been settled, and is gone.
 * @param listed The row that the closing roster would have had.
 */
export function released(
  { before, gone }: MatchedMember,
  listed: ListedMember,
  stayer: number,
  steps: BasisSteps,
  added?: Added,
): Released {
  const liabilities = steps.byStep(listed)?.liabilities ?? [];
  // In proportion, since an imagined row may not be in the closing basis's units.
  const change = (source: Source): number => {
    const at = steps.sources.indexOf(source);
    return liabilities[at] ? liabilities[at + 1] / liabilities[at] - 1 : 0;
  };
  const demographic = change('demographic_assumptions');
  const financial = (1 + demographic) * change('financial_assumptions');
  return { share: gone / before.count, obligation: gone * stayer, demographic, financial, added };
}
