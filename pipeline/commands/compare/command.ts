import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, textFlag } from '../flags.js';

const flags = {
  out: { ...textFlag('out', 'The folder for the reconciliation'), demandOption: true },
  method: textFlag(
    'method',
    'What to reconcile: puc, tuc, ean-percent, ean-amount or reserve. By default, one that both runs have',
  ),
  exits: textFlag('exits', 'A CSV file or workbook that says why members left: id, cause and, if wanted, beneficiary'),
  ...outputFlags,
} as const;

export type CompareFlags = InferredOptionTypes<typeof flags> & { old_run: string; new_run: string };

export const compareCommand: CommandModule<object, CompareFlags> = {
  command: 'compare <old_run> <new_run>',
  describe: 'Explain the change in the liability between two runs',
  builder: (yargs) =>
    yargs
      .positional('old_run', { type: 'string', demandOption: true, describe: 'The earlier run folder' })
      .positional('new_run', {
        type: 'string',
        demandOption: true,
        describe: 'A run folder of a year later, or of the same date',
      })
      .options(flags),
  handler: async (given) => {
    const { compare } = await import('./print.js');
    await compare(given);
  },
};
