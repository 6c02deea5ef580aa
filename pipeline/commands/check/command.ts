import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].check;

const flags = {
  out: textFlag('out', help.out),
  ...overrideFlags,
  ...workersFlag,
  ...outputFlags,
} as const;

export type CheckFlags = InferredOptionTypes<typeof flags> & { config: string };

export const checkCommand: CommandModule<object, CheckFlags> = {
  command: 'check <config>',
  describe: help.command,
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    // They start on another core while this one loads the config.
    const started = (await import('../../stages/valuation/start-workers.js')).startWorkers(given.workers);
    try {
      const { check } = await import('./print.js');
      process.exitCode = await check(given, started);
    } finally {
      void started.close();
    }
  },
};
