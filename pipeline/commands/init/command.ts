import { join } from 'node:path';
import type { CommandModule } from 'yargs';
import { LANGUAGES, type Language } from '../../../src/language.js';

export const initCommand: CommandModule<object, { dir: string; language: Language }> = {
  command: 'init <dir>',
  describe: 'Write a commented config and a sample roster to start from',
  builder: (yargs) =>
    yargs
      .positional('dir', { type: 'string', demandOption: true, describe: 'The folder to write them in' })
      .option('language', {
        choices: LANGUAGES,
        default: 'en' as Language,
        describe: 'Of the comments, the roster and the reports',
      }),
  handler: async ({ dir, language }) => {
    const { init } = await import('./init.js');
    const config = init(dir, language);
    const quoted = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`);
    console.log(
      language === 'en'
        ? 'Wrote a config and a sample roster. Value them with:'
        : 'Configuração e cadastro de exemplo gravados. Para avaliar:',
    );
    console.log(
      `  lastro value ${quoted(config)} --out ${quoted(join(dir, language === 'en' ? 'results' : 'resultados'))}`,
    );
  },
};
