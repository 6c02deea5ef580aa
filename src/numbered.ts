/** A key's number. Keys are numbered from 0 as they are first met. */
export function numbered<Key>(numbers: Map<Key, number>, key: Key): number {
  const known = numbers.get(key);
  return known ?? numbers.set(key, numbers.size).size - 1;
}
