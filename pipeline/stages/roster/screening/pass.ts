import { InputError } from '../../../messages/problems.js';
import { chunksOf } from './chunks.js';
import { Dependants } from './dependants.js';
import type { ChunkFindings } from '../rows/findings.js';
import { LISTED, type Log } from './log.js';
import type { SourcePlan } from '../layout/plan-source.js';
import { Repeats } from './repeats.js';
import { SourceTally } from './source-tally.js';
import type { ChunkPlace, ExcludedRow, RejectedRow, RosterChunk } from '../types.js';

export interface RosterConsumer<T> {
  /** Called before each pass. There is another only if a column's format is not what its first rows suggested. */
  begin(files: string[]): void;
  /** Calls `parseChunk`, here or in a worker. It must read or copy the chunk's bytes before it returns. */
  process(chunk: RosterChunk): Promise<{ findings: ChunkFindings; result: T }>;
  /** Called in roster order, as are `reject` and `exclude`. */
  accept(result: T, place: ChunkPlace): void | Promise<void>;
  /** How many chunks may be in `process` at once. */
  inFlight: number;
  /** It judges repeated ids itself. */
  allowsRepeats?: boolean;
  reject?(rows: RejectedRow[]): void | Promise<void>;
  exclude?(rows: ExcludedRow[]): void | Promise<void>;
  progress?(rows: number, fraction: number): void;
}

interface Task<T> {
  tally: SourceTally;
  /** Of its source, once the chunk is done. */
  fraction: number;
  outcome: Promise<{ findings: ChunkFindings; result: T }>;
}

/** One reading of the whole roster. */
export class Pass<T> {
  readonly tallies: SourceTally[];
  readonly dependants: Dependants;
  /** The first of them. */
  readonly excludedRows: ExcludedRow[] = [];
  private readonly members: SourceTally[];
  private readonly repeats: Repeats;
  private readonly broken = new Set<SourceTally>();
  private readonly queue: Task<T>[] = [];
  private failure?: { error: unknown };
  private interrupt?: (error: unknown) => void;
  private rows = 0;

  constructor(
    plans: SourcePlan[],
    readonly log: Log,
    private readonly consumer: RosterConsumer<T>,
  ) {
    this.tallies = plans.map((plan) => new SourceTally(plan, log));
    this.members = this.tallies.filter(({ plan }) => plan.role === 'members');
    this.dependants = new Dependants(log);
    this.repeats = new Repeats(log);
  }

  async run(): Promise<void> {
    for (const { plan, evidence } of this.tallies) {
      if (plan.role === 'dependants')
        await this.dependants.read(plan, evidence).catch((error) => this.log.absorb(error));
    }
    const families = this.dependants.table();
    for (const tally of this.members) {
      tally.plan.layout.families = families;
      for await (const [chunk, fraction] of this.chunks(tally)) {
        while (this.queue.length >= Math.max(1, this.consumer.inFlight)) await this.takeNext();
        this.start(chunk, tally, fraction);
      }
    }
    while (this.queue.length > 0) await this.takeNext();
    this.repeats.finish();
    for (const tally of this.members) tally.finish();
    if (this.log.faults.length === 0) this.dependants.reportLinks();
  }

  /** A fault in one file ends that file alone. */
  private async *chunks(tally: SourceTally): AsyncGenerator<[RosterChunk, number]> {
    try {
      for await (const next of chunksOf(tally.plan)) {
        if (this.broken.has(tally)) return;
        yield next;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      while (this.queue.length > 0) await this.takeNext();
      if (!this.broken.has(tally)) this.log.absorb(error);
    }
  }

  private start(chunk: RosterChunk, tally: SourceTally, fraction: number): void {
    if (this.failure) throw this.failure.error;
    const outcome = this.consumer.process(chunk);
    outcome.catch((error) => {
      this.failure ??= { error };
      this.interrupt?.(error);
    });
    this.queue.push({ tally, fraction, outcome });
  }

  private async takeNext(): Promise<void> {
    if (this.failure) throw this.failure.error;
    const { tally, fraction, outcome } = this.queue.shift() as Task<T>;
    // Not Promise.race: a promise that never settles would keep every result that it was raced against.
    const { findings, result } = await new Promise<Awaited<typeof outcome>>((resolve, reject) => {
      this.interrupt = reject;
      outcome.then(resolve, reject);
    });
    if (this.broken.has(tally)) return;
    if (findings.fault) this.broken.add(tally);
    const { firstLine } = tally;
    const badRows = tally.add(findings);
    this.rows += findings.valued.rows + findings.excluded.rows + badRows.length;
    this.repeats.ids.expect(this.rows + ((tally.valued.rows * (1 - fraction)) / fraction || 0));
    if (!this.consumer.allowsRepeats) this.repeats.add(findings.ids, tally, firstLine);
    this.dependants.link(findings.familyLinks);
    await this.consumer.accept(result, { ...tally.plan.place, firstLine });
    if (badRows.length > 0) await this.consumer.reject?.(badRows.map((row) => tally.describe(row, firstLine)));
    const excluded = findings.excludedRows.map(({ line, id, column, value, salary, benefit }) =>
      Object.assign({}, tally.plan.place, { line: firstLine + line, id, column, value, salary, benefit }),
    );
    this.excludedRows.push(...excluded.slice(0, LISTED.excluded - this.excludedRows.length));
    if (excluded.length > 0) await this.consumer.exclude?.(excluded);
    this.consumer.progress?.(this.rows, (this.members.indexOf(tally) + fraction) / this.members.length);
  }
}
