import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

/** Marks of width and direction that come along, unseen, with text pasted from a web page. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

/** Loaded on first use, and synchronously because the scanner is. */
export function iconv(): typeof import('iconv-lite') {
  return createRequire(import.meta.url)('iconv-lite');
}

/** Decided cell by cell, as files that were pasted together mix UTF-8 with Windows-1252. */
export function decode(bytes: Buffer, start: number, end: number): string {
  let ascii = true;
  let latin1 = true;
  for (let at = start; at < end; at++) {
    if (bytes[at] < 0x80) continue;
    ascii = false;
    if (bytes[at] < 0xa0) latin1 = false;
  }
  if (ascii) return bytes.toString('latin1', start, end);
  const cell = bytes.subarray(start, end);
  if (isUtf8(cell)) return cell.toString('utf8').replace(INVISIBLE, '').normalize();
  return latin1 ? cell.toString('latin1') : iconv().decode(cell, 'windows-1252');
}

/** The encoding that a byte-order mark or the zero bytes of UTF-16 give away. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const sample = head.subarray(0, 512);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
