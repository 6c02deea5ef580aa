import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from '../flags.js';

const flags = {
  out: { ...textFlag('out', 'The folder for the results'), demandOption: true },
  ...overrideFlags,
  ...workersFlag,
  ...outputFlags,
} as const;

export type ValueFlags = InferredOptionTypes<typeof flags> & { config: string };

export const valueCommand: CommandModule<object, ValueFlags> = {
  command: 'value <config>',
  describe: 'Value every member, and write the reports',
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
