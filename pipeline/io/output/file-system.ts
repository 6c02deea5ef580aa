// What stands in for the calls of node:fs that fail on Windows. So does `realPath` in paths.ts.
// ESLint forbids those calls in the rest of pipeline/.
import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../../messages/failure.js';
import { isFolder, isMissing } from './paths.js';

/** What the system says of a file that an antivirus, an indexer or a sync tool has open, as they do with new ones. */
const HELD = ['EPERM', 'EBUSY', 'EACCES'];
const PATIENCE_MS = 5000;
const LONGEST_PAUSE_MS = 250;

/**
 * Makes a folder and any parents that it lacks, and returns the outermost that it made. Node's recursive `mkdir`
 * throws on the root of a drive, though it is there.
 */
export function makeFolder(path: string): string | undefined {
  if (isFolder(path)) return undefined;
  const parent = dirname(path);
  const first = parent !== path && isMissing(parent) ? makeFolder(parent) : undefined;
  try {
    mkdirSync(path);
    return first ?? path;
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isFolder(path)) throw error;
    return first;
  }
}

/** Moves a file or a folder, and waits a few seconds for one that another program holds. */
export function rename(from: string, to: string): void {
  patiently(HELD, () => renameSync(from, to));
}

/**
 * Removes a file, a link, or a folder with all that is in it, if it is there. In Node 23 to 24.13.0 on Windows,
 * `rmSync` silently does nothing to a path with an accent.
 */
export function remove(path: string): void {
  // A folder is not empty while a removed file is still held, or if a write that was under way has added one.
  patiently([...HELD, 'ENOTEMPTY'], () => removeNow(path));
}

function removeNow(path: string): void {
  try {
    if (!lstatSync(path).isDirectory()) return unlinkSync(path);
    for (const name of readdirSync(path)) removeNow(join(path, name));
    rmdirSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** The thread sleeps between tries, since no signal handler may run in the middle of an exchange of results. */
function patiently(passing: string[], action: () => void): void {
  for (let waited = 0, pause = 5; ; waited += pause, pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return action();
    } catch (error) {
      if (waited >= PATIENCE_MS || !passing.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
