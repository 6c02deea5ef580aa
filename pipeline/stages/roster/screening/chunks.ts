import { Scanner } from '../../../io/input/scanner.js';
import type { SourcePlan } from '../layout/plan-source.js';
import type { RosterChunk } from '../types.js';

/** The records under a source's headings, with how much of it has been read. */
export async function* chunksOf({ source, layout, heading }: SourcePlan): AsyncGenerator<[RosterChunk, number]> {
  let start = heading.end;
  let line = heading.nextLine;
  for await (const block of source.blocks()) {
    const bytes = block.bytes.subarray(start);
    start = 0;
    if (bytes.length === 0) continue;
    const chunk: RosterChunk = { bytes, layout };
    // Counting lines here takes a second scan, so it is done only where ids are made of them.
    if (layout.fields.id.value !== undefined) {
      const scanner = new Scanner(bytes, layout.dialect);
      while (scanner.next());
      chunk.firstLine = line;
      line += scanner.nextLine;
    }
    yield [chunk, block.fraction];
  }
}
