import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

/**
 * Where a path leads that is written in a file of `folder`. Such files travel between systems, so a backslash separates
 * folders on all of them, unless a file really has it in its name.
 */
export function writtenPath(folder: string, path: string): string {
  const from = (written: string): string => (isAbsolute(written) ? written : join(folder, written));
  return path.includes('\\') && !existsSync(from(path)) ? from(path.replaceAll('\\', '/')) : from(path);
}
