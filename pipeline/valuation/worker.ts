import { findingsBuffers, parseChunk, type ChunkFindings } from '../roster/parse-chunk.js';
import type { RosterChunk } from '../roster/types.js';
import { serve } from '../workers/serve.js';
import { ChunkValuer, type ChunkFault, type ValuedChunk, type Wishes, type WorkerSetUp } from './value-chunk.js';

export interface Task {
  chunk: RosterChunk;
  wishes: Wishes;
}

export interface Reply {
  findings: ChunkFindings;
  result: ValuedChunk | ChunkFault;
}

let valuer: ChunkValuer;

serve<Task, Reply, WorkerSetUp>(
  ({ chunk, wishes }) => {
    const { members, findings } = parseChunk(chunk);
    const result = valuer.value(members, wishes);
    const arrays =
      'fault' in result ? [] : [result.csv, ...result.tallies.flatMap(({ sums, inPayment }) => [sums, inPayment])];
    return {
      reply: { findings, result },
      transfer: [...findingsBuffers(findings), ...arrays.map(({ buffer }) => buffer as ArrayBuffer)],
    };
  },
  (setUp) => (valuer = new ChunkValuer(setUp)),
);
