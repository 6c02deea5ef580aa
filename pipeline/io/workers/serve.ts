import { parentPort } from 'node:worker_threads';

export type Request<Task, Data> = { id: number; task: Task } | { data: Data };

export interface Response<Reply> {
  /** Named so that no other message from the worker is taken for a reply. */
  replyTo: number;
  reply: Reply;
}

/**
 * The worker's side of a `WorkerPool`: answers its tasks one at a time, in order. Both handlers are synchronous.
 * An error in either ends the worker, and with it the pool, so problems in the user's input belong in the reply.
 */
export function serve<Task, Reply, Data = unknown>(
  handle: (task: Task) => { reply: Reply; transfer?: ArrayBuffer[] },
  setUp?: (data: Data) => void,
): void {
  const port = parentPort;
  if (!port) throw new Error('This script runs only as a worker.');
  port.on('message', (request: Request<Task, Data>) => {
    try {
      if ('data' in request) return setUp?.(request.data);
      const { reply, transfer } = handle(request.task);
      port.postMessage({ replyTo: request.id, reply } satisfies Response<Reply>, transfer);
    } catch (error) {
      // Otherwise tasks already in the queue could be answered from half-made state.
      port.removeAllListeners('message');
      throw error;
    }
  });
  port.on('messageerror', (error) => {
    throw error;
  });
}
