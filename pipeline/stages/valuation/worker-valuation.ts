import { statSync } from 'node:fs';
import type { ExpandedPensions } from '../../../src/fund/ledgers.js';
import type { Tally } from '../../../src/fund/tally.js';
import type { Config } from '../config/load.js';
import type { RosterConsumer } from '../roster/read-roster.js';
import type { ChunkFindings, ChunkPlace, ExcludedRow, RejectedRow, RosterChunk } from '../roster/types.js';
import { defaultSize } from '../../io/workers/pool.js';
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
  meanwhile?: (rosterFiles: string[]) => void;
}

/** A worker's result, and the chunk that it is of, whose bytes last until it is accepted. */
export type ChunkResult = ChunkReply['result'] & { chunk: RosterChunk };

/** Less than this is not worth a worker's start. */
const BYTES_PER_WORKER = 1 << 20;

/** Enough queued work to keep a worker busy while this thread writes, or loads the workbook's libraries. */
const CHUNKS_PER_WORKER = 3;

/** Fewer numbers by key than this take less room than their payments, and little time. */
const FEWEST_SENT = 1 << 13;

/** Has worker threads parse and value a roster's chunks, and collects their results. The caller closes it. */
export class WorkerValuation implements RosterConsumer<ChunkResult> {
  readonly inFlight: number;
  readonly progress: ValuingOptions['onProgress'];
  readonly reject?: (rows: RejectedRow[]) => void;
  readonly exclude?: (rows: ExcludedRow[]) => void;
  private readonly pool: ValuationPool;
  private readonly spares: Lent[] = [];
  private meanwhile: ValuingOptions['meanwhile'];
  private files: string[] = [];
  private current?: Collector;

  /** @param folder For the members' files. Without it none is written. */
  constructor(
    protected readonly config: Config,
    private readonly folder: string | undefined,
    { workers = defaultWorkers(config), started, onProgress, meanwhile }: ValuingOptions,
  ) {
    // The chunks of a fund in parts take longer, and bring back much more.
    const isInParts = config.settings.groups?.length || config.basis.splits;
    this.inFlight = (CHUNKS_PER_WORKER - (isInParts ? 1 : 0)) * workers;
    this.progress = onProgress;
    this.meanwhile = meanwhile;
    if (folder !== undefined) this.exclude = (rows) => this.collector.exclude(rows);
    // Wording every rejected row is slow, and is of no use to a run that will stop.
    if (folder !== undefined && config.settings.on_invalid === 'skip')
      this.reject = (rows) => this.collector.reject(rows);
    this.pool = started && started.size >= workers ? started : startWorkers(workers);
    const { language, valuation_date: valuationDate, groups: groupColumns = [] } = config.settings;
    const bases = [config, ...config.scenarios].map(({ basis }) => basis);
    this.pool.setUp({ bases, language, valuationDate, groupColumns });
  }

  /** Of the last pass over the roster. */
  get collector(): Collector {
    return (this.current ??= new Collector(this.config, this.folder));
  }

  begin(files: string[]): void {
    this.files = files;
    this.current?.discard();
    this.current = new Collector(this.config, this.folder);
  }

  async process(given: RosterChunk): Promise<{ findings: ChunkFindings; result: ChunkResult }> {
    if (this.meanwhile) setImmediate(this.meanwhile, this.files);
    this.meanwhile = undefined;
    const space = new SharedSpace(this.spares.pop());
    const chunk = { ...given, bytes: space.copy(given.bytes) };
    const { findings, result } = (await this.pool.run({ chunk, wanted: this.collector.wanted(), space })) as ChunkReply;
    return { findings, result: { ...result, chunk } };
  }

  accept(result: ChunkResult, place: ChunkPlace): void {
    this.collect(result, place);
    this.spares.push({ buffer: result.spare, used: 0 });
  }

  /** After the last chunk. */
  async finish(): Promise<void> {
    const { tallies, groups, segments } = this.collector;
    const parts = [...groups.all(), ...segments.all()].map(({ tally }) => tally);
    await this.expandKeys(parts.filter(({ layout }) => layout === tallies[0].layout));
    groups.close();
    await this.expandKeys([tallies[0]]);
  }

  close(): void {
    this.current?.close();
    // Their end is not waited for: the reports can be written meanwhile.
    void this.pool.close();
  }

  protected collect({ valued }: ChunkResult, place: ChunkPlace): void {
    this.collector.accept(valued, place);
  }

  /** The workers' code for pricing is warm by now, and a fund with groups has this work once for each. */
  private async expandKeys(tallies: Tally[]): Promise<void> {
    const waiting: (() => Promise<void>)[] = [];
    for (const tally of tallies) {
      for (const keyed of tally.takeKeys(FEWEST_SENT)) {
        const reply = this.pool.run(keyed) as Promise<ExpandedPensions>;
        waiting.push(async () => tally.ledgers.addExpanded(await reply));
        if (waiting.length >= CHUNKS_PER_WORKER * this.pool.size) await waiting.shift()?.();
      }
    }
    for (const add of waiting) await add();
  }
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
  return defaultSize(Math.ceil(bytes / BYTES_PER_WORKER));
}
