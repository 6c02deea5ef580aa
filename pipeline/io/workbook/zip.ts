import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';

// exceljs zips through streams, which are slow to start and hang when they fail. This zip is made in memory, step by
// step, with no clock in it: the same input gives the same bytes.

/** Text is compressed in pieces of about this length, so that a long sheet's XML never piles up. */
const PIECE = 1 << 20;

export interface ZipEntry {
  write(text: string): void;
  end(): void;
}

/** Node's own deflate saves a run the tenth of a second in which fflate's would be warming up. */
class Deflated extends ZipPassThrough {
  override compression = 8;

  protected override process(piece: Uint8Array, last: boolean): void {
    const finishFlush = last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(piece, { level: 3, finishFlush }), last);
  }
}

export class ZipFile {
  private readonly pieces: Uint8Array[] = [];
  private readonly zip = new Zip();
  // An entry that ends before an earlier one is written later, in a microtask.
  private readonly whole = new Promise<Buffer>((resolve) => {
    this.zip.ondata = (error, piece, last) => {
      if (error) throw error;
      this.pieces.push(piece);
      if (last) resolve(Buffer.concat(this.pieces));
    };
  });

  /** Several entries may be open at once. */
  add(name: string): ZipEntry {
    const entry = new Deflated(name);
    // A zip holds local time, so this is the same in every zone.
    entry.mtime = new Date(1980, 0, 1, 12);
    this.zip.add(entry);
    let waiting = '';
    const pack = (last: boolean): void => {
      entry.push(Buffer.from(waiting), last);
      waiting = '';
    };
    return {
      write(text) {
        if ((waiting += text).length >= PIECE) pack(false);
      },
      end: () => pack(true),
    };
  }

  /** The whole file, once every entry has ended. */
  close(): Promise<Buffer> {
    this.zip.end();
    return this.whole;
  }
}
