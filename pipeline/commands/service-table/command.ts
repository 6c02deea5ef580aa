import type { CommandModule, InferredOptionTypes } from 'yargs';
import { OLDEST_MEMBER, SEXES } from '../../../src/basis/member.js';
import { configArgument, numberFlag, textFlag } from '../flags.js';

const flags = {
  'entry-age': numberFlag(
    'entry-age',
    "The age at which the cohort joins. Otherwise the config's report.entry_age, or 20",
    { min: 0, max: OLDEST_MEMBER },
  ),
  radix: numberFlag('radix', "How many join. Otherwise the config's report.radix", { min: 1, max: 1e12, whole: false }),
  sex: { choices: SEXES, describe: 'One sex, in place of both' },
  set: {
    type: 'string',
    requiresArg: true,
    describe: "The entrant's salary, or a roster column that the rates use, as NAME=VALUE. May be repeated",
  },
  out: textFlag('out', 'A .csv or .xlsx file to write, with every column'),
} as const;

export type ServiceTableFlags = InferredOptionTypes<typeof flags> & { config: string };

export const serviceTableCommand: CommandModule<object, ServiceTableFlags> = {
  command: 'service-table <config>',
  describe: "Show a config's multiple-decrement table, with its commutation columns",
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    const { showServiceTable } = await import('./service-table.js');
    await showServiceTable(given);
  },
};
