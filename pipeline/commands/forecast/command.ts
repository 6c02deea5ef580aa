import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].forecast;

const flags = {
  out: { ...textFlag('out', help.out), demandOption: true },
  ...overrideFlags,
  ...workersFlag,
  ...outputFlags,
} as const;

export type ForecastFlags = InferredOptionTypes<typeof flags> & { config: string };

export const forecastCommand: CommandModule<object, ForecastFlags> = {
  command: 'forecast <config>',
  describe: help.command,
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    // They start on another core while this one loads the config.
    const started = (await import('../../stages/valuation/start-workers.js')).startWorkers(given.workers);
    try {
      const { forecast } = await import('./forecast.js');
      process.exitCode = await forecast(given, started);
    } finally {
      void started.close();
    }
  },
};
