import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configArgument, numberFlag, outputFlags, overrideFlags, textFlag } from '../flags.js';

const flags = {
  out: textFlag('out', 'A workbook to write, with every step as a live formula, or a folder to write it in'),
  line: numberFlag('line', 'Which roster line, when several rows have the id', { min: 1, max: 2 ** 31 }),
  scenario: textFlag('scenario', "One of the config's scenarios or sensitivities, in place of the base"),
  ...overrideFlags,
  ...outputFlags,
} as const;

export type ExplainFlags = InferredOptionTypes<typeof flags> & { config: string; id: string };

export const explainCommand: CommandModule<object, ExplainFlags> = {
  command: 'explain <config> <id>',
  describe: "Show every step behind one member's figures",
  builder: (yargs) =>
    yargs
      .positional('config', { ...configArgument, describe: 'The valuation config, or a run folder' })
      .positional('id', { type: 'string', demandOption: true, describe: "The member's id, as in members.csv" })
      .options(flags),
  handler: async (given) => {
    const { explain } = await import('./explain.js');
    process.exitCode = await explain(given);
  },
};
