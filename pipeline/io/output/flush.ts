import { open, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '../../messages/failure.js';

const INTERVAL_MS = 250;
const NOT_SUPPORTED = ['EINVAL', 'ENOTSUP', 'ENOSYS'];

/**
 * Runs `write`, and returns once what it put in `folder` is on the disk: else a power cut just after publishing could
 * lose both runs. Flushing goes on in the background meanwhile, so that little is left to wait for at the end.
 */
export async function writeDurably<T>(folder: string, write: () => Promise<T>): Promise<T> {
  let flushing: Promise<unknown> | undefined;
  let failure: unknown;
  const timer = setInterval(() => {
    flushing ??= flush(folder)
      // The system reports a lost write only once. Other errors may be the writer's own renames, and would come again.
      .catch((error) => error.syscall === 'fdatasync' && (failure ??= error))
      .finally(() => (flushing = undefined));
  }, INTERVAL_MS).unref();
  const result = await write().finally(() => clearInterval(timer));
  await Promise.all([flushing, flush(folder)]);
  if (failure) throw failure;
  return result;
}

async function flush(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) await flush(path);
    if (entry.isFile()) await flushFile(path);
  }
}

async function flushFile(path: string): Promise<void> {
  const file = await open(path, process.platform === 'win32' ? 'r+' : 'r');
  try {
    await file.datasync();
  } catch (error) {
    if (!NOT_SUPPORTED.includes(errorCode(error) ?? '')) throw error;
  } finally {
    await file.close();
  }
}
