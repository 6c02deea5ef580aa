import { checkOptions } from '../check.js';
import { annuity, type AnnuityOptions } from '../contingencies/annuity.js';
import { CERTAIN } from '../status/intact-at.js';

export type AnnuityCertainOptions = Omit<AnnuityOptions, 'method' | 'guaranteed' | 'after' | 'moment'>;

/**
 * An annuity that depends on no life. Without a term it is a perpetuity.
 *
 * @example annuityCertain({ rate: 0.05, term: 10, timing: 'immediate' }) // 7.721734…
 */
export function annuityCertain(options: AnnuityCertainOptions): number {
  checkOptions(options, ['rate', 'term', 'defer', 'amount', 'frequency', 'timing', 'pattern', 'indexation']);
  return annuity(CERTAIN, options);
}
