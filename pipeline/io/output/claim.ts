import { randomBytes } from 'node:crypto';
// eslint-disable-next-line no-restricted-syntax -- Its one move is a trial: a refusal is an answer, not worth a wait.
import { accessSync, constants, existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { undoUnfinished } from './exchange.js';
import { makeFolder, remove } from './file-system.js';
import { digest, type Holder, isAlive, thisProcess } from './holder.js';
import { attempt, copyPermissions, entryAt, isWithin } from './paths.js';

/** How long a claim lasts without renewal, when there is no telling whether its process is alive. */
export const LEASE_MINUTES = 10;

const NAME = /^\.lastro-(\w+)-(\d+)-(\w+)-(\w+)-\w+$/;
const INSIDE = 'here';
const HELD = 'held';
const SAME_OWNER = -1;

/**
 * A hidden folder that says who is writing to a target, and holds the unfinished work. Its name says everything, so it
 * is never seen half written, and no name is used twice, so clearing a dead claim cannot remove a live one.
 */
export class Claim {
  path?: string;
  private firstFolderMade?: string;

  constructor(readonly target: string) {}

  /** Puts the claim beside the target, or in it if it is a mount point or its parent is closed to us. */
  stake(): void {
    const { pid, machine, birth } = thisProcess();
    const identity = [pid, machine, birth, randomBytes(4).toString('hex')].join('-');
    const inside = join(this.target, `.lastro-${INSIDE}-${identity}`);
    const beside = join(dirname(this.target), `.lastro-${keyOf(this.target)}-${identity}`);
    const existing = entryAt(this.target);
    if (existing?.isDirectory()) {
      // Made inside, it inherits the folder's access lists; and only a move tells whether files can move back.
      mkdirSync((this.path = inside));
      copyPermissions({ ...existing, uid: SAME_OWNER }, inside);
      const visible = attempt(() => accessSync(dirname(beside), constants.R_OK));
      if (visible && attempt(() => renameSync(inside, beside))) this.path = beside;
    } else {
      const made = makeFolder(dirname(beside));
      this.firstFolderMade ??= made;
      mkdirSync((this.path = beside));
    }
    mkdirSync(join(this.path, HELD));
  }

  isHeld(): boolean {
    return this.path !== undefined && existsSync(join(this.path, HELD));
  }

  renew(): void {
    attempt(() => utimesSync(this.path!, new Date(), new Date()));
  }

  /** Removes the claim, and the folders made for it if they are still empty. */
  withdraw(): void {
    if (this.path) clearClaim(this.path, this.target);
    this.path = undefined;
    let folder = dirname(this.target);
    while (this.firstFolderMade && isWithin(this.firstFolderMade, folder) && attempt(() => rmdirSync(folder))) {
      folder = dirname(folder);
    }
  }

  /** The other claims on the same target. A claim only ever moves outwards, so looking inside first misses none. */
  rivals(): Rival[] {
    return [...claimsIn(this.target, INSIDE), ...claimsIn(dirname(this.target), keyOf(this.target))]
      .filter(({ path }) => path !== this.path)
      .map(({ path, holder }) => {
        const alive = isAlive(holder);
        const age = Date.now() - (entryAt(path)?.mtimeMs ?? Date.now());
        return { path, pid: holder.pid, certain: alive !== undefined, alive: alive ?? age < LEASE_MINUTES * 60_000 };
      });
  }
}

export interface Rival {
  path: string;
  pid: number;
  alive: boolean;
  certain: boolean;
}

/** Puts back any results that a claim's run had moved, and only then removes it. */
export function clearClaim(path: string, target: string): void {
  undoUnfinished(path, target);
  attempt(() => remove(path));
}

export function isClaim(name: string): boolean {
  return NAME.test(name);
}

function keyOf(target: string): string {
  const name = basename(target);
  return digest(process.platform === 'linux' ? name : name.normalize().toLowerCase());
}

function claimsIn(folder: string, key: string): { path: string; holder: Holder }[] {
  let names: string[] = [];
  attempt(() => (names = readdirSync(folder)));
  return names.flatMap((name) => {
    const [, itsKey, pid, machine, birth] = NAME.exec(name) ?? [];
    return itsKey === key ? [{ path: join(folder, name), holder: { pid: Number(pid), machine, birth } }] : [];
  });
}
