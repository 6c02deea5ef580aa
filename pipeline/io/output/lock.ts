import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { errorCode, explainSystemError, RunFailure } from '../../messages/failure.js';
import { refuse } from '../../messages/problems.js';
import { Claim, clearClaim, LEASE_MINUTES, type Rival } from './claim.js';
import { withCleanUp } from './interruption.js';
import { entryAt, realPath } from './paths.js';
import { say } from '../../messages/catalogue.js';

const TRIES = 5;
const STICKY = 0o1000;

export interface Lock {
  /** The locked path, with its symbolic links followed. */
  target: string;
  /** A folder on the same disk for unfinished work. It goes when the lock does. */
  scratch: string;
  /** Throws if the lock has been taken away. */
  confirm(): void;
}

/** Runs `work` as the only writer of a folder or file, which need not exist. A second writer gets an `InputError`. */
export async function withLock<T>(path: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  const claim = new Claim(locate(path));
  const confirm = (): void => {
    if (!claim.isHeld()) throw new RunFailure(say.system.lockLost({ path }));
  };
  const renewal = setInterval(() => claim.renew(), 10_000).unref();
  return withCleanUp(
    async () => {
      await acquire(claim, path).catch((error) => Promise.reject(explainSystemError(error, path)));
      return work({ target: claim.target, scratch: claim.path!, confirm });
    },
    () => {
      clearInterval(renewal);
      claim.withdraw();
    },
  );
}

function locate(path: string): string {
  if (path === '') refuse({ ...say.output.emptyPath() });
  try {
    return realPath(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOTDIR') throw explainSystemError(error, path);
    refuse({ file: path, ...say.output.throughFile() });
  }
}

/** Each run stakes its claim and only then looks for others, so two cannot both find themselves alone. */
async function acquire(claim: Claim, path: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      claim.stake();
    } catch (error) {
      // Another run may be replacing the folder at this moment.
      if (errorCode(error) !== 'ENOENT' || tries === TRIES) throw error;
    }
    const rivals = claim.rivals();
    const living = rivals.find(({ alive }) => alive);
    if (!living && claim.isHeld())
      return rivals.filter(mayClear).forEach((dead) => clearClaim(dead.path, claim.target));
    claim.withdraw();
    if (tries === TRIES) {
      const lapseMinutes = living && !living.certain ? LEASE_MINUTES : undefined;
      refuse({ file: path, ...say.output.locked({ pid: living?.pid, lapseMinutes }) });
    }
    // Runs that start together see each other and both step back; a random pause lets one through.
    await setTimeout(Math.random() * 30);
  }
}

/** In a public folder such as /tmp anyone can leave a claim, and clearing one moves files in the target. */
function mayClear({ path }: Rival): boolean {
  return !(entryAt(dirname(path))!.mode & STICKY) || entryAt(path)?.uid === process.getuid?.();
}
