import type { ChunkIds } from './findings.js';
import { hashId } from './id-hash.js';
import type { RosterBatch } from '../types.js';

let hashes = new Int32Array(0);

export function idsOf({ length, idBytes, idOffsets, lineOffsets }: RosterBatch): ChunkIds {
  if (hashes.length < 2 * length) hashes = new Int32Array(4 * length);
  return {
    ascending: hashAll(idBytes, idOffsets, length, hashes),
    hashes: hashes.subarray(0, 2 * length),
    bytes: idBytes.subarray(0, idOffsets[length]),
    offsets: idOffsets.subarray(0, length + 1),
    lines: lineOffsets.subarray(0, length),
  };
}

/** Returns whether the ids ascend. */
function hashAll(bytes: Uint8Array, offsets: Int32Array, length: number, into: Int32Array): boolean {
  let ascending = true;
  for (let row = 0; row < length; row++) {
    hashId(bytes, offsets[row], offsets[row + 1], into, 2 * row);
    ascending &&= row === 0 || follows(bytes, offsets[row - 1], offsets[row], offsets[row + 1]);
  }
  return ascending;
}

/** Whether the id from `middle` to `end` comes after the one before it. Shorter ids come first, as numbers do. */
export function follows(bytes: Uint8Array, start: number, middle: number, end: number): boolean {
  const length = middle - start;
  if (end - middle !== length) return end - middle > length;
  let at = start;
  while (at < middle - 1 && bytes[at] === bytes[at + length]) at++;
  return length > 0 && bytes[at] < bytes[at + length];
}
