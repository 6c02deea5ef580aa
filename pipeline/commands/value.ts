import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from './flags.js';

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
    const { value } = await import('../terminal/value.js');
    process.exitCode = await value(given);
  },
};
