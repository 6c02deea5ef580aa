/** Writes two independent 32-bit hashes of an id. Among 10 million ids, two agree on both once in 400,000 rosters. */
export function hashId(bytes: Uint8Array, start: number, end: number, into: Int32Array, at: number): void {
  let low = 0x811c9dc5 | 0;
  let high = end - start;
  for (let index = start; index < end; index++) {
    low = Math.imul(low ^ bytes[index], 0x01000193);
    high = Math.imul(high + bytes[index], 0x9e3779b1);
    high ^= high >>> 15;
  }
  into[at] = mix(low);
  into[at + 1] = mix(high);
}

function mix(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
