import { say } from '../../messages/catalogue.js';
import { RunFailure } from '../../messages/failure.js';
import type { Message } from '../../messages/message.js';
import { refuse } from '../../messages/problems.js';
import { LIMITS } from './limits.js';
import type { RecordFault } from './scanner.js';

const MIB = 1 << 20;

/** Where a fault is. */
export interface Origin {
  file: string;
  sheet?: string;
  line?: number;
}

export function refuseFile({ file, sheet, line }: Origin, fault: Message): never {
  return refuse({ file, sheet, line, ...fault });
}

export function sayRecordFault(fault: RecordFault): Message {
  if (fault === 'longLine') return say.input.longLine({ mebibytes: LIMITS.lineBytes / MIB });
  return fault === 'manyColumns' ? say.input.manyColumns({ columns: LIMITS.columns }) : say.input.openQuote();
}

/** @param sign What shows the damage. */
export function refuseDamaged(origin: Origin, sign: string | Message): never {
  return refuseFile(origin, say.input.damaged({ sign }));
}

/** For a file that is read whole. */
export function refuseLarge(origin: Origin): never {
  return refuseFile(origin, say.input.largeFile({ mebibytes: LIMITS.smallFileBytes / MIB }));
}

export function refuseUnreadable(origin: Origin, error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  return refuseFile(
    origin,
    code === 'ENOENT' ? say.input.notFound() : say.input.unreadable({ reason: code ?? message }),
  );
}

/** Nothing need be wrong with the file, and the same run may well succeed later. */
export function failChanged({ file }: Origin): never {
  throw new RunFailure(say.input.changed({ file }));
}

export function limitUnpacked(origin: Origin, bytes: number, limit: number): void {
  if (bytes > limit) refuseFile(origin, say.input.largeWorkbook({ mebibytes: limit / MIB }));
}
