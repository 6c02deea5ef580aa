import yargs from 'yargs';
import { calcCommand } from './commands/calc/command.js';
import { checkCommand } from './commands/check/command.js';
import { historyCommand } from './commands/history/command.js';
import { compareCommand } from './commands/compare/command.js';
import { explainCommand } from './commands/explain/command.js';
import { forecastCommand } from './commands/forecast/command.js';
import { initCommand } from './commands/init/command.js';
import { serviceTableCommand } from './commands/service-table/command.js';
import { studyCommand } from './commands/study/command.js';
import { tableCommand } from './commands/table/command.js';
import { valueCommand } from './commands/value/command.js';
import { verifyCommand } from './commands/verify/command.js';
import { VERSION } from './io/package-path.js';
import { refuse } from './messages/problems.js';
import { reportError } from './commands/report-error.js';
import { languageFlag } from './commands/flags.js';
import { terminalLanguage, terminalText } from './commands/terminal.js';
import { YARGS_WORDS } from './messages/help.js';
import { say } from './messages/catalogue.js';

// Node warns of old calls in the libraries that are bundled in, which would be noise in a cron log.
process.noDeprecation = true;

const words = process.argv.slice(2);

// A command's file declares its flags and imports its work only when it runs, so that none slows another's start.
const cli = yargs(words)
  .scriptName('lastro')
  .locale('en')
  // Its types leave out the plural forms that it takes.
  .updateStrings(YARGS_WORDS[terminalLanguage()] as Record<string, string>)
  .command(initCommand)
  .command(checkCommand)
  .command(valueCommand)
  .command(compareCommand)
  .command(explainCommand)
  .command(verifyCommand)
  .command(historyCommand)
  .command(studyCommand)
  .command(forecastCommand)
  .command(serviceTableCommand)
  .command(tableCommand)
  .command(calcCommand)
  .option('language', languageFlag)
  .demandCommand(1, terminalText(say.usage.noCommand()))
  .recommendCommands()
  .strict()
  .version(VERSION)
  .parserConfiguration({ 'dot-notation': false })
  .fail((message, error) => {
    // yargs gives a message for the faults of the command line, and none for those of a command's own work.
    if (!message) throw error;
    refuse(say.usage.commandLine({ text: message.replace(/\s+/g, ' ').replace(/(?<![.?])$/, '.') }));
  });

// yargs lays out a command's help whenever it runs the command, and wrapping the lines is most of that work.
if (!words.some((word) => word.includes('help'))) cli.wrap(null);

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportError(error, false);
});

Promise.resolve()
  .then(() => cli.parseAsync())
  .catch((error) => (process.exitCode = reportError(error, words.includes('--json'))));
