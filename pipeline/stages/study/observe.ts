import { MOST_GROUPS } from '../../../src/fund/group-rows.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { observeCensus } from './census/observe.js';
import type { StudyConfig } from './config.js';
import { observeCounts } from './counts/observe.js';
import type { Observation } from './observation.js';
import { observeRuns } from './runs/observe.js';

const nothing = (): void => {};
/** A thread reads one roster at a time, so studies that are started together take turns. */
let last = Promise.resolve();

/** Reads the study's input, whichever it is, into cells. */
export async function observe(config: StudyConfig): Promise<Observation> {
  const { places, settings } = config;
  const read = settings.runs ? observeRuns : settings.counts ? observeCounts : observeCensus;
  const reading = last.then(() => read(config));
  last = reading.then(nothing, nothing);
  const observation = await reading;
  const { cells } = observation.experience;
  if (!cells.some(({ exposure }) => exposure > 0))
    refuse({
      ...places.place([settings.from ? 'from' : settings.runs ? 'runs' : 'counts']),
      ...say.study.noExposure(),
    });
  if (new Set(cells.map(({ group }) => JSON.stringify(group))).size > MOST_GROUPS)
    refuse({ ...places.place(['groups']), ...say.study.manyGroups({ most: MOST_GROUPS }) });
  return observation;
}
