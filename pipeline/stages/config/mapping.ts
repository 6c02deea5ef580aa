/** Keys and values as a config file has them, before any check. */
export type Mapping = Record<string, unknown>;

export type KeyPath = readonly PropertyKey[];

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined,
    data,
  );
}

/** The keys and values at a path, or none if something else is there. */
export function entriesAt(data: unknown, path: KeyPath): [string, unknown][] {
  const value = valueAt(data, path);
  return isMapping(value) ? Object.entries(value) : [];
}

export function dotted(path: KeyPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key + 1}]` : `${index ? '.' : ''}${String(key)}`))
    .join('');
}
