import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { say } from '../../messages/catalogue.js';
import { iconv, markedEncoding } from './decode.js';
import { failChanged, refuseFile, refuseUnreadable, sayRecordFault, type Origin } from './faults.js';
import { LIMITS } from './limits.js';
import { lastRecordEnd } from './scanner.js';
import { findSeparator } from './separator.js';
import type { Block, ReadOptions, Source } from './source.js';

const BLOCK_BYTES = 1 << 20;

interface TextFile extends Origin {
  size: number;
  /** The length of a UTF-8 byte-order mark. */
  offset: number;
  /** Set when the bytes must be converted to UTF-8 before they can be scanned. */
  convertFrom?: string;
}

export function csvSource(file: string, head: Buffer, size: number, options: ReadOptions): Source {
  const origin = { file };
  const marked = markedEncoding(head);
  const named = marked ?? options.encoding;
  const convertFrom = named === undefined || /^utf-?8$/i.test(named) ? undefined : named;
  if (convertFrom && !(iconv().encodingExists(convertFrom) as boolean))
    refuseFile(origin, say.input.unknownEncoding({ encoding: convertFrom }));
  const offset = marked === 'utf-8' ? 3 : 0;
  const sample = convertFrom ? iconv().decode(head, convertFrom) : head.toString('latin1', offset);
  if (looksBinary(sample)) refuseFile(origin, say.input.notATable({ sign: say.input.binary() }));
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(sample)) refuseFile(origin, say.input.notATable({ sign: 'HTML, XML' }));
  const separator = (options.separator ?? findSeparator(sample)).charCodeAt(0);
  const source: Source = {
    file,
    dialect: { separator, typed: false },
    encoding: named ?? 'utf-8',
    async *blocks() {
      for await (const block of readBlocks({ ...origin, size, offset, convertFrom }, separator)) {
        if (hasHole(block.bytes)) refuseFile(origin, say.input.hole());
        if (source.encoding === 'utf-8' && !isUtf8(block.bytes)) source.encoding = 'windows-1252';
        yield block;
      }
    },
  };
  return source;
}

/** Text may have zero bytes for padding, but hardly any of the other low ones. */
function looksBinary(sample: string): boolean {
  let controls = 0;
  for (let at = 0; at < sample.length; at++) if (sample.charCodeAt(at) >= 1 && sample.charCodeAt(at) <= 8) controls++;
  return sample.includes('\0') && controls > sample.length / 200;
}

/** A copy that failed leaves whole disk sectors of zeros, which must not pass for padding. */
function hasHole(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.includes(0) && buffer.includes(Buffer.alloc(512));
}

/** Where blocks are cut depends on the content alone, so results are the same on any machine. */
async function* readBlocks(text: TextFile, separator: number): AsyncGenerator<Block> {
  const failed = (error: unknown): never => refuseUnreadable(text, error);
  const handle = await open(text.file).catch(failed);
  const decoder = text.convertFrom ? iconv().getDecoder(text.convertFrom) : undefined;
  try {
    let rest: Buffer = Buffer.alloc(0);
    const room = Buffer.allocUnsafeSlow(Math.min(text.size, BLOCK_BYTES) + LIMITS.lineBytes);
    for (let position = text.offset; position < text.size;) {
      const wanted = Math.min(BLOCK_BYTES, text.size - position);
      let buffer = room.subarray(0, rest.length + wanted);
      const { bytesRead } = await handle.read(buffer, rest.length, wanted, position).catch(failed);
      if (bytesRead < wanted) failChanged(text);
      position += wanted;
      const last = position === text.size;
      if (decoder) {
        const converted = decoder.write(buffer.subarray(rest.length)) + (last ? (decoder.end() ?? '') : '');
        buffer = Buffer.allocUnsafeSlow(rest.length + Buffer.byteLength(converted));
        buffer.write(converted, rest.length);
      }
      rest.copy(buffer);
      const end = last ? buffer.length : lastRecordEnd(buffer, separator);
      rest = Buffer.from(buffer.subarray(end));
      // An endless record is passed on as it is, for the scanner to refuse at its line.
      const endless = rest.length > LIMITS.lineBytes;
      const bytes = new Uint8Array(buffer.buffer, 0, endless ? buffer.length : end);
      if (bytes.length > 0) yield { bytes, fraction: position / text.size };
      if (endless) refuseFile(text, sayRecordFault('longLine'));
    }
  } finally {
    await handle.close();
  }
}
