import { ExitStatus } from './exit-status.js';
import { InputError, printable, type Problem } from './problems.js';
import { inLanguage } from './catalogue.js';
import { type Language } from '../../src/language.js';

/** The run could not finish, through no fault of its input. The command prints the message and exits with status 1. */
export class RunFailure extends Error {
  override name = 'RunFailure';

  constructor(message: string, options?: ErrorOptions) {
    super(printable(message), options);
  }
}

const IN_USE = 'Close it in Excel or any other program that has it open';
const TOO_MANY_FILES = 'Too many files are open. Raise the limit (ulimit -n), or use fewer workers.';

const EXPLANATIONS = new Map([
  ['ENOSPC', 'The disk is full. Free some space, or write to another disk.'],
  ['EDQUOT', 'Your disk quota is used up. Free some space, or write to another disk.'],
  ['EFBIG', 'The file is larger than the system allows. Raise the limit (ulimit -f), or write to another disk.'],
  ['EACCES', 'Permission is denied. Change the permissions, or choose another place.'],
  ['EPERM', `The system does not permit this. ${IN_USE}, and check its permissions.`],
  ['EBUSY', `It is in use. ${IN_USE}.`],
  ['EROFS', 'The disk is read-only. Write to another disk.'],
  ['EIO', 'The disk reported an error. Check the disk, or the connection to it.'],
  ['ESTALE', 'The network folder is no longer there. Mount it again.'],
  ['ENOENT', 'It is not there. Check the path, and that nothing moves it during the run.'],
  ['ENOTDIR', 'Part of the path is a file, not a folder. Check the path.'],
  ['ENAMETOOLONG', 'The path is too long. Choose a shorter one.'],
  ['ELOOP', 'Its symbolic links go round in a circle. Check where they point.'],
  ['EMFILE', TOO_MANY_FILES],
  ['ENFILE', TOO_MANY_FILES],
  ['ENOMEM', 'The system is out of memory. Close other programs, or use fewer workers.'],
]);

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/**
 * Turns a system error into a `RunFailure` with the path and the cure. Any other error comes back as it is.
 * @param path The path to name, in place of the error's own. A failed write has none.
 */
export function explainSystemError(error: unknown, path?: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const { code = '', path: ownPath } = error as NodeJS.ErrnoException;
  const explanation = EXPLANATIONS.get(code);
  const parts = [path ?? ownPath, explanation ? `${explanation} (${code})` : error.message];
  return new RunFailure(parts.filter(Boolean).join(': '), { cause: error });
}

/** The exit status that an error calls for, and what to say of it. */
export function describeFailure(thrown: unknown): { status: number; problems: Problem[] } {
  if (thrown instanceof InputError) return { status: ExitStatus.badInput, problems: thrown.problems };
  const { message } = explainSystemError(thrown) as Error;
  return { status: ExitStatus.internalFailure, problems: [{ severity: 'error', message }] };
}

/** The same error, in the reader's language. */
export function errorInLanguage(error: unknown, language: Language): unknown {
  if (language === 'en' || !(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => inLanguage(problem, language)),
    error.omitted,
  );
}
