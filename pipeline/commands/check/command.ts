import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].check;

const flags = {
  out: textFlag('out', help.out),
  ...overrideFlags,
  ...outputFlags,
} as const;

export type CheckFlags = InferredOptionTypes<typeof flags> & { config: string };

export const checkCommand: CommandModule<object, CheckFlags> = {
  command: 'check <config>',
  describe: help.command,
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    const { check } = await import('./print.js');
    process.exitCode = await check(given);
  },
};
