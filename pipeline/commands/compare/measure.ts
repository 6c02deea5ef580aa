import { columnOf } from '../../../src/gain-loss/liabilities.js';
import type { Measure } from '../../../src/gain-loss/sources.js';
import { MEMBER_METHODS } from '../../../src/basis/basis.js';
import type { Figures } from '../../../src/basis/results.js';
import { refuse } from '../../messages/problems.js';
import { say } from '../../messages/catalogue.js';

const MEASURES: Measure[] = [...MEMBER_METHODS, 'reserve'];

/** The one asked for, or else the first that every run reports. All report the reserve. */
export function chooseMeasure(asked: string | undefined, totals: Figures[]): Measure {
  if (asked === undefined)
    return MEASURES.find((measure) => totals.every((own) => columnOf(measure, 'liability') in own)) ?? 'reserve';
  const measure = MEASURES.find((known) => known === asked);
  return measure ?? refuse({ column: '--method', value: asked, ...say.compare.unknownMethod({ known: MEASURES }) });
}
