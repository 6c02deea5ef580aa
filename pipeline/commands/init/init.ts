import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explainSystemError } from '../../messages/failure.js';
import type { Language } from '../../../src/language.js';
import { makeFolder } from '../../io/output/file-system.js';
import { packagePath } from '../../io/package-path.js';
import { InputError } from '../../messages/problems.js';
import { say } from '../../messages/catalogue.js';
import { templateFiles } from './templates.js';

const EXAMPLES: Record<Language, { config: string; roster: string }> = {
  en: { config: 'example.yaml', roster: 'roster.csv' },
  'pt-BR': { config: 'exemplo.yaml', roster: 'cadastro.csv' },
};

const CONFIG = 'valuation.yaml';
const STATED_LANGUAGE = /(?<=^language: )\S+/m;

type Files = Record<string, string | Buffer>;

/** Writes a config, its roster and its schema, and returns the config's path and language. It never overwrites a file. */
export function init(
  folder: string,
  { template, language }: { template?: string; language?: Language },
): { config: string; language: Language } {
  const files: Files = template === undefined ? exampleFiles(language ?? 'en') : templateFiles(template);
  const config = String(files[CONFIG]).replace(STATED_LANGUAGE, (own) => language ?? own);
  writeNew(folder, { ...files, [CONFIG]: config, 'schema.json': readFileSync(packagePath('config', 'schema.json')) });
  return { config: join(folder, CONFIG), language: STATED_LANGUAGE.exec(config)?.[0] === 'pt-BR' ? 'pt-BR' : 'en' };
}

function exampleFiles(language: Language): Files {
  const { config, roster } = EXAMPLES[language];
  return {
    [CONFIG]: readFileSync(packagePath('config', config), 'utf8').replace('../data/', ''),
    [roster]: readFileSync(packagePath('data', roster)),
  };
}

function writeNew(folder: string, files: Files): void {
  const taken = Object.keys(files)
    .map((name) => join(folder, name))
    .filter(existsSync);
  if (taken.length > 0) {
    throw new InputError(taken.map((file) => ({ severity: 'error', file, ...say.output.exists() })));
  }
  try {
    for (const [name, content] of Object.entries(files)) {
      makeFolder(dirname(join(folder, name)));
      writeFileSync(join(folder, name), content, { flag: 'wx' });
    }
  } catch (error) {
    throw explainSystemError(error);
  }
}
