import { ValuationFault } from '../../../src/basis/fault.js';
import { sum } from '../../../src/sum.js';
import { bundled, defaultSize, WorkerPool } from '../../io/workers/pool.js';
import { sayFault } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import type { Run } from '../config/saved/open-run.js';
import { TaskRunner, type Reply, type SetUp, type Task, type Tasks } from './tasks.js';

/** Less of a roster is not worth a worker's start. */
const BYTES_PER_WORKER = 1 << 18;

type Pool = WorkerPool<Task, Reply, SetUp>;

const YOUNG_MB = 24;

const startPool = (size: number): Pool => new WorkerPool({ ...bundled('comparison-worker', YOUNG_MB), size });

/** It has no limit for old objects, since a renumbered roster is held whole. */
const startMatcher = (): Pool =>
  new WorkerPool({
    ...bundled('comparison-worker', YOUNG_MB),
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB },
    size: 1,
  });

/** Where a comparison's tasks are done: in workers, or in this thread if the fund is too small to be worth two. */
export class Threads {
  readonly size: number;
  private readonly runner: Pool | TaskRunner;
  private matcher?: Pool;

  constructor({ manifest }: Run, workers?: number) {
    const bytes = sum(manifest.inputs, (input) => (input.kind === 'roster' ? input.bytes : 0));
    this.size = workers ?? defaultSize(Math.floor(bytes / BYTES_PER_WORKER));
    this.runner = workers === undefined && this.size === 1 ? new TaskRunner() : startPool(this.size);
  }

  get hasWorkers(): boolean {
    return this.runner instanceof WorkerPool;
  }

  setUp(setUp: SetUp): void {
    this.runner.setUp(setUp);
  }

  /** It need not be awaited if an earlier task fails. @throws InputError for a member's fault. */
  run<Kind extends keyof Tasks>(kind: Kind, given: Tasks[Kind][0]): Promise<Tasks[Kind][1]> {
    const result = Promise.resolve(this.send({ kind, given } as Task)).then((reply) =>
      'fault' in reply ? refuseFault(reply.fault) : reply.result,
    );
    result.catch(() => {});
    return result;
  }

  /** The workers' end is not waited for. */
  close(): void {
    if (this.runner instanceof WorkerPool) void this.runner.close();
    void this.matcher?.close();
  }

  private send(task: Task): Reply | Promise<Reply> {
    if (this.runner instanceof TaskRunner) return this.runner.run(task);
    if (task.kind !== 'match')
      return this.runner.run(task, { isLong: task.kind !== 'parse' && task.kind !== 'movements' });
    // Matching holds many rows as objects. V8 would keep the room for them, and take later ones for long-lived too.
    const matcher = (this.matcher = startMatcher());
    return matcher.run(task).finally(() => void matcher.close());
  }
}

/** Does some work with threads, and then ends them. @throws InputError for a member's fault. */
export async function withThreads<Result>(
  run: Run,
  workers: number | undefined,
  work: (threads: Threads) => Promise<Result>,
): Promise<Result> {
  const threads = new Threads(run, workers);
  try {
    return await work(threads);
  } catch (error) {
    throw error instanceof ValuationFault ? refuseFault(error) : error;
  } finally {
    threads.close();
  }
}

function refuseFault({ key, detail }: Pick<ValuationFault, 'key' | 'detail'>): never {
  refuse({ column: key, ...sayFault(detail) });
}
