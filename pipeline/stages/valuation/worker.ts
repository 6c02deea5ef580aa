import { parseChunk, type ChunkFindings } from '../roster/rows/parse-chunk.js';
import type { RosterChunk } from '../roster/types.js';
import { serve } from '../../io/workers/serve.js';
import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { ChunkValuer, type ChunkFault, type ValuedChunk, type Wanted, type WorkerSetUp } from './value-chunk.js';

export interface Task {
  chunk: RosterChunk;
  wanted: Wanted;
  /** It holds the chunk's bytes, and takes the reply's arrays. */
  space: Lent;
}

export interface Reply {
  findings: ChunkFindings;
  result: { valued: ValuedChunk | ChunkFault; spare: SharedArrayBuffer };
}

let valuer: ChunkValuer;

serve<Task, Reply, WorkerSetUp>(
  ({ chunk, wanted, space: lent }) => {
    const space = new SharedSpace(lent);
    const { members, findings } = parseChunk(chunk);
    const valued = valuer.value(members, wanted, space);
    const { hashes, bytes, offsets, lines, ascending } = findings.ids;
    findings.ids = {
      hashes: space.copy(hashes),
      bytes: space.copy(bytes),
      offsets: space.copy(offsets),
      lines: space.copy(lines),
      ascending,
    };
    return { reply: { findings, result: { valued, spare: space.buffer } } };
  },
  (setUp) => (valuer = new ChunkValuer(setUp)),
);
