import type { CommandModule } from 'yargs';
import type { ValuationPool } from '../stages/valuation/start-workers.js';
import { configArgument, outputFlags, overrideFlags, textFlag, workersFlag } from './flags.js';

export interface ValuingFlags {
  config: string;
  out: string;
  roster?: string;
  date?: string;
  workers?: number;
  quiet?: boolean;
  json?: boolean;
}

/** A command that values a config into a run folder. Its `work` gives the exit status. */
export function valuingCommand(
  name: string,
  help: { command: string; out: string },
  work: (flags: ValuingFlags, started: ValuationPool) => Promise<number>,
): CommandModule<object, ValuingFlags> {
  const out = { ...textFlag('out', help.out), demandOption: true } as const;
  return {
    command: `${name} <config>`,
    describe: help.command,
    builder: (yargs) =>
      yargs.positional('config', configArgument).options({ out, ...overrideFlags, ...workersFlag, ...outputFlags }),
    handler: async (given) => {
      // They start on another core while this one loads the config.
      const started = (await import('../stages/valuation/start-workers.js')).startWorkers(given.workers);
      try {
        process.exitCode = await work(given, started);
      } finally {
        void started.close();
      }
    },
  };
}
