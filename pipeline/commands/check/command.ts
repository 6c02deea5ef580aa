import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag } from '../flags.js';

const flags = {
  out: textFlag('out', 'An .xlsx file, or a folder, for a workbook of questions to send back with the roster'),
  ...overrideFlags,
  ...outputFlags,
} as const;

export type CheckFlags = InferredOptionTypes<typeof flags> & { config: string };

export const checkCommand: CommandModule<object, CheckFlags> = {
  command: 'check <config>',
  describe: 'Screen the config and the roster, and list every problem',
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    const { check } = await import('./print.js');
    process.exitCode = await check(given);
  },
};
