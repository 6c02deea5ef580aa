import type { CommandModule, InferredOptionTypes } from 'yargs';
import { outputFlags, textFlag, workersFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].history;

const flags = {
  out: { ...textFlag('out', help.out), demandOption: true },
  rosters: {
    type: 'string',
    array: true,
    requiresArg: true,
    describe: help.rosters,
  },
  exits: { type: 'string', array: true, requiresArg: true, conflicts: 'rosters', describe: help.exits },
  ...workersFlag,
  ...outputFlags,
} as const;

export type HistoryFlags = InferredOptionTypes<typeof flags> & { configs: string[] };

export const historyCommand: CommandModule<object, HistoryFlags> = {
  command: 'history <configs..>',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('configs', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: help.configs,
      })
      .options(flags)
      .example('$0 history years --out history', help.ownConfigs)
      .example('$0 history 2025.yaml --rosters rosters --out restated', help.oneConfig),
  handler: async (given) => {
    const { showHistory } = await import('./print.js');
    process.exitCode = await showHistory(given);
  },
};
