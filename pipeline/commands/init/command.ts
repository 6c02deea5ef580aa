import { join } from 'node:path';
import type { CommandModule } from 'yargs';
import { translated, type Language } from '../../../src/language.js';
import { HELP } from '../../messages/help.js';
import { textFlag } from '../flags.js';
import { terminalLanguage } from '../terminal.js';
import { templateNames } from './templates.js';

const help = HELP[terminalLanguage()].init;

const WRITTEN = translated(
  'Wrote a config and a sample roster. Value them with:',
  'Configuração e cadastro de exemplo gravados. Para avaliar:',
);
const RESULTS = translated('results', 'resultados');

export const initCommand: CommandModule<object, { dir: string; template?: string; language?: Language }> = {
  command: 'init <dir>',
  describe: help.command,
  builder: (yargs) =>
    yargs
      .positional('dir', { type: 'string', demandOption: true, describe: help.dir })
      .option('template', textFlag('template', help.template(templateNames().join(', '))))
      .describe('language', help.language),
  handler: async ({ dir, template, language: wanted }) => {
    const { init } = await import('./init.js');
    const { config, language } = init(dir, { template, language: wanted });
    console.log(WRITTEN[terminalLanguage()]);
    console.log(`  lastro value ${quoted(config)} --out ${quoted(join(dir, RESULTS[language]))}`);
  },
};

/** As a shell takes it. Windows's command prompt knows only double quotes. */
function quoted(path: string): string {
  if (/^[\w./\\:-]+$/.test(path)) return path;
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}
