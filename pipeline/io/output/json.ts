/** JSON for a file or for standard output. Left to itself, JSON.stringify would write NaN as null. */
export function toJson(value: unknown): string {
  const finite = (key: string, item: unknown): unknown => {
    if (typeof item === 'number' && !Number.isFinite(item))
      throw new RangeError(`A report cannot hold ${item} as ${key}.`);
    return item;
  };
  return `${JSON.stringify(value, finite, 2)}\n`;
}
