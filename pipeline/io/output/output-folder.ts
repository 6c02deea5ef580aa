import { mkdirSync, statSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { explainSystemError } from '../../messages/failure.js';
import { refuse } from '../../messages/problems.js';
import { clearExchange, stagingIn } from './exchange.js';
import { rename } from './file-system.js';
import { writeDurably } from './flush.js';
import { hearSignals } from './interruption.js';
import { type Lock, withLock } from './lock.js';
import { readRecord, writeRecord } from './ownership.js';
import { attempt, copyPermissions, entryAt, isWithin, realPath } from './paths.js';
import { publish } from './publish.js';
import { say } from '../../messages/catalogue.js';

export { withLock };

/**
 * Has `write` fill a staging folder, and publishes that as `dir`, whole or not at all. The previous run's files go,
 * and the user's own stay. `write` must close its files before it resolves.
 * @param inputs Files that the run reads. It is refused if one of them would go with the previous results.
 */
export function withOutputFolder<T>(
  dir: string,
  write: (staging: string) => Promise<T>,
  inputs: string[] = [],
): Promise<T> {
  return withFolderLock(dir, (lock) => {
    protectInputs(inputs, lock.target);
    return replaceResults(lock, write);
  });
}

/** Runs `work` as the only writer of an output folder. */
export function withFolderLock<T>(dir: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  return writing(dir, async (lock) => {
    if (entryAt(lock.target)?.isDirectory() === false) {
      refuse({ file: dir, ...say.output.notFolder() });
    }
    return work(lock);
  });
}

/** What `withOutputFolder` does, for a caller that holds the lock and may publish more than once. */
export async function replaceResults<T>(lock: Lock, write: (staging: string) => Promise<T>): Promise<T> {
  const staging = stagingIn(lock.scratch);
  clearExchange(lock.scratch);
  mkdirSync(staging);
  const result = await writeDurably(staging, async () => {
    const written = await write(staging);
    lock.confirm();
    writeRecord(staging);
    return written;
  });
  await hearSignals();
  lock.confirm();
  publish(lock);
  return result;
}

/** Has `write` make a temporary file of the same name, which then replaces `path` in one step. */
export async function writeWhole(path: string, write: (temporary: string) => Promise<void>): Promise<void> {
  let isStream = false;
  attempt(() => (isStream = statSync(path).isCharacterDevice() || statSync(path).isFIFO()));
  // The likes of /dev/null must be written to, never replaced.
  if (isStream) return write(path).catch((error) => Promise.reject(explainSystemError(error, path)));
  await writing(path, async ({ target, scratch }) => {
    const existing = entryAt(target);
    if (existing?.isDirectory()) refuse({ file: path, ...say.output.notFile() });
    mkdirSync(stagingIn(scratch));
    const temporary = join(stagingIn(scratch), basename(path));
    await writeDurably(stagingIn(scratch), () => write(temporary));
    await hearSignals();
    if (existing) copyPermissions(existing, temporary);
    rename(temporary, target);
  });
}

/** Holds the lock, and reports a system error under the user's name for the output, not that of a hidden folder. */
function writing<T>(path: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  return withLock(path, (lock) =>
    work(lock).catch((error) => {
      const elsewhere = typeof error?.path === 'string' && !isWithin(lock.scratch, error.path);
      throw explainSystemError(error, elsewhere ? undefined : path);
    }),
  );
}

function protectInputs(inputs: string[], target: string): void {
  const folder = inputs.find((input) => realPath(input) === target);
  if (folder !== undefined) refuse({ file: folder, ...say.output.amongRosters() });
  const record = readRecord(target);
  const file = inputs.find((input) => record.has(relative(target, realPath(input)).replaceAll(sep, '/').normalize()));
  if (file === undefined) return;
  refuse({ file, ...say.output.inputAmongResults() });
}
