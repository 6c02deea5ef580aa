import type { CommandModule, InferredOptionTypes } from 'yargs';
import { HELP } from '../../messages/help.js';
import { outputFlags, textFlag } from '../flags.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].study;

const flags = { out: { ...textFlag('out', help.out), demandOption: true }, ...outputFlags } as const;

export type StudyFlags = InferredOptionTypes<typeof flags> & { config: string };

export const studyCommand: CommandModule<object, StudyFlags> = {
  command: 'study <config>',
  describe: help.command,
  builder: (yargs) =>
    yargs.positional('config', { type: 'string', demandOption: true, describe: help.config }).options(flags),
  handler: async (given) => {
    const { printStudy } = await import('./print.js');
    process.exitCode = await printStudy(given);
  },
};
