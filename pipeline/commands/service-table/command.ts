import type { CommandModule, InferredOptionTypes } from 'yargs';
import { OLDEST_MEMBER, SEXES } from '../../../src/basis/member.js';
import { configArgument, numberFlag, textFlag } from '../flags.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].serviceTable;

const flags = {
  'entry-age': numberFlag('entry-age', help.entryAge, { min: 0, max: OLDEST_MEMBER }),
  radix: numberFlag('radix', help.radix, { min: 1, max: 1e12, whole: false }),
  sex: { choices: SEXES, describe: help.sex },
  set: {
    type: 'string',
    requiresArg: true,
    describe: help.set,
  },
  out: textFlag('out', help.out),
} as const;

export type ServiceTableFlags = InferredOptionTypes<typeof flags> & { config: string };

export const serviceTableCommand: CommandModule<object, ServiceTableFlags> = {
  command: 'service-table <config>',
  describe: help.command,
  builder: (yargs) => yargs.positional('config', configArgument).options(flags),
  handler: async (given) => {
    const { showServiceTable } = await import('./service-table.js');
    await showServiceTable(given);
  },
};
