import { setFlagsFromString } from 'node:v8';
import type { Worker } from 'node:worker_threads';

let starting = 0;

/**
 * Starts a worker that stops to optimise its own code. Workers that start together otherwise go on in slow code, and
 * take the cores from the threads that are optimising it. V8 has this setting only for the whole process, but a thread
 * reads it as it starts, so it is put back once they have.
 */
export function optimisingItself<Started extends Worker>(start: () => Started): Started {
  let isDone = false;
  const done = (): void => {
    if (!isDone && --starting === 0) setFlagsFromString('--concurrent-recompilation');
    isDone = true;
  };
  if (starting++ === 0) setFlagsFromString('--no-concurrent-recompilation');
  try {
    return start().once('online', done).once('exit', done);
  } catch (error) {
    done();
    throw error;
  }
}
