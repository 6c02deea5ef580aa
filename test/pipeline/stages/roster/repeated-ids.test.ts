import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hashId } from '../../../../pipeline/stages/roster/rows/id-hash.js';
import { idsOf } from '../../../../pipeline/stages/roster/rows/chunk-ids.js';
import { IdSet } from '../../../../pipeline/stages/roster/screening/repeated-ids.js';

/** Adds each chunk of hash pairs to a set and to a Map, and compares the repeats that they find. */
function expectRepeatsOfMap(chunks, expected) {
  const [set, seen] = [new IdSet(), new Map()];
  let base = 1;
  for (const pairs of chunks) {
    const wanted = pairs.flatMap((pair, row) => {
      if (seen.has(pair.join())) return [row, seen.get(pair.join())];
      seen.set(pair.join(), base + row);
      return [];
    });
    set.expect(expected);
    const unsorted = { bytes: new Uint8Array(), offsets: new Int32Array(2), ascending: false };
    expect(
      set.add({ ...unsorted, hashes: Int32Array.from(pairs.flat()), lines: Int32Array.from(pairs.keys()) }, base),
    ).toEqual(wanted);
    base += pairs.length;
  }
}

it('finds the repeats that a Map finds, when hashes crowd one shard and its ends', () => {
  const pair = fc.tuple(fc.integer({ min: -150, max: 150 }), fc.constantFrom(0, 256, -256, 1));
  const chunks = fc.array(fc.array(pair, { maxLength: 700, size: 'max' }), { maxLength: 4 });
  fc.assert(fc.property(chunks, fc.nat(50_000), expectRepeatsOfMap), { numRuns: 50 });
});

it('tells 100,000 serial ids apart as it grows, and finds each again', () => {
  const pairs = Array.from({ length: 100_000 }, (_, id) => {
    const hash = new Int32Array(2);
    hashId(Buffer.from(String(id).padStart(7, '0')), 0, 7, hash, 0);
    return [...hash];
  });
  expect(new Set(pairs.map(String)).size).toBe(pairs.length);
  expectRepeatsOfMap([pairs.slice(0, 999), pairs.slice(999), pairs], 0);
});

it('finds a repeat however long the ids were in order before it', () => {
  const batchOf = (ids) => ({
    length: ids.length,
    idBytes: new TextEncoder().encode(ids.join('')),
    idOffsets: Int32Array.from([0, ...ids.map((_, row) => ids.slice(0, row + 1).join('').length)]),
    lineOffsets: Int32Array.from(ids.keys()),
  });
  const sorted = fc.uniqueArray(fc.nat(120), { maxLength: 30 }).map((ids) => ids.toSorted((one, other) => one - other));
  fc.assert(
    fc.property(
      sorted,
      fc.array(fc.nat(120), { maxLength: 3 }),
      fc.nat(30),
      fc.integer({ min: 1, max: 9 }),
      (ordered, strays, twice, size) => {
        const ids = [...ordered.toSpliced(twice, 0, ...ordered.slice(twice, twice + 1)), ...strays];
        const [set, found] = [new IdSet(), []];
        for (let start = 0; start < ids.length; start += size) {
          const repeats = set.add(idsOf(batchOf(ids.slice(start, start + size))), start + 1);
          found.push(...repeats.map((value, at) => (at % 2 === 0 ? start + value : value - 1)));
        }
        expect(found).toEqual(ids.flatMap((id, row) => (ids.indexOf(id) < row ? [row, ids.indexOf(id)] : [])));
      },
    ),
    { numRuns: 500 },
  );
});
