import type { Lookup } from './graph.js';

/**
 * How many numbers the registers of one valuation may hold before they are emptied: 16 MiB. A plan whose members share
 * their pensions stays below it. One that gives each member a key of their own would otherwise grow with the roster.
 */
export const ROOM = 2 ** 21;

/** Stands for every key that holds NaN, which equals nothing and so would never be found again. */
const FAULTY_KEY = -Number.MAX_VALUE;

export interface Entry {
  key: Float64Array;
  values: Float64Array;
}

/** Gives room for so many numbers, which are all about to be written. */
export type Allocate = (length: number) => Float64Array;

export const fresh: Allocate = (length) => new Float64Array(length);

/** The entries of what a register was drained of. */
export function* entriesOf(drained: Float64Array, keyLength: number, width: number): Generator<Entry> {
  for (let at = keyLength; at < drained.length; at += keyLength + width)
    yield { key: drained.subarray(at - keyLength, at), values: drained.subarray(at, at + width) };
}

/** The same in the order of their keys, which does not depend on who met them first. */
export function sortedEntries(drained: Float64Array, keyLength: number, width: number): Entry[] {
  return [...entriesOf(drained, keyLength, width)].sort(byKey);
}

function byKey({ key: one }: Entry, { key: other }: Entry): number {
  for (let term = 0; term < one.length; term++) if (one[term] !== other[term]) return one[term] < other[term] ? -1 : 1;
  return 0;
}

/** Numbers keys from 0 as they are first met, and holds `width` numbers for each. A key is a list of numbers. */
export class Register {
  size = 0;
  /** It is replaced as it grows. */
  values: Float64Array = new Float64Array(0);
  private keys: Float64Array = new Float64Array(0);
  /** Each holds a key's number plus 1, so that 0 is a free place. */
  protected places = new Int32Array(1);

  constructor(
    readonly keyLength: number,
    readonly width: number,
  ) {}

  /** How many numbers it holds. */
  held(): number {
    return this.size * (this.keyLength + this.width);
  }

  clear(): void {
    this.values.fill(0, 0, this.size * this.width);
    this.places.fill(0);
    this.size = 0;
  }

  /** Of the key that starts at `from`. */
  find(key: Float64Array, from = 0): number {
    if (2 * this.size + 1 >= this.places.length) this.grow();
    const place = this.placeOf(key, from);
    if (this.places[place] === 0) {
      for (let term = 0; term < this.keyLength; term++) this.keys[this.size * this.keyLength + term] = key[from + term];
      this.places[place] = ++this.size;
    }
    return this.places[place] - 1;
  }

  /** Each key with its values from `first` on, unless those are all 0. They are 0 afterwards. */
  drain(first: number, allocate: Allocate = fresh): Float64Array {
    const { keys, values, keyLength, width } = this;
    const used = this.usedEntries(first);
    const entries = allocate(used.length * (keyLength + width - first));
    let length = 0;
    for (const entry of used) {
      for (let at = entry * keyLength; at < (entry + 1) * keyLength; at++) entries[length++] = keys[at];
      for (let at = entry * width + first; at < (entry + 1) * width; at++) {
        entries[length++] = values[at];
        values[at] = 0;
      }
    }
    return entries;
  }

  /** Adds what another was drained of. */
  add(entries: Float64Array): void {
    const { keyLength, width } = this;
    for (let at = 0; at < entries.length; at += keyLength + width) {
      const first = width * this.find(entries, at);
      for (let index = 0; index < width; index++) this.values[first + index] += entries[at + keyLength + index];
    }
  }

  /** In the order of their keys. */
  entries(): Entry[] {
    const { keys, values, keyLength, width } = this;
    const entryAt = (_: unknown, entry: number): Entry => ({
      key: keys.subarray(entry * keyLength, (entry + 1) * keyLength),
      values: values.subarray(entry * width, (entry + 1) * width),
    });
    return Array.from({ length: this.size }, entryAt).sort(byKey);
  }

  private usedEntries(first: number): number[] {
    const { values, width, size } = this;
    const used: number[] = [];
    for (let entry = 0; entry < size; entry++) {
      let at = entry * width + first;
      while (at < (entry + 1) * width && values[at] === 0) at++;
      if (at < (entry + 1) * width) used.push(entry);
    }
    return used;
  }

  protected placeOf(key: Float64Array, from: number): number {
    const { keys, keyLength, places } = this;
    let hash = 0;
    // The factor is large, so that rates which differ only in a far decimal fall apart.
    for (let term = 0; term < keyLength; term++)
      hash = Math.imul(hash + ((key[from + term] * 1_000_000_000_039) | 0), 0x2c1b3c6d);
    for (let place = (hash ^ (hash >>> 15)) & (places.length - 1); ; place = (place + 1) & (places.length - 1)) {
      const first = (places[place] - 1) * keyLength;
      let term = 0;
      while (first >= 0 && term < keyLength && keys[first + term] === key[from + term]) term++;
      if (places[place] === 0 || term === keyLength) return place;
    }
  }

  private readonly grow = seldom((): void => {
    const room = Math.max(16, this.places.length);
    const [keys, values] = [this.keys, this.values];
    (this.keys = new Float64Array(room * this.keyLength)).set(keys);
    (this.values = new Float64Array(room * this.width)).set(values);
    this.places = new Int32Array(2 * room);
    for (let entry = 0; entry < this.size; entry++) this.places[this.placeOf(keys, entry * this.keyLength)] = entry + 1;
  });
}

/**
 * For work that is common only at first, while caches fill. V8 would copy it into its callers, and take several times
 * as long to optimise them. It does not see through a proxy.
 */
export function seldom<Work extends object>(work: Work): Work {
  return new Proxy(work, {});
}

/** A lookup's results, each worked out when its key is first met, and followed by room for some tallies. */
export class Results extends Register {
  /** Where a caller puts the key that it wants. */
  readonly key: Float64Array;

  constructor(
    private readonly lookup: Lookup,
    tallies = 0,
  ) {
    super(lookup.key.length, lookup.width + tallies);
    this.key = new Float64Array(new ArrayBuffer(8 * this.keyLength));
  }

  /** Where the results for `key` start in `values`. */
  start(): number {
    const known = this.places[this.placeOf(this.key, 0)];
    return ((known || this.compute()) - 1) * this.width;
  }

  private readonly compute = seldom((): number => {
    const { key, lookup } = this;
    const isFaulty = key.includes(NaN);
    const results = isFaulty ? new Array<number>(lookup.width).fill(NaN) : lookup.compute(key);
    const entry = this.find(isFaulty ? key.fill(FAULTY_KEY) : key);
    this.values.set(results, entry * this.width);
    return entry + 1;
  });
}
