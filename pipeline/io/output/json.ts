/** JSON for a file or for standard output. Left to itself, JSON.stringify would write NaN as null. */
export function toJson(value: unknown): string {
  const finite = function (this: object, key: string, item: unknown): unknown {
    // A message's code is public, and what it is worded from is not.
    if (key === 'details' && 'code' in this && 'message' in this) return undefined;
    if (typeof item === 'number' && !Number.isFinite(item))
      throw new RangeError(`A report cannot hold ${item} as ${key}.`);
    return item;
  };
  return `${JSON.stringify(value, finite, 2)}\n`;
}
