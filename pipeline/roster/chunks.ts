import type { SourcePlan } from './plan-source.js';
import type { RosterChunk } from './types.js';

/** The records under a source's headings, with how much of it has been read. */
export async function* chunksOf({ source, layout, heading }: SourcePlan): AsyncGenerator<[RosterChunk, number]> {
  let start = heading.end;
  for await (const { bytes, fraction } of source.blocks()) {
    if (bytes.length > start) yield [{ bytes: bytes.subarray(start), layout }, fraction];
    start = 0;
  }
}
