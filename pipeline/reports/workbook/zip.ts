import { constants, crc32, deflateRawSync } from 'node:zlib';

// exceljs zips through streams, which cost an eighth of a small fund's whole run and hang when they fail. This zip is
// made in memory, step by step, and has no clock in it: the same input gives the same bytes.

/** Text is compressed in pieces of about this length, so that a long sheet's XML never piles up. */
const PIECE = 1 << 20;
const [VERSION, DEFLATED, FIRST_DATE] = [20, 8, 0x21];
const SIGNATURE = { entry: 0x04034b50, directory: 0x02014b50, end: 0x06054b50 };

export class ZipEntry {
  readonly packed: Buffer[] = [];
  size = 0;
  checksum = 0;
  private text = '';

  write(text: string): void {
    if ((this.text += text).length >= PIECE) this.pack(constants.Z_SYNC_FLUSH);
  }

  end(): void {
    this.pack(constants.Z_FINISH);
  }

  private pack(finishFlush: number): void {
    const bytes = Buffer.from(this.text);
    this.text = '';
    this.size += bytes.length;
    this.checksum = crc32(bytes, this.checksum);
    this.packed.push(deflateRawSync(bytes, { level: 3, finishFlush }));
  }
}

/** The file that holds entries which have ended. It throws a RangeError rather than pass the format's 4 GiB. */
export function zip(entries: Map<string, ZipEntry>): Buffer {
  const [body, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, { packed, size, checksum }] of entries) {
    const [name, data] = [Buffer.from(path), Buffer.concat(packed)];
    const about = [
      short(VERSION, 0, DEFLATED, 0, FIRST_DATE),
      long(checksum, data.length, size),
      short(name.length, 0),
    ];
    const entry = Buffer.concat([long(SIGNATURE.entry), ...about, name, data]);
    body.push(entry);
    directory.push(long(SIGNATURE.directory), short(VERSION), ...about, short(0, 0, 0), long(0, offset), name);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = [long(SIGNATURE.end), short(0, 0, entries.size, entries.size), long(listing.length, offset), short(0)];
  return Buffer.concat([...body, listing, ...end]);
}

const short = (...values: number[]): Buffer => littleEndian(2, values);
const long = (...values: number[]): Buffer => littleEndian(4, values);

function littleEndian(width: number, values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, width * index, width));
  return bytes;
}
