import type { CommandModule, Options } from 'yargs';
import { FIELD_NAMES, FIELDS, flagOf } from './fields.js';
import { DECIMAL_MARKS } from '../../io/input/number-parser.js';
import { tableFlags } from '../table-flags.js';

const text = { type: 'string', requiresArg: true } as const;

const caseFlags: Record<string, Options> = Object.fromEntries(
  FIELD_NAMES.map((name) => [
    flagOf(name),
    { ...text, group: 'One case, or what fills the empty cells of --cases:', describe: FIELDS[name].help },
  ]),
);

export const calcCommand: CommandModule = {
  command: 'calc',
  describe: 'Value annuities, insurances, premiums and reserves: one case, or a file of them',
  builder: (cli) =>
    cli
      .options({
        cases: { ...text, describe: 'A CSV file or workbook with one case a row.' },
        'cases-sheet': { ...text, describe: 'The sheet that holds the cases, in a workbook with several.' },
        'cases-decimal': { ...text, choices: DECIMAL_MARKS, describe: 'Their decimal mark, if it is in doubt.' },
        out: { ...text, describe: 'A .csv or .xlsx file to write, in place of printing.' },
        ...caseFlags,
        ...tableFlags,
      })
      .example('$0 calc --table at-2000-basic-male --function annuity --ages 65 --rate 0.05', '')
      .example('$0 calc --table at-2000-basic-male --cases policies.xlsx --out priced.xlsx', ''),
  async handler(flags) {
    const { calc } = await import('./calc.js');
    await calc(flags);
  },
};
