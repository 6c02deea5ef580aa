import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { errorCode } from '../../messages/failure.js';

/** The process that holds a lock. */
export interface Holder {
  pid: number;
  /** Stands for the machine or container in which the pid has a meaning. */
  machine: string;
  /** Tells the process from a later one with the same pid. */
  birth: string;
}

const UNKNOWN = '0';

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

export function thisProcess(): Holder {
  return { pid: process.pid, machine: thisMachine(), birth: inspect(process.pid)?.birth ?? UNKNOWN };
}

/** Whether a process is still running, or undefined if that cannot be told from here. */
export function isAlive({ pid, machine, birth }: Holder): boolean | undefined {
  if (machine !== thisMachine()) return undefined;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return false;
  }
  const found = inspect(pid);
  return found && birth !== UNKNOWN ? found.birth === birth && !found.zombie : undefined;
}

function thisMachine(): string {
  try {
    return digest(hostname() + readlinkSync('/proc/self/ns/pid'));
  } catch {
    return digest(hostname());
  }
}

/** What Linux knows of a process. */
function inspect(pid: number): { birth: string; zombie: boolean } | undefined {
  try {
    const status = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The fields follow the program's name, which may itself hold spaces and brackets.
    const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
    const [state, startTime] = [fields[0], fields[19]];
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8');
    return { birth: digest(boot + startTime), zombie: state === 'Z' || state === 'X' };
  } catch {
    return undefined;
  }
}
