import type { Measure } from '../../../src/gain-loss/sources.js';
import { MEMBER_METHODS, methodColumn } from '../../../src/basis/basis.js';
import type { Figures } from '../../../src/basis/results.js';
import { refuse } from '../../messages/problems.js';
import { say } from '../../messages/catalogue.js';

const MEASURES: Measure[] = [...MEMBER_METHODS, 'reserve'];

/** The column of a run's totals that holds a measure. */
export function liabilityColumn(measure: Measure): string {
  return measure === 'reserve' ? measure : methodColumn(measure, 'liability');
}

/** The one asked for, or else the first that every run reports. All report the reserve. */
export function chooseMeasure(asked: string | undefined, totals: Figures[]): Measure {
  if (asked === undefined)
    return MEASURES.find((measure) => totals.every((own) => liabilityColumn(measure) in own)) ?? 'reserve';
  const measure = MEASURES.find((known) => known === asked);
  return measure ?? refuse({ column: '--method', value: asked, ...say.compare.unknownMethod({ known: MEASURES }) });
}
