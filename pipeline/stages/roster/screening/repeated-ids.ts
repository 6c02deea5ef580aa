import { follows } from '../rows/chunk-ids.js';
import type { ChunkIds } from '../rows/findings.js';

const SHARDS = 256;
/** An entry is the two hashes and the row's position, which is never 0. */
const ENTRY = 3;
const [USUAL_LOAD, MOST_LOAD] = [0.75, 0.88];
const RUN = 256;

/** The hashes of every id so far, at about 16 bytes each. Shards grow one at a time, so no peak doubles that. */
export class IdSet {
  private readonly shards = Array.from({ length: SHARDS }, () => new Int32Array(ENTRY));
  /** How many more ids each shard takes before it must grow. */
  private readonly room = new Int32Array(SHARDS);
  private expected = 0;
  /** Most rosters are sorted by id. For as long as one is, no id can be a repeat, and the hashes are only put by. */
  private sorted?: { last: Uint8Array; chunks: { hashes: Int32Array; lines: Int32Array; base: number }[] } = {
    last: new Uint8Array(),
    chunks: [],
  };
  /** Keeps the reads of `touch` from being optimised away. */
  touched = 0;

  /** Saves growing step by step. */
  expect(ids: number): void {
    this.expected = ids / SHARDS;
  }

  /**
   * Adds ids, at `base` plus their `lines`.
   * @returns For each that is a repeat, its index and then the position at which it was first added.
   */
  add({ hashes, lines, bytes, offsets, ascending }: ChunkIds, base: number): number[] {
    if (lines.length === 0) return [];
    if (this.sorted) {
      const { last, chunks } = this.sorted;
      const pair = Buffer.concat([last, bytes.subarray(0, offsets[1])]);
      if (ascending && follows(pair, 0, last.length, pair.length)) {
        chunks.push({ hashes: hashes.slice(), lines: lines.slice(), base });
        this.sorted.last = bytes.slice(offsets[lines.length - 1]);
        return [];
      }
      this.sorted = undefined;
      for (let chunk; (chunk = chunks.pop());) this.insertAll(chunk.hashes, chunk.lines, chunk.base);
    }
    return this.insertAll(hashes, lines, base);
  }

  private insertAll(hashes: Int32Array, lines: Int32Array, base: number): number[] {
    const repeats: number[] = [];
    for (let start = 0; start < lines.length; start += RUN) {
      const end = Math.min(start + RUN, lines.length);
      this.touch(hashes, start, end);
      this.addRun(hashes, lines.subarray(0, end), start, base, repeats);
    }
    return repeats;
  }

  /** Reads that do not depend on one another wait for memory together; the probes that follow find it cached. */
  private touch(hashes: Int32Array, start: number, end: number): void {
    let touched = 0;
    for (let row = start; row < end; row++) {
      const shard = this.shards[hashes[2 * row + 1] & (SHARDS - 1)];
      touched |= shard[home(shard, hashes[2 * row]) + 2];
    }
    this.touched = touched & 1;
  }

  private addRun(hashes: Int32Array, lines: Int32Array, start: number, base: number, repeats: number[]): void {
    const { shards, room } = this;
    for (let row = start; row < lines.length; row++) {
      const index = hashes[2 * row + 1] & (SHARDS - 1);
      if (room[index] === 0) this.grow(index);
      const first = insert(shards[index], hashes[2 * row], hashes[2 * row + 1], base + lines[row]);
      if (first === 0) room[index]--;
      else repeats.push(row, first);
    }
  }

  private grow(index: number): void {
    const old = this.shards[index];
    const size = Math.floor((old.length / ENTRY) * MOST_LOAD);
    const entries = Math.ceil(Math.max(size * 1.2 + 8, this.expected) / USUAL_LOAD);
    const grown = new Int32Array(entries * ENTRY);
    for (let at = 0; at < old.length; at += ENTRY)
      if (old[at + 2] !== 0) insert(grown, old[at], old[at + 1], old[at + 2]);
    this.shards[index] = grown;
    this.room[index] = Math.floor(entries * MOST_LOAD) - size;
  }
}

/** Scales the hash to the shard's size, which is quicker than a remainder. */
function home(shard: Int32Array, low: number): number {
  return (((low >>> 1) * 2 ** -31 * ((shard.length / ENTRY) | 0)) | 0) * ENTRY;
}

function insert(shard: Int32Array, low: number, high: number, position: number): number {
  let at = home(shard, low);
  while (shard[at + 2] !== 0) {
    if (shard[at] === low && shard[at + 1] === high) return shard[at + 2];
    at += ENTRY;
    if (at === shard.length) at = 0;
  }
  shard[at] = low;
  shard[at + 1] = high;
  shard[at + 2] = position;
  return 0;
}
