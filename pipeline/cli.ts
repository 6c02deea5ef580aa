#!/usr/bin/env node
import yargs from 'yargs';
import { calcCommand } from './commands/calc.js';
import { ExitStatus } from './exit-status.js';
import { describeProblem, InputError, refuse } from './problems.js';

// A command's file declares its flags and imports its work only when it runs, so that none slows another's start.
const cli = yargs(process.argv.slice(2))
  .scriptName('lastro')
  .command(calcCommand)
  .demandCommand(1, 'Name a command.')
  .strict()
  .fail((message, error) => {
    if (error) throw error;
    refuse({ message, cure: 'See lastro --help.' });
  });

try {
  await cli.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  for (const problem of error.problems) console.error(describeProblem(problem));
  process.exitCode = ExitStatus.badInput;
}
