import { join } from 'node:path';
import type { CommandModule } from 'yargs';
import { translated, type Language } from '../../../src/language.js';
import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';

const help = HELP[terminalLanguage()].init;

const WRITTEN = translated(
  'Wrote a config and a sample roster. Value them with:',
  'Configuração e cadastro de exemplo gravados. Para avaliar:',
);
const RESULTS = translated('results', 'resultados');

export const initCommand: CommandModule<object, { dir: string; language?: Language }> = {
  command: 'init <dir>',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('dir', { type: 'string', demandOption: true, describe: help.dir })
      .describe('language', help.language),
  handler: async ({ dir, language = 'en' }) => {
    const { init } = await import('./init.js');
    const config = init(dir, language);
    const quoted = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`);
    console.log(WRITTEN[terminalLanguage()]);
    console.log(`  lastro value ${quoted(config)} --out ${quoted(join(dir, RESULTS[language]))}`);
  },
};
