import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, numberFlag, outputFlags, overrideFlags, textFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].explain;

const flags = {
  out: textFlag('out', help.out),
  line: numberFlag('line', help.line, { min: 1, max: 2 ** 31 }),
  scenario: textFlag('scenario', help.scenario),
  ...overrideFlags,
  ...outputFlags,
} as const;

export type ExplainFlags = InferredOptionTypes<typeof flags> & { config: string; id: string };

export const explainCommand: CommandModule<object, ExplainFlags> = {
  command: 'explain <config> <id>',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('config', { ...configArgument, describe: help.config })
      .positional('id', { type: 'string', demandOption: true, describe: help.id })
      .options(flags),
  handler: async (given) => {
    const { explain } = await import('./explain.js');
    process.exitCode = await explain(given);
  },
};
