import { ExitStatus } from './exit-status.js';
import { InputError, printable, type Problem } from './problems.js';
import { inLanguage, say } from './catalogue.js';
import type { Language } from '../../src/language.js';
import { isExplained } from './system.js';
import type { Message } from './message.js';

/** The run could not finish, through no fault of its input. The command prints the message and exits with status 1. */
export class RunFailure extends Error {
  override name = 'RunFailure';

  constructor(
    readonly said: Message,
    options?: ErrorOptions,
  ) {
    super(printable(said.message), options);
  }
}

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
  const place = { path: path ?? ownPath };
  const said = isExplained(code)
    ? say.system.explained({ ...place, errno: code })
    : say.system.unexplained({ ...place, text: error.message });
  return new RunFailure(said, { cause: error });
}

/** The exit status that an error calls for, and what to say of it. */
export function describeFailure(thrown: unknown): { status: number; problems: Problem[] } {
  if (thrown instanceof InputError) return { status: ExitStatus.badInput, problems: thrown.problems };
  const error = explainSystemError(thrown) as Error;
  const said = error instanceof RunFailure ? error.said : say.system.unexplained({ text: error.message });
  return { status: ExitStatus.internalFailure, problems: [{ severity: 'error', ...said }] };
}

/** The same error, in the reader's language. */
export function errorInLanguage(error: unknown, language: Language): unknown {
  if (language === 'en') return error;
  if (error instanceof RunFailure) return new RunFailure(inLanguage(error.said, language), { cause: error.cause });
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => inLanguage(problem, language)),
    error.omitted,
  );
}
