// Writes the cells of a long CSV file straight into bytes.
import { csvText, type CsvDialect } from './csv.js';

const MINUS = 0x2d;
const ZERO = 0x30;

/** A sign, 14 digits, a decimal mark, the cents and a separator. */
export const WIDEST_MONEY = 19;

/** The bytes of 0000 to 9999, each as one little-endian word. */
export const FOUR_DIGITS = Uint32Array.from({ length: 10_000 }, (_, number) =>
  [1000, 100, 10, 1].reduce(
    (word, unit, place) => word | ((ZERO + (Math.floor(number / unit) % 10)) << (8 * place)),
    0,
  ),
);

/** An id of these bytes alone needs no quotes, and cannot be taken for a formula unless it starts with a hyphen. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w./-]/.test(String.fromCharCode(byte))));

/** Returns where it ends. It needs room for twice its bytes, and three more. */
export function writeId(
  bytes: Uint8Array,
  start: number,
  { idBytes, idOffsets }: { idBytes: Uint8Array; idOffsets: Int32Array },
  row: number,
  dialect: CsvDialect,
): number {
  let at = start;
  let plain = idBytes[idOffsets[row]] === MINUS ? 0 : 1;
  for (let from = idOffsets[row]; from < idOffsets[row + 1]; from++) plain &= PLAIN[(bytes[at++] = idBytes[from])];
  if (plain) return at;
  const own = Buffer.from(bytes.buffer, bytes.byteOffset);
  return start + own.write(csvText(own.toString('utf8', start, at), dialect), start);
}

/** Some amounts, each after a separator and to the cent. Returns where they end. */
export function writeMoney(
  words: DataView,
  start: number,
  figures: Float64Array,
  first: number,
  end: number,
  separator: number,
  mark: number,
): number {
  const zero = separator | (ZERO << 8) | (mark << 16) | (ZERO << 24);
  let at = start;
  for (let index = first; index < end; index++) {
    const figure = figures[index];
    // Most are 0 in some rows.
    if (figure === 0) {
      words.setUint32(at, zero, true);
      words.setUint8(at + 4, ZERO);
      at += 5;
      continue;
    }
    const size = Math.abs(figure) + 0.005;
    words.setUint16(at++, separator | (MINUS << 8), true);
    if (figure < 0 && size >= 0.01) at++;

    const units = Math.floor(size);
    if (units < 1e8) {
      at = writeDigits(words, at, units | 0);
    } else {
      const upper = Math.floor(units / 1e8);
      at = writeEight(words, writeDigits(words, at, upper | 0), (units - upper * 1e8) | 0);
    }
    // The cents are the last two of four digits, and the mark takes the place of the second.
    words.setUint32(at, ((FOUR_DIGITS[((size - units) * 100) | 0] >>> 8) & 0xffff00) | mark, true);
    at += 3;
  }
  return at;
}

/** A whole number below 10⁸. It may write up to three bytes past its end, for what follows to overwrite. */
export function writeDigits(words: DataView, at: number, number: number): number {
  const upper = (number / 10_000) | 0;
  const leading = upper > 0 ? upper : number;
  const length = 1 + ((9 - leading) >>> 31) + ((99 - leading) >>> 31) + ((999 - leading) >>> 31);
  words.setUint32(at, FOUR_DIGITS[leading] >>> (32 - 8 * length), true);
  if (upper === 0) return at + length;
  words.setUint32(at + length, FOUR_DIGITS[number - upper * 10_000], true);
  return at + length + 4;
}

function writeEight(words: DataView, at: number, number: number): number {
  const upper = (number / 10_000) | 0;
  words.setUint32(at, FOUR_DIGITS[upper], true);
  words.setUint32(at + 4, FOUR_DIGITS[number - upper * 10_000], true);
  return at + 8;
}
