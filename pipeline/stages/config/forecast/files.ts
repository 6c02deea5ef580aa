import { entriesAt, type KeyPath } from '../mapping.js';

/** Where the section `forecast` names a file, which it always does with the key `file`. */
export function forecastFiles(config: unknown, path: KeyPath = ['forecast']): KeyPath[] {
  return entriesAt(config, path).flatMap(([key, value]) =>
    key === 'file' && typeof value === 'string' && value !== ''
      ? [[...path, key]]
      : forecastFiles(config, [...path, key]),
  );
}
