import type { GroupTally } from '../../../src/fund/group-tallies.js';
import type { SegmentTally } from '../../../src/fund/segments.js';
import type { Tally } from '../../../src/fund/tally.js';
import type { Traits } from '../../../src/fund/typical.js';
import type { Config } from '../config/load.js';
import { InputError } from '../../messages/problems.js';
import type { MemberResult } from './result.js';
import { readRoster, rowsStopRun, screeningError } from '../roster/read-roster.js';
import type { Screening } from '../roster/types.js';
import type { OutputRecord } from '../../io/run-folder/manifest.js';
import type { Collector } from './collector.js';
import { WorkerValuation, type ValuingOptions } from './worker-valuation.js';

export type { ValuingOptions };

export interface ValuedRoster {
  /** The base's, then each scenario's. */
  tallies: Tally[];
  /** The base's, by `groups`. */
  groups: GroupTally[];
  /** The base's, by its splits. */
  segments?: SegmentTally[];
  members?: MemberResult[];
  typicalActive?: Traits;
  texts: Collector['texts'];
  screening: Screening;
  /** `members.csv`, and `rejected.csv` and `excluded.csv` if they have rows. */
  outputs: OutputRecord[];
}

/** Screens and values the roster in worker threads, and writes the members' files into `folder`. */
export async function streamRoster(
  config: Config,
  folder: string,
  options: ValuingOptions = {},
): Promise<ValuedRoster> {
  const valuation = new WorkerValuation(config, folder, options);
  try {
    const screening = await readRoster(config.roster, valuation);
    stopIfUnfit(config, screening, valuation.collector);
    await valuation.finish();
    return valuedRoster(valuation.collector, screening);
  } finally {
    valuation.close();
  }
}

export function valuedRoster(collector: Collector, screening: Screening): ValuedRoster {
  const { tallies, groups, segments, members, typicalActive, texts } = collector;
  return {
    tallies,
    groups: groups.all(),
    segments: segments.all(),
    members,
    typicalActive,
    texts,
    screening,
    outputs: collector.close(),
  };
}

function stopIfUnfit({ settings }: Config, screening: Screening, { fault }: Collector): void {
  const rosterFails = rowsStopRun(screening, settings.on_invalid);
  if (!rosterFails && !fault) return;
  const { problems, omitted } = rosterFails ? screeningError(screening) : new InputError([]);
  throw new InputError(fault ? [...problems, fault] : problems, omitted);
}
