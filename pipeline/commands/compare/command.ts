import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, textFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].compare;

const flags = {
  out: { ...textFlag('out', help.out), demandOption: true },
  method: textFlag('method', help.method),
  exits: textFlag('exits', help.exits),
  ...outputFlags,
} as const;

export type CompareFlags = InferredOptionTypes<typeof flags> & { old_run: string; new_run: string };

export const compareCommand: CommandModule<object, CompareFlags> = {
  command: 'compare <old_run> <new_run>',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('old_run', { type: 'string', demandOption: true, describe: help.older })
      .positional('new_run', {
        type: 'string',
        demandOption: true,
        describe: help.newer,
      })
      .options(flags),
  handler: async (given) => {
    const { compare } = await import('./print.js');
    await compare(given);
  },
};
