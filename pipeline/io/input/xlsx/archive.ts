import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import { say } from '../../../messages/catalogue.js';
import { InputError } from '../../../messages/problems.js';
import { limitUnpacked, refuseDamaged, refuseFile, sayRecordFault, type Origin } from '../faults.js';
import { LIMITS } from '../limits.js';

const MOST_PARTS = 10_000;
const DEEPEST_ELEMENT = 100;

export type Attributes = Record<string, string | undefined>;

/** Element names come without their prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML parts of a workbook. */
export class Archive {
  private constructor(
    private readonly origin: Origin,
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(origin: Origin): Promise<Archive> {
    const zip = await openPromise(origin.file, { autoClose: false }).catch((error) => blameFile(origin, error));
    try {
      if (zip.entryCount > MOST_PARTS) refuseFile(origin, say.input.notATable({ sign: 'ZIP' }));
      const entries = new Map<string, Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        entries.set(entry.fileName.toLowerCase(), entry);
        limitUnpacked(origin, (unpacked += entry.uncompressedSize), LIMITS.unpackedBytes);
        const overPacked = entry.uncompressedSize > entry.compressedSize * LIMITS.packingRatio;
        if (overPacked) limitUnpacked(origin, entry.uncompressedSize, LIMITS.smallFileBytes);
      }
      return new Archive(origin, zip, entries);
    } catch (error) {
      zip.close();
      return blameFile(origin, error);
    }
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** Parses a part whose content will be held in memory. */
  async read(part: string, handler: XmlHandler): Promise<void> {
    limitUnpacked(this.origin, this.entry(part).uncompressedSize, LIMITS.heldBytes);
    const pieces = this.stream(part, handler);
    while (!(await pieces.next()).done);
  }

  /** Parses a part piece by piece, yielding the fraction done after each. */
  async *stream(part: string, handler: XmlHandler): AsyncGenerator<number> {
    const entry = this.entry(part);
    const watch = { depth: 0, sinceElement: 0 };
    const parser = this.parser(handler, watch);
    const decoder = new TextDecoder();
    let [done, checksum] = [0, 0];
    try {
      for await (const piece of await this.zip.openReadStreamPromise(entry)) {
        // The parser holds a text or an attribute whole, however long it is.
        if ((watch.sinceElement += piece.length) > 2 * LIMITS.lineBytes)
          refuseFile(this.origin, sayRecordFault('longLine'));
        checksum = crc32(piece, checksum);
        parser.write(decoder.decode(piece, { stream: true }));
        yield (done += piece.length) / entry.uncompressedSize;
      }
      // yauzl leaves this to its caller, and a damaged part may still be well-formed, with other digits.
      if (checksum !== entry.crc32) refuseDamaged(this.origin, 'CRC');
      parser.close();
    } catch (error) {
      blameFile(this.origin, error);
    }
  }

  close(): void {
    this.zip.close();
  }

  private entry(part: string): Entry {
    return this.entries.get(part.toLowerCase()) ?? refuseDamaged(this.origin, part);
  }

  private parser(handler: XmlHandler, watch: { depth: number; sinceElement: number }): SaxesParser {
    const parser = new SaxesParser({ position: false });
    parser.on('opentag', ({ name, attributes }) => {
      watch.sinceElement = 0;
      if (++watch.depth > DEEPEST_ELEMENT) refuseDamaged(this.origin, say.input.xmlDepth());
      handler.open?.(localName(name), attributes as Attributes);
    });
    parser.on('closetag', ({ name }) => {
      watch.depth--;
      handler.close?.(localName(name));
    });
    parser.on('text', (text) => handler.text?.(text));
    parser.on('cdata', (text) => handler.text?.(text));
    return parser;
  }
}

export function localName(name: string): string {
  return name.length < 3 ? name : name.slice(name.indexOf(':') + 1);
}

function blameFile(origin: Origin, error: unknown): never {
  if (error instanceof InputError) throw error;
  return refuseDamaged(origin, say.input.libraryError({ text: (error as Error).message }));
}
