import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { GroupTally } from '../../../src/fund/group-tallies.js';
import type { ExpandedPensions } from '../../../src/fund/ledgers.js';
import type { SegmentTally } from '../../../src/fund/segments.js';
import type { Tally } from '../../../src/fund/tally.js';
import type { Traits } from '../../../src/fund/typical.js';
import type { Config } from '../config/load.js';
import { InputError } from '../../messages/problems.js';
import type { MemberResult } from './result.js';
import { readRoster, rowsStopRun, screeningError } from '../roster/read-roster.js';
import type { Screening } from '../roster/types.js';
import type { OutputRecord } from '../../io/run-folder/manifest.js';
import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { Collector } from './collector.js';
import { startWorkers, type ValuationPool } from './start-workers.js';
import type { ChunkReply } from './worker.js';

export interface ValuingOptions {
  workers?: number;
  /** Workers that were started ahead, to be used if they are enough. */
  started?: ValuationPool;
  onProgress?: (rows: number, fraction: number) => void;
  /** Work for this thread once the workers have theirs. */
  meanwhile?: () => void;
}

export interface ValuedRoster {
  /** The base's, then each scenario's. */
  tallies: Tally[];
  /** The base's, by `groups`. */
  groups: GroupTally[];
  /** The base's, by its splits. A trial has none. */
  segments?: SegmentTally[];
  members?: MemberResult[];
  typicalActive?: Traits;
  texts: Collector['texts'];
  screening: Screening;
  /** `members.csv`, and `rejected.csv` and `excluded.csv` if they have rows. */
  outputs: OutputRecord[];
}

/** Past this, the one thread that reads and writes cannot keep more workers fed. */
const MOST_DEFAULT_WORKERS = 8;

/** Less than this is not worth a worker's start. */
const BYTES_PER_WORKER = 1 << 20;

/** Enough queued work to keep a worker busy while this thread writes, or loads the workbook's libraries. */
const CHUNKS_PER_WORKER = 3;

/** Fewer numbers by key than this take less room than their payments, and little time. */
const FEWEST_SENT = 1 << 13;

/** Screens and values the roster in worker threads, and writes the members' files into `folder`. */
export async function streamRoster(
  config: Config,
  folder: string,
  options: ValuingOptions = {},
): Promise<ValuedRoster> {
  const size = options.workers ?? defaultWorkers(config);
  const pool = options.started && options.started.size >= size ? options.started : startWorkers(size);
  let collector: Collector | undefined;
  const spares: Lent[] = [];
  let { meanwhile } = options;
  const current = (): Collector => collector as Collector;
  try {
    const { language, valuation_date: valuationDate, groups: groupColumns = [] } = config.settings;
    pool.setUp({
      bases: [config, ...config.scenarios].map(({ basis }) => basis),
      language,
      valuationDate,
      groupColumns,
    });
    const screening = await readRoster(config.roster, {
      inFlight: CHUNKS_PER_WORKER * size,
      begin() {
        collector?.discard();
        collector = new Collector(config, folder);
      },
      process(chunk) {
        if (meanwhile) setImmediate(meanwhile);
        meanwhile = undefined;
        const space = new SharedSpace(spares.pop());
        const bytes = space.copy(chunk.bytes);
        return pool.run({ chunk: { ...chunk, bytes }, wanted: current().wanted(), space }) as Promise<ChunkReply>;
      },
      accept({ valued, spare }: ChunkReply['result'], place) {
        current().accept(valued, place);
        spares.push({ buffer: spare, used: 0 });
      },
      reject: (rows) => current().reject(rows),
      exclude: (rows) => current().exclude(rows),
      progress: options.onProgress,
    });
    stopIfUnfit(config, screening, current());
    const { tallies, groups, segments, members, typicalActive, texts } = current();
    const parts = [...groups.all(), ...segments.all()].map(({ tally }) => tally);
    await expandInWorkers(pool, [tallies[0], ...parts.filter(({ layout }) => layout === tallies[0].layout)]);
    return {
      tallies,
      groups: groups.all(),
      segments: segments.all(),
      members,
      typicalActive,
      texts,
      screening,
      outputs: current().close(),
    };
  } finally {
    collector?.close();
    // Their end is not waited for: the reports can be written meanwhile.
    void pool.close();
  }
}

/** The workers' code for pricing is warm by now, and a fund with groups has this work once for each. */
async function expandInWorkers(pool: ValuationPool, tallies: Tally[]): Promise<void> {
  const waiting: (() => Promise<void>)[] = [];
  for (const tally of tallies) {
    for (const keyed of tally.takeKeys(FEWEST_SENT)) {
      const reply = pool.run(keyed) as Promise<ExpandedPensions>;
      waiting.push(async () => tally.ledgers.addExpanded(await reply));
      if (waiting.length >= CHUNKS_PER_WORKER * pool.size) await waiting.shift()?.();
    }
  }
  for (const add of waiting) await add();
}

function stopIfUnfit({ settings }: Config, screening: Screening, { fault }: Collector): void {
  const rosterFails = rowsStopRun(screening, settings.on_invalid);
  if (!rosterFails && !fault) return;
  const { problems, omitted } = rosterFails ? screeningError(screening) : new InputError([]);
  throw new InputError(fault ? [...problems, fault] : problems, omitted);
}

function defaultWorkers({ roster }: Config): number {
  const sizeOf = (path: string): number => {
    try {
      const entry = statSync(path);
      return entry.isFile() ? entry.size : Infinity;
    } catch {
      return 0;
    }
  };
  const bytes = roster.entries.reduce((total, { file }) => total + sizeOf(file), 0);
  return Math.max(1, Math.min(availableParallelism(), MOST_DEFAULT_WORKERS, Math.ceil(bytes / BYTES_PER_WORKER)));
}
