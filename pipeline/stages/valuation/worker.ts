import type { ExpandedPensions } from '../../../src/fund/ledgers.js';
import type { Keyed } from '../../../src/fund/tally.js';
import { parseChunk, type ChunkFindings } from '../roster/rows/parse-chunk.js';
import { sharedFindings } from '../roster/rows/share.js';
import type { RosterChunk } from '../roster/types.js';
import { serve } from '../../io/workers/serve.js';
import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { ChunkValuer, type ChunkFault, type ValuedChunk, type Wanted, type WorkerSetUp } from './value-chunk.js';

export interface ChunkTask {
  chunk: RosterChunk;
  wanted: Wanted;
  /** It holds the chunk's bytes, and takes the reply's arrays. */
  space: Lent;
}

export interface ChunkReply {
  findings: ChunkFindings;
  result: { valued: ValuedChunk | ChunkFault; spare: SharedArrayBuffer };
}

/** Each chunk is valued, and at the end the fund's keys are turned into payments. */
export type Task = ChunkTask | Keyed;
export type Reply = ChunkReply | ExpandedPensions;

let valuer: ChunkValuer;

function valueChunk({ chunk, wanted, space: lent }: ChunkTask): ChunkReply {
  const space = new SharedSpace(lent);
  const { members, findings } = parseChunk(chunk);
  const valued = valuer.value(members, wanted, space);
  return { findings: sharedFindings(findings, space), result: { valued, spare: space.buffer } };
}

serve<Task, Reply, WorkerSetUp>(
  (task) => ({ reply: 'chunk' in task ? valueChunk(task) : valuer.expand(task) }),
  (setUp) => (valuer = new ChunkValuer(setUp)),
);
