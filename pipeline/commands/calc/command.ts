import type { CommandModule, Options } from 'yargs';
import { FIELD_NAMES, flagOf } from './fields.js';
import { DECIMAL_MARKS } from '../../io/input/number-parser.js';
import { CALC_HELP } from '../../messages/calc-help.js';
import { tableFlags } from '../table-flags.js';
import { terminalLanguage } from '../terminal.js';

const help = CALC_HELP[terminalLanguage()];
const text = { type: 'string', requiresArg: true } as const;

const caseFlags: Record<string, Options> = Object.fromEntries(
  FIELD_NAMES.map((name) => [flagOf(name), { ...text, group: help.group, describe: help.fields[name] }]),
);

export const calcCommand: CommandModule = {
  command: 'calc',
  describe: help.command,
  builder: (cli) =>
    cli
      .options({
        cases: { ...text, describe: help.cases },
        'cases-sheet': { ...text, describe: help.sheet },
        'cases-decimal': { ...text, choices: DECIMAL_MARKS, describe: help.decimal },
        out: { ...text, describe: help.out },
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
