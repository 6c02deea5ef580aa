import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, overrideFlags, workersFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].verify;

const flags = {
  roster: { ...overrideFlags.roster, describe: help.roster },
  ...workersFlag,
  ...outputFlags,
} as const;

export type VerifyFlags = InferredOptionTypes<typeof flags> & { run: string };

export const verifyCommand: CommandModule<object, VerifyFlags> = {
  command: 'verify <run>',
  describe: help.command,
  builder: (yargs) =>
    yargs.positional('run', { type: 'string', demandOption: true, describe: help.run }).options(flags),
  handler: async (given) => {
    const { showVerdict } = await import('./print.js');
    process.exitCode = await showVerdict(given);
  },
};
