import { availableParallelism } from 'node:os';
import { bundled, WorkerPool } from '../../io/workers/pool.js';
import type { WorkerSetUp } from './value-chunk.js';
import type { Reply, Task } from './worker.js';

export type ValuationPool = WorkerPool<Task, Reply, WorkerSetUp>;

/** By default as many as are worth starting before the roster's size is known. The caller closes the pool. */
export function startWorkers(size = Math.min(2, availableParallelism())): ValuationPool {
  return new WorkerPool({ ...bundled('worker', 12), size });
}
