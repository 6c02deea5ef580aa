import { entriesAt, type KeyPath } from '../mapping.js';

/** Where the section `forecast` names a file, which it does with the key `file` or `profile`. */
export function forecastFiles(config: unknown, path: KeyPath = ['forecast']): KeyPath[] {
  return entriesAt(config, path).flatMap(([key, value]) =>
    ['file', 'profile'].includes(key) && typeof value === 'string' && value !== ''
      ? [[...path, key]]
      : forecastFiles(config, [...path, key]),
  );
}
