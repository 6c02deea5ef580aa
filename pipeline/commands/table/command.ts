import type { CommandModule, InferredOptionTypes } from 'yargs';
import { LANGUAGES } from '../../../src/language.js';
import { TABLE_HELP } from '../../messages/table-help.js';
import { tableFlags } from '../table-flags.js';
import { terminalLanguage } from '../terminal.js';

const help = TABLE_HELP[terminalLanguage()];

// Numbers are taken as text and checked later, since yargs turns 0,05 into NaN and forgets what was typed.
const text = { type: 'string', requiresArg: true } as const;

const outputFlags = {
  out: { ...text, describe: help.out },
  language: {
    ...text,
    choices: LANGUAGES,
    default: LANGUAGES[0],
    describe: help.language,
  },
} as const;

const showFlags = {
  rate: { ...text, describe: help.rate },
  age: { ...text, describe: help.age },
  radix: { ...text, describe: help.radix, defaultDescription: '100000' },
  year: { ...text, describe: help.year },
  shift: { ...text, describe: help.shift },
  scale: { ...text, describe: help.scale },
  improvement: { ...text, describe: help.improvement },
  'base-year': { ...text, describe: help.baseYear },
  ...outputFlags,
  ...tableFlags,
} as const;

export type OutputFlags = InferredOptionTypes<typeof outputFlags>;
export type ShowFlags = InferredOptionTypes<typeof showFlags> & { table: string };

export const tableCommand: CommandModule = {
  command: 'table',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .command('list', help.list, outputFlags, async (flags) => (await import('./list.js')).listTables(flags))
      .command(
        'show <table>',
        help.show,
        (show) =>
          show
            .positional('table', { type: 'string', demandOption: true, describe: help.table })
            .options(showFlags)
            .example('$0 table show at-2000-basic-male --rate 0.05', ''),
        async (flags) => (await import('./show.js')).showTable(flags),
      )
      .demandCommand(1, help.which),
  handler: () => {},
};
