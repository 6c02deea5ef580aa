import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, overrideFlags, workersFlag } from '../flags.js';

const flags = {
  roster: { ...overrideFlags.roster, describe: 'Where the roster is now, if the run kept no copy and it has moved' },
  ...workersFlag,
  ...outputFlags,
} as const;

export type VerifyFlags = InferredOptionTypes<typeof flags> & { run: string };

export const verifyCommand: CommandModule<object, VerifyFlags> = {
  command: 'verify <run>',
  describe: "Check a run folder's hashes, and recompute its figures",
  builder: (yargs) =>
    yargs
      .positional('run', { type: 'string', demandOption: true, describe: 'A folder that lastro value wrote' })
      .options(flags),
  handler: async (given) => {
    const { showVerdict } = await import('./print.js');
    process.exitCode = await showVerdict(given);
  },
};
