import type { CommandModule, InferredOptionTypes } from 'yargs';
import { LANGUAGES } from '../../../src/language.js';
import { tableFlags } from '../table-flags.js';

// Numbers are taken as text and checked later, since yargs turns 0,05 into NaN and forgets what was typed.
const text = { type: 'string', requiresArg: true } as const;

const outputFlags = {
  out: { ...text, describe: 'Write a .csv or .xlsx file, at full precision, instead of printing.' },
  language: {
    ...text,
    choices: LANGUAGES,
    default: LANGUAGES[0],
    describe: 'pt-BR uses semicolons and decimal commas.',
  },
} as const;

const showFlags = {
  rate: { ...text, describe: 'Yearly interest for the commutation columns, such as 0.05.' },
  age: { ...text, describe: 'The age to start at. In a select table, the age at selection.' },
  radix: { ...text, describe: 'Survivors at the first age.', defaultDescription: '100000' },
  year: { ...text, describe: 'The calendar year at the first age, if rates change by year.' },
  shift: { ...text, describe: 'Read the table at age + shift.' },
  scale: { ...text, describe: 'Multiply the rates.' },
  improvement: { ...text, describe: 'An improvement scale: a bundled id or a file.' },
  'base-year': { ...text, describe: "The year of the table's rates, for --improvement." },
  ...outputFlags,
  ...tableFlags,
} as const;

export type OutputFlags = InferredOptionTypes<typeof outputFlags>;
export type ShowFlags = InferredOptionTypes<typeof showFlags> & { table: string };

export const tableCommand: CommandModule = {
  command: 'table',
  describe: 'List the bundled tables, or show any table with its commutation columns',
  builder: (yargs) =>
    yargs
      .command('list', 'List the bundled tables', outputFlags, async (flags) =>
        (await import('./list.js')).listTables(flags),
      )
      .command(
        'show <table>',
        'Show a life table with its commutation columns',
        (show) =>
          show
            .positional('table', { type: 'string', demandOption: true, describe: "A bundled table's id, or a file." })
            .options(showFlags)
            .example('$0 table show at-2000-basic-male --rate 0.05', ''),
        async (flags) => (await import('./show.js')).showTable(flags),
      )
      .demandCommand(1, 'Say list or show.'),
  handler: () => {},
};
