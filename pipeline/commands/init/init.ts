import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainSystemError } from '../../messages/failure.js';
import type { Language } from '../../../src/language.js';
import { makeFolder } from '../../io/output/file-system.js';
import { packagePath } from '../../io/package-path.js';
import { InputError } from '../../messages/problems.js';
import { say } from '../../messages/catalogue.js';

const EXAMPLES: Record<Language, { config: string; roster: string }> = {
  en: { config: 'example.yaml', roster: 'roster.csv' },
  'pt-BR': { config: 'exemplo.yaml', roster: 'cadastro.csv' },
};

const CONFIG = 'valuation.yaml';

/** Writes a config, its roster and its schema, and returns the config's path. It never overwrites a file. */
export function init(folder: string, language: Language): string {
  const { config, roster } = EXAMPLES[language];
  const files = {
    [CONFIG]: readFileSync(packagePath('config', config), 'utf8').replace('../data/', ''),
    [roster]: readFileSync(packagePath('data', roster)),
    'schema.json': readFileSync(packagePath('config', 'schema.json')),
  };
  const taken = Object.keys(files)
    .map((name) => join(folder, name))
    .filter(existsSync);
  if (taken.length > 0) {
    throw new InputError(taken.map((file) => ({ severity: 'error', file, ...say.output.exists() })));
  }
  try {
    makeFolder(folder);
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { flag: 'wx' });
  } catch (error) {
    throw explainSystemError(error);
  }
  return join(folder, CONFIG);
}
