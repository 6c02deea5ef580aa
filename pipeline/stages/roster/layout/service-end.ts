import type { MethodVersion } from '../../../../src/basis/basis.js';
import { dayAfter, fromIsoDate } from '../../../io/input/calendar.js';

/** The date to which service is counted. The valuation date itself is worked, which version 1 overlooked. */
export function serviceEnd(valuationDate: string, methodVersion: MethodVersion): number {
  const date = fromIsoDate(valuationDate);
  return methodVersion === 1 ? date : dayAfter(date);
}
