import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LANGUAGES, type Language } from '../../../src/language.js';
import { SAVED_CONFIG } from '../../io/run-folder/manifest.js';
import { writtenPath } from '../../io/written-path.js';
import { CONFIG_LIMITS, readLayer, readText } from './layer.js';
import type { Mapping } from './mapping.js';

/** Ends a circle of configs that extend each other. */
const LONGEST_CHAIN = 20;

/** The language that a config, one that it extends or a run folder states, however faulty it is otherwise. */
export function statedLanguage(path: string, depth = 0): Language | undefined {
  try {
    const entry = statSync(path);
    if (entry.isDirectory() && depth === 0) return statedLanguage(join(path, SAVED_CONFIG), 1);
    // A pipe cannot be read a second time.
    if (!entry.isFile() || entry.size > CONFIG_LIMITS.bytes || depth > LONGEST_CHAIN) return undefined;
    const { language, extends: parent } = topKeys(path);
    if (language !== undefined || typeof parent !== 'string') return LANGUAGES.find((known) => known === language);
    return statedLanguage(writtenPath(dirname(path), parent), depth + 1);
  } catch {
    // Loading it meets the same fault, and reports it.
    return undefined;
  }
}

/** Where the text is not valid YAML, the two keys are looked for line by line. */
function topKeys(file: string): Mapping {
  try {
    return readLayer(file).data;
  } catch {
    const text = readText(file);
    const valueOf = (key: string): string | undefined =>
      new RegExp(`(?:^\ufeff?${key}|"${key}") *: *["']?([^"'#\r\n]+)`, 'm').exec(text)?.[1].trim();
    return { language: valueOf('language'), extends: valueOf('extends') };
  }
}
