import { checkChoice, checkOptions } from '../check.js';
import type { Status } from '../status/status.js';
import { annuity } from './annuity.js';
import type { Terms } from './terms.js';

export interface ExpectationOptions extends Pick<Terms, 'term' | 'moment'> {
  /** Counts whole years only. */
  curtate?: boolean;
}

/**
 * The complete or curtate expectation of life, within a term if one is given: an annuity of 1 without interest.
 *
 * @example expectation(life(deMoivre({ limitAge: 100 }), 60)) // 20
 * @example expectation(life(deMoivre({ limitAge: 100 }), 60), { curtate: true }) // 19.5
 */
export function expectation(status: Status, options: ExpectationOptions = {}): number {
  checkOptions(options, ['term', 'moment', 'curtate']);
  const { term, moment, curtate = false } = options;
  checkChoice('curtate', curtate, [true, false]);
  return annuity(status, { rate: 0, term, moment, timing: 'immediate', frequency: curtate ? 1 : 'continuous' });
}
