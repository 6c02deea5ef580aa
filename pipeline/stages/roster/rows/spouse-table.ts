import { hashId } from './id-hash.js';

/** Spouses by their member's id, in shared memory so that every chunk can carry them at no cost. */
export type SpouseTable = Int32Array;

/** Where each figure is within an entry. `birthDate` is 0 in a free entry, and `BAD` if the spouse's row is faulty. */
export const Spouse = { birthDate: 2, sex: 3, size: 4 } as const;

const ZERO = 48;
const hash = new Int32Array(2);

export function spouseTable(spouses: number): SpouseTable {
  return new Int32Array(new SharedArrayBuffer((2 * spouses + 1) * Spouse.size * Int32Array.BYTES_PER_ELEMENT));
}

/** The entry that has this id, or the free one where it belongs. Leading zeros do not count, as Excel drops them. */
export function findSpouse(table: SpouseTable, bytes: Uint8Array, start: number, end: number): number {
  while (start < end - 1 && bytes[start] === ZERO) start++;
  hashId(bytes, start, end, hash, 0);
  let entry = ((hash[0] >>> 1) % (table.length / Spouse.size)) * Spouse.size;
  while (table[entry + Spouse.birthDate] !== 0 && (table[entry] !== hash[0] || table[entry + 1] !== hash[1])) {
    entry = (entry + Spouse.size) % table.length;
  }
  return entry;
}

/** The entry for an id, which is free until it is given a birth date. */
export function claimSpouse(table: SpouseTable, id: string): number {
  const bytes = Buffer.from(id);
  const entry = findSpouse(table, bytes, 0, bytes.length);
  table.set(hash, entry);
  return entry;
}
