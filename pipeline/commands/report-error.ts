import { describeFailure, explainSystemError, RunFailure } from '../messages/failure.js';
import { InputError } from '../messages/problems.js';
import { toJson } from '../io/output/json.js';
import { forTerminal, printProblems, terminalText } from './terminal.js';
import { say } from '../messages/catalogue.js';

/** Says why a command stopped, on standard error, and returns its exit status. With `json`, also on standard output. */
export function reportError(thrown: unknown, json: boolean): number {
  const error = explainSystemError(thrown);
  const { status, problems } = describeFailure(error);
  const omitted = error instanceof InputError ? error.omitted : 0;
  if (error instanceof InputError || error instanceof RunFailure) printProblems(problems);
  else console.error(`${terminalText(say.system.internal())}\n`, error);
  if (omitted > 0) console.error(terminalText(say.system.moreErrors({ count: omitted })));
  if (json)
    process.stdout.write(
      toJson({ exit_status: status, problems: forTerminal(problems), ...(omitted > 0 && { omitted }) }),
    );
  return status;
}
