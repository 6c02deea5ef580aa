import { isAscii } from 'node:buffer';
import { idAt } from '../roster/rows/batch.js';
import type { RosterBatch } from '../roster/types.js';

/** A batch's ids run together, and where each starts. */
export function idsIn(batch: RosterBatch): { text: string; starts: ArrayLike<number> } {
  const { idBytes, idOffsets, length } = batch;
  const bytes = Buffer.from(idBytes.buffer, idBytes.byteOffset, idOffsets[length]);
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), starts: idOffsets };
  const ids = Array.from({ length }, (_, row) => idAt(batch, row));
  const starts = [0];
  for (const id of ids) starts.push(starts[starts.length - 1] + id.length);
  return { text: ids.join(''), starts };
}
