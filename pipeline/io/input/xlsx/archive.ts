import { crc32 } from 'node:zlib';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import { say } from '../../../messages/catalogue.js';
import { InputError } from '../../../messages/problems.js';
import { limitUnpacked, refuseDamaged, refuseFile, type Origin } from '../faults.js';
import { LIMITS } from '../limits.js';
import { inflated, inPieces } from './unpack.js';
import { XmlReader, type XmlHandler } from './xml.js';

const MOST_PARTS = 10_000;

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
    const reader = new XmlReader(this.origin, handler);
    let [done, checksum] = [0, 0];
    try {
      for await (const piece of await this.unpack(entry)) {
        if ((done += piece.length) > entry.uncompressedSize) break;
        checksum = crc32(piece, checksum);
        reader.write(piece);
        yield done / entry.uncompressedSize;
      }
      // A damaged part may still be well-formed, with other digits.
      if (done !== entry.uncompressedSize || checksum !== entry.crc32) refuseDamaged(this.origin, 'CRC');
      reader.close();
    } catch (error) {
      blameFile(this.origin, error);
    }
  }

  close(): void {
    this.zip.close();
  }

  /** yauzl is left the parts that are only stored, and those that it refuses. */
  private async unpack(entry: Entry): Promise<AsyncIterable<Buffer>> {
    if (!entry.isCompressed() || entry.isEncrypted()) return inPieces(await this.zip.openReadStreamPromise(entry));
    return inPieces(inflated(inPieces(await this.zip.openReadStreamPromise(entry, { decodeFileData: false }))));
  }

  private entry(part: string): Entry {
    return this.entries.get(part.toLowerCase()) ?? refuseDamaged(this.origin, part);
  }
}

function blameFile(origin: Origin, error: unknown): never {
  if (error instanceof InputError) throw error;
  return refuseDamaged(origin, say.input.libraryError({ text: (error as Error).message }));
}
