import { availableParallelism } from 'node:os';
import type { ResourceLimits, TransferListItem } from 'node:worker_threads';
// The package's StaticPool cannot set a worker's flags, so this builds on the two classes beneath it.
import { Pool } from 'node-worker-threads-pool/dist/pool.js';
import { PoolWorker } from 'node-worker-threads-pool/dist/poolWorker.js';
import { errorCode, RunFailure } from '../../messages/failure.js';
import { packagePath } from '../package-path.js';
import { optimisingItself } from './own-optimising.js';
import type { Request, Response } from './serve.js';
import { say } from '../../messages/catalogue.js';

/** How many tasks may wait in one worker's own queue, to keep it fed while the main thread is busy. */
const TASKS_PER_WORKER = 32;

/** Past this, the one thread that reads and writes cannot keep more workers fed. */
const MOST_DEFAULT_WORKERS = 8;

/** How many workers to start when the user has not said, for work that is worth so many. */
export function defaultSize(worth: number): number {
  return Math.max(1, Math.min(availableParallelism(), MOST_DEFAULT_WORKERS, worth));
}

export interface PoolOptions {
  /** The path of a script that calls `serve`. */
  script: string;
  workerData?: string;
  size: number;
  resourceLimits?: ResourceLimits;
}

/**
 * For one of the workers that the build has bundled. Under a limit of 2 GiB V8 lets old objects double between
 * collections, and not quadruple.
 * @param youngMb The room for new objects, of which some versions of V8 would give each worker 192 MiB.
 */
export function bundled(name: 'worker' | 'comparison-worker', youngMb: number): Omit<PoolOptions, 'size'> {
  const resourceLimits = { maxYoungGenerationSizeMb: youngMb, maxOldGenerationSizeMb: 2000 };
  return { script: packagePath('dist/pipeline/launch.cjs'), workerData: name, resourceLimits };
}

interface TaskOptions {
  transferList?: TransferListItem[];
  /** No other task is to wait behind it, since another worker may be free sooner. */
  isLong?: boolean;
}

/** Takes several tasks at once, and matches replies to them by id. */
class QueueingWorker extends PoolWorker {
  readonly waiting = new Map<number, (reply: unknown) => void>();
  /** How many tasks wait, with a long one counted as a full queue. */
  load = 0;
  private nextId = 0;

  constructor({ script, workerData, resourceLimits }: PoolOptions) {
    // The host's own flags, such as --input-type, can stop a worker from starting.
    super(script, { execArgv: [], workerData, resourceLimits });
    // Messages wait for a worker that is still starting, so its start need not make it ready, and must not if it is full.
    this.ready = true;
    this.removeAllListeners('online');
    this.on('message', (response?: Response<unknown>) => response && this.receive(response));
  }

  override run(task: unknown, { transferList, isLong }: TaskOptions): Promise<unknown> {
    const reply = new Promise((resolve) => {
      const id = this.nextId++;
      this.postMessage({ id, task } satisfies Request<unknown, never>, transferList);
      const load = isLong ? TASKS_PER_WORKER : 1;
      this.load += load;
      this.waiting.set(id, (result) => {
        this.load -= load;
        resolve(result);
      });
      this.ready = this.load < TASKS_PER_WORKER;
    });
    // A task that cannot be sent brings no reply, which is what draws the next one from the pool's queue.
    reply.catch(() => this.emit('ready', this));
    return reply;
  }

  private receive({ replyTo, reply }: Response<unknown>): void {
    this.waiting.get(replyTo)?.(reply);
    if (!this.waiting.delete(replyTo)) return;
    // Each event draws one task from the pool's queue, if it has any.
    for (let load = NaN; load !== this.load && (this.ready = this.load < TASKS_PER_WORKER);) {
      load = this.load;
      this.emit('ready', this);
    }
  }
}

/** Worker threads that succeed or fail together: the first to die fails every task, and none is replaced. */
export class WorkerPool<Task, Reply, Data = unknown> {
  readonly size: number;
  private readonly pool: Pool;
  private readonly workers: QueueingWorker[] = [];
  private readonly pending = new Set<(failure: Error) => void>();
  private failure?: Error;
  private stopped?: Promise<void>;

  constructor(options: PoolOptions) {
    this.size = options.size;
    this.pool = new Pool(options.size);
    try {
      this.pool['fill'](() => this.startWorker(options));
    } catch (error) {
      this.stop(describeDeath(error));
    }
  }

  /** Gives every worker the same data, ahead of any task that is run later. Earlier tasks should have ended. */
  setUp(data: Data): void {
    for (const worker of this.workers) worker.postMessage({ data } satisfies Request<never, Data>);
  }

  run(task: Task, options: TaskOptions = {}): Promise<Reply> {
    const reply = new Promise<Reply>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.pending.add(reject);
      // The pool picks the first worker with room, which should be the least busy.
      (this.pool['workers'] as QueueingWorker[]).sort((one, other) => one.load - other.load);
      this.pool
        .runTask<Task, Reply>(task, options)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
    // A caller that awaits replies in order stops at the first failure, and never looks at the rest.
    reply.catch(() => {});
    return reply;
  }

  /** Ends the workers, and rejects any task that is still pending. Until then they keep the process alive. */
  async close(): Promise<void> {
    this.stop(new RunFailure(say.system.workersStopped()));
    await this.stopped;
  }

  private startWorker(options: PoolOptions): QueueingWorker {
    const worker = optimisingItself(() => new QueueingWorker(options));
    worker.on('error', (error) => this.stop(describeDeath(error)));
    worker.on('messageerror', (error) => this.stop(describeDeath(error)));
    // This listener comes before the pool's own, which would start a replacement unless the pool were destroyed.
    worker.on('exit', (status) => this.stop(new RunFailure(say.system.workerExited({ status }))));
    this.workers.push(worker);
    return worker;
  }

  private stop(failure: Error): void {
    if (this.failure) return;
    this.failure = failure;
    this.stopped = this.pool.destroy();
    for (const reject of this.pending) reject(failure);
    this.pending.clear();
  }
}

function describeDeath(cause: unknown): RunFailure {
  const code = errorCode(cause) ?? '';
  const reason = cause instanceof Error ? cause.message : String(cause);
  if (code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return new RunFailure(say.system.workerOutOfMemory(), { cause });
  }
  const neverStarted = /MODULE_NOT_FOUND|ERR_WORKER_(INIT_FAILED|PATH)/.test(code);
  return new RunFailure(say.system[neverStarted ? 'workerNotStarted' : 'workerFailed']({ reason }), { cause });
}
