import { MOST_GROUPS } from '../../../src/fund/group-rows.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { observeCensus } from './census/observe.js';
import type { StudyConfig } from './config.js';
import type { Observation } from './observation.js';

/** Reads the study's input, whichever it is, into cells. */
export async function observe(config: StudyConfig): Promise<Observation> {
  const { places } = config;
  const observation = await observeCensus(config);
  const { cells } = observation.experience;
  if (!cells.some(({ exposure }) => exposure > 0)) refuse({ ...places.place(['from']), ...say.study.noExposure() });
  if (new Set(cells.map(({ group }) => JSON.stringify(group))).size > MOST_GROUPS)
    refuse({ ...places.place(['groups']), ...say.study.manyGroups({ most: MOST_GROUPS }) });
  return observation;
}
