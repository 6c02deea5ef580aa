import type { Scanner } from '../../../io/input/scanner.js';

const ENTRY = 3;

/** Works out a whole number once for each distinct cell of a column, and finds it again without making a string. */
export class DistinctCells {
  /** Open addressing. An entry is where the cell first occurred, its length (0 when free), and its number. */
  private table = new Int32Array(64 * ENTRY);
  /** How many distinct cells there have been. */
  size = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly interpret: (text: string) => number,
  ) {}

  /** For the scanner's current record, whose cell must not be empty. */
  get(column: number): number {
    const start = this.scanner.starts[column];
    const length = this.scanner.ends[column] - start;
    const entry = this.find(start, length);
    return this.table[entry + 1] > 0 ? this.table[entry + 2] : this.add(column, start, length);
  }

  private find(start: number, length: number): number {
    const { table } = this;
    const { bytes } = this.scanner;
    let hash = length;
    for (let at = start; at < start + length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    const mask = ((table.length / ENTRY) | 0) - 1;
    for (let place = (hash ^ (hash >>> 15)) & mask; ; place = (place + 1) & mask) {
      const entry = place * ENTRY;
      if (table[entry + 1] === 0) return entry;
      if (table[entry + 1] !== length) continue;
      const known = table[entry];
      let same = 0;
      while (same < length && bytes[known + same] === bytes[start + same]) same++;
      if (same === length) return entry;
    }
  }

  private add(column: number, start: number, length: number): number {
    const old = this.table;
    if (++this.size * 2 * ENTRY > old.length) {
      this.table = new Int32Array(old.length * 4);
      for (let entry = 0; entry < old.length; entry += ENTRY) {
        if (old[entry + 1] > 0)
          this.table.set(old.subarray(entry, entry + ENTRY), this.find(old[entry], old[entry + 1]));
      }
    }
    const value = this.interpret(this.scanner.text(column));
    this.table.set([start, length, value], this.find(start, length));
    return value;
  }
}
