import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { inThisThread } from '../roster/read-roster.js';
import type { BatchReader } from '../runs/read-run.js';
import type { Tasks } from './tasks.js';
import type { Threads } from './threads.js';

/** Enough to keep a worker busy while this thread gathers rows. */
const CHUNKS_PER_WORKER = 2;

/** Has the workers parse a roster's chunks, if there are any workers. */
export function parseIn(threads: Threads): BatchReader {
  if (!threads.hasWorkers) return inThisThread;
  const spares: Lent[] = [];
  return (accept, begin) => ({
    begin,
    inFlight: CHUNKS_PER_WORKER * threads.size,
    async process(chunk) {
      const space = new SharedSpace(spares.pop());
      const result = await threads.run('parse', { chunk: { ...chunk, bytes: space.copy(chunk.bytes) }, space });
      return { findings: result.findings, result };
    },
    accept({ members, spare }: Tasks['parse'][1]) {
      accept(members);
      spares.push({ buffer: spare, used: 0 });
    },
  });
}
