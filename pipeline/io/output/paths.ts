import {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { errorCode } from '../../messages/failure.js';

/** What is at a path, without following a link there. */
export function entryAt(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}

export function isFolder(path: string): boolean {
  let found = false;
  attempt(() => (found = statSync(path).isDirectory()));
  return found;
}

/** A folder's entries, or else the path itself. One that is missing or unreadable is for its reader to report. */
export function filesAt(path: string): string[] {
  let files = [path];
  attempt(() => (files = readdirSync(path).map((name) => join(path, name))));
  return files;
}

/** Where a path leads through its symbolic links, even if nothing is there yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    // The call also fails on virtual drives and some network drives. A fault of the path itself is thrown here.
    const missing = isMissing(path);
    if (dirname(path) === path) {
      if (missing) throw error;
      return resolve(path);
    }
  }
  const parent = realPath(dirname(path));
  const place = join(parent, basename(path));
  return entryAt(place)?.isSymbolicLink() ? realPath(resolve(parent, readlinkSync(place))) : place;
}

/** @throws Any other fault of the path, such as a file where a folder should be. */
export function isMissing(path: string): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return true;
  }
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** Does something that the run can do without, and says whether the system allowed it. */
export function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Gives `path` the owner, group and mode of `model`, and says whether it could give all three. */
export function copyPermissions(model: Pick<Stats, 'uid' | 'gid' | 'mode'>, path: string): boolean {
  const sameOwner = attempt(() => chownSync(path, model.uid, model.gid));
  if (!sameOwner) attempt(() => chownSync(path, -1, model.gid));
  return attempt(() => chmodSync(path, model.mode)) && sameOwner;
}
