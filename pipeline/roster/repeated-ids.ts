const SHARDS = 256;
/** An entry is the two hashes and the row's position, which is never 0. */
const ENTRY = 3;
const [USUAL_LOAD, MOST_LOAD] = [0.75, 0.88];

/** The hashes of every id so far, at about 16 bytes each. Shards grow one at a time, so no peak doubles that. */
export class IdSet {
  private readonly shards = Array.from({ length: SHARDS }, () => new Int32Array(8 * ENTRY));
  private readonly sizes = new Int32Array(SHARDS);
  private expected = 0;

  /** Saves growing step by step. */
  expect(ids: number): void {
    this.expected = ids / SHARDS;
  }

  /** Adds an id, and gives 0, or else the position at which it was first added. */
  add(low: number, high: number, position: number): number {
    const index = high & (SHARDS - 1);
    if ((this.sizes[index] + 1) * ENTRY > this.shards[index].length * MOST_LOAD) this.grow(index);
    const first = insert(this.shards[index], low, high, position);
    if (first === 0) this.sizes[index]++;
    return first;
  }

  private grow(index: number): void {
    const old = this.shards[index];
    const room = Math.max(this.sizes[index] * 1.2 + 8, this.expected);
    const grown = new Int32Array(Math.ceil(room / USUAL_LOAD) * ENTRY);
    for (let at = 0; at < old.length; at += ENTRY)
      if (old[at + 2] !== 0) insert(grown, old[at], old[at + 1], old[at + 2]);
    this.shards[index] = grown;
  }
}

function insert(shard: Int32Array, low: number, high: number, position: number): number {
  let at = ((low >>> 1) % ((shard.length / ENTRY) | 0)) * ENTRY;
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
