import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, textFlag, workersFlag } from '../flags.js';

const flags = {
  out: { ...textFlag('out', "The folder for the trend, and for each date's run folder"), demandOption: true },
  rosters: {
    type: 'string',
    array: true,
    requiresArg: true,
    describe: 'Rosters with a date in their names, or a folder of them, all to be valued under one config',
  },
  ...workersFlag,
  ...outputFlags,
} as const;

export type HistoryFlags = InferredOptionTypes<typeof flags> & { configs: string[] };

export const historyCommand: CommandModule<object, HistoryFlags> = {
  command: 'history <configs..>',
  describe: 'Value a series of dates, skipping those that are unchanged, and report the trend',
  builder: (yargs) =>
    yargs
      .positional('configs', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'A config for each date, or a folder of them',
      })
      .options(flags)
      .example('$0 history years --out history', 'Each year under its own config')
      .example('$0 history 2025.yaml --rosters rosters --out restated', "Every roster under this year's basis"),
  handler: async (given) => {
    const { showHistory } = await import('./print.js');
    process.exitCode = await showHistory(given);
  },
};
