import { Mark } from '../../../io/input/source.js';
import { isNothing } from '../layout/words.js';
import type { RosterBatch } from '../types.js';
import type { CellReader } from './cell-reader.js';

const [QUOTE, HASH] = [34, 35];

/** Copies the current record's id to a row of the batch. */
export function readId(cells: CellReader, batch: RosterBatch, row: number, firstLine: number): void {
  const { scanner } = cells;
  const { idBytes, idOffsets } = batch;
  const { id } = cells.layout.fields;
  let length = idOffsets[row];
  let plain = !cells.isEmpty(id.column);
  if (plain) {
    const { bytes } = scanner;
    const end = scanner.ends[id.column];
    for (let at = scanner.starts[id.column] + (scanner.mark(id.column) === Mark.number ? 1 : 0); at < end; at++) {
      const byte = bytes[at];
      if (byte >= 0x80 || (byte <= HASH && (byte < 32 || byte >= QUOTE))) plain = false;
      idBytes[length++] = byte;
    }
  }
  idOffsets[row + 1] = plain ? length : writeOddId(cells, idBytes, idOffsets[row], firstLine);
}

function writeOddId(cells: CellReader, idBytes: Uint8Array, offset: number, firstLine: number): number {
  const { id } = cells.layout.fields;
  let text = cells.id(id);
  if (isNothing(text) && id.value !== undefined) text = id.value + (firstLine + cells.scanner.line);
  else if (isNothing(text)) cells.failMissing(id);
  else if (cells.holdsError(id.column)) cells.fail('errorCell', id);
  return offset + Buffer.from(idBytes.buffer).write(text, offset);
}
