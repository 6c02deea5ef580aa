import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].value;

const flags = {
  out: { ...textFlag('out', help.out), demandOption: true },
  ...overrideFlags,
  ...workersFlag,
  ...outputFlags,
} as const;

export type ValueFlags = InferredOptionTypes<typeof flags> & { config: string };

export const valueCommand: CommandModule<object, ValueFlags> = {
  command: 'value <config>',
  describe: help.command,
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    // They start on another core while this one loads the config.
    const started = (await import('../../stages/valuation/start-workers.js')).startWorkers(given.workers);
    try {
      const { value } = await import('./value.js');
      process.exitCode = await value(given, started);
    } finally {
      void started.close();
    }
  },
};
