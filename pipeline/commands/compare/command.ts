import type { CommandModule, InferredOptionTypes } from 'yargs';
import { numberFlag, outputFlags, textFlag, workersFlag } from '../flags.js';
import { say } from '../../messages/catalogue.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage, terminalText } from '../terminal.js';

const help = HELP[terminalLanguage()].compare;

const flags = {
  out: { ...textFlag('out', help.out), demandOption: true },
  method: textFlag('method', help.method),
  exits: textFlag('exits', help.exits),
  to: textFlag('to', help.to),
  'discount-rate': numberFlag('discount-rate', help.discountRate, { min: 0, max: 0.5, whole: false }),
  statement: textFlag('statement', help.statement),
  ...workersFlag,
  ...outputFlags,
} as const;

export type CompareFlags = InferredOptionTypes<typeof flags> & { old_run: string; new_run?: string };

export const compareCommand: CommandModule<object, CompareFlags> = {
  command: 'compare <old_run> [new_run]',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('old_run', { type: 'string', demandOption: true, describe: help.older })
      .positional('new_run', { type: 'string', describe: help.newer })
      .options(flags)
      .check((given) => {
        const isEstimate = given.to !== undefined;
        if (isEstimate === (given.new_run !== undefined)) return terminalText(say.compare.runOrDate());
        const others = isEstimate ? (['exits'] as const) : (['discount-rate', 'statement'] as const);
        const flag = others.find((name) => given[name] !== undefined);
        return flag === undefined || terminalText(say.compare.otherForm({ flag, isEstimate }));
      }),
  handler: async (given) => {
    const { compare } = await import('./print.js');
    await compare(given);
  },
};
