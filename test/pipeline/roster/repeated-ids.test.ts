import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hashId } from '../../../pipeline/roster/id-hash.js';
import { IdSet } from '../../../pipeline/roster/repeated-ids.js';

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
    expect(set.addAll(Int32Array.from(pairs.flat()), Int32Array.from(pairs.keys()), base)).toEqual(wanted);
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
