import { ValuationFault } from '../../../src/basis/fault.js';
import { bundled, defaultSize, WorkerPool } from '../../io/workers/pool.js';
import { sayFault } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { TaskRunner, type Reply, type SetUp, type Task, type Tasks } from './tasks.js';

/** Fewer are not worth a worker's start. */
const ROWS_PER_WORKER = 4096;

/**
 * A member's workings die young: V8 would give them 48 MiB in each worker, and be no faster. Under a limit of 2 GiB it
 * lets old objects double between collections, and not quadruple.
 */
const LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 2000 };

/** Where a comparison's tasks are done: in workers, or in this thread if the fund is too small to be worth two. */
export class Threads {
  readonly size: number;
  private readonly runner: WorkerPool<Task, Reply, SetUp> | TaskRunner;

  constructor(rows: number, workers?: number) {
    this.size = workers ?? defaultSize(Math.floor(rows / ROWS_PER_WORKER));
    this.runner =
      workers === undefined && this.size === 1
        ? new TaskRunner()
        : new WorkerPool({
            ...bundled('comparison-worker'),
            size: this.size,
            resourceLimits: LIMITS,
          });
  }

  setUp(setUp: SetUp): void {
    this.runner.setUp(setUp);
  }

  /** It need not be awaited if an earlier task fails. @throws InputError for a member's fault. */
  run<Kind extends keyof Tasks>(kind: Kind, given: Tasks[Kind][0]): Promise<Tasks[Kind][1]> {
    const result = Promise.resolve(this.runner.run({ kind, given } as Task)).then((reply) =>
      'fault' in reply ? refuseFault(reply.fault) : reply.result,
    );
    result.catch(() => {});
    return result;
  }

  /** The workers' end is not waited for. */
  close(): void {
    if (this.runner instanceof WorkerPool) void this.runner.close();
  }
}

/** Does some work with threads, and then ends them. @param rows Of a roster. @throws InputError for a member's fault. */
export async function withThreads<Result>(
  rows: number,
  workers: number | undefined,
  work: (threads: Threads) => Promise<Result>,
): Promise<Result> {
  const threads = new Threads(rows, workers);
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
