// The next chunk overwrites what parsing gives. These copy it to where another thread can read it.
import { MOST_CHILDREN } from '../../../../src/basis/member.js';
import type { SharedSpace } from '../../../io/workers/shared-space.js';
import type { RosterBatch } from '../types.js';
import type { ChunkFindings } from './findings.js';

export function sharedFindings(findings: ChunkFindings, space: SharedSpace): ChunkFindings {
  const { hashes, bytes, offsets, lines, ascending } = findings.ids;
  const ids = {
    hashes: space.copy(hashes),
    bytes: space.copy(bytes),
    offsets: space.copy(offsets),
    lines: space.copy(lines),
    ascending,
  };
  return { ...findings, ids };
}

export function sharedBatch(batch: RosterBatch, space: SharedSpace): RosterBatch {
  const { length, idOffsets, numbers, texts } = batch;
  const longer = new Map([
    ['idOffsets', length + 1],
    ['idBytes', idOffsets[length]],
    ['childAgeMonths', length * MOST_CHILDREN],
  ]);
  const columns = Object.entries(batch).map(([name, value]) => [
    name,
    ArrayBuffer.isView(value) ? space.copy((value as Uint8Array).subarray(0, longer.get(name) ?? length)) : value,
  ]);
  return {
    ...Object.fromEntries(columns),
    numbers: new Map([...numbers].map(([name, values]) => [name, space.copy(values.subarray(0, length))])),
    texts: new Map(
      [...texts].map(([name, { values, index }]) => [name, { values, index: space.copy(index.subarray(0, length)) }]),
    ),
  };
}
