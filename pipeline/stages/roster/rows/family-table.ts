import { hashId } from './id-hash.js';

/** Listed dependants by their member's id, in shared memory so that every chunk can carry them at no cost. */
export interface FamilyTable {
  entries: Int32Array;
  /** Each family's birth dates, followed by 0. */
  children: Int32Array;
}

/**
 * Where each figure is within an entry. `children` is a place in the table's own. A birth date is 0 for no one, and `BAD`
 * if its row is faulty.
 */
export const Family = { spouseBirth: 2, spouseSex: 3, children: 4, size: 5 } as const;

/** The bits of a link, for the dependants whom the member's value depends on. */
export const Used = { spouse: 1, children: 2 } as const;

const ZERO = 48;
const hash = new Int32Array(2);

export function familyTable(spouses: number, children: number): FamilyTable {
  const shared = (length: number): Int32Array =>
    new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
  return { entries: shared((2 * (spouses + children) + 1) * Family.size), children: shared(2 * children + 1) };
}

export function isFree(entries: Int32Array, entry: number): boolean {
  return entries[entry + Family.spouseBirth] === 0 && entries[entry + Family.children] === 0;
}

/** The entry that has this id, or the free one where it belongs. Leading zeros do not count, as Excel drops them. */
export function findFamily(entries: Int32Array, bytes: Uint8Array, start: number, end: number): number {
  while (start < end - 1 && bytes[start] === ZERO) start++;
  hashId(bytes, start, end, hash, 0);
  let entry = ((hash[0] >>> 1) % (entries.length / Family.size)) * Family.size;
  while (!isFree(entries, entry) && (entries[entry] !== hash[0] || entries[entry + 1] !== hash[1])) {
    entry = (entry + Family.size) % entries.length;
  }
  return entry;
}

/** The entry for an id, which is free until it is given a spouse or children. */
export function claimFamily(entries: Int32Array, bytes: Uint8Array, start: number, end: number): number {
  const entry = findFamily(entries, bytes, start, end);
  entries.set(hash, entry);
  return entry;
}
