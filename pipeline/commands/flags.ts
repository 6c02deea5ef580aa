import type { Options, PositionalOptions } from 'yargs';
import { LANGUAGES } from '../../src/language.js';
import { HELP } from '../messages/help.js';
import { languageNamed, terminalLanguage } from './terminal.js';

export interface Flag<Value> {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce(value: unknown): Value;
}

export const configArgument = {
  type: 'string',
  demandOption: true,
  describe: 'The valuation config, in YAML or JSON',
} as const satisfies PositionalOptions;

/** A flag that takes one piece of text. yargs would otherwise hand over a list when it is repeated. */
export function textFlag(name: string, describe: string): Flag<string> {
  const coerce = (value: unknown): string => {
    if (typeof value === 'string' && value !== '') return value;
    throw new Error(`--${name} takes one value.`);
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

/** Read as text, since yargs turns `4,5` into NaN without a word. */
export function numberFlag(
  name: string,
  describe: string,
  { min, max, whole = true }: { min: number; max: number; whole?: boolean },
): Flag<number> {
  const coerce = (value: unknown): number => {
    const number = (whole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(String(value)) ? Number(value) : NaN;
    if (number >= min && number <= max) return number;
    throw new Error(
      `--${name} takes a ${whole ? 'whole number' : 'number, with a decimal point,'} from ${min} to ${max}, not "${value}".`,
    );
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

export const languageFlag = {
  type: 'string',
  requiresArg: true,
  choices: LANGUAGES,
  describe: HELP[terminalLanguage()].flags.language,
  coerce(value: unknown): string {
    const tag = textFlag('language', '').coerce(value);
    return languageNamed(tag) ?? tag;
  },
} as const satisfies Options;

/** The `Overrides` of a config. */
export const overrideFlags = {
  roster: {
    type: 'string',
    requiresArg: true,
    describe: "A file, workbook or folder to read in place of the config's roster. May be repeated",
  },
  date: textFlag('date', "The valuation date, as YYYY-MM-DD, in place of the config's"),
} as const satisfies Record<string, Options>;

export const MOST_WORKERS = 64;

export const workersFlag = {
  workers: numberFlag('workers', 'How many threads value the members. The results do not depend on it', {
    min: 1,
    max: MOST_WORKERS,
  }),
} as const satisfies Record<string, Options>;

export const outputFlags = {
  quiet: { type: 'boolean', describe: 'Print nothing but errors' },
  json: { type: 'boolean', describe: 'Print the result as JSON, and nothing else, on standard output' },
} as const satisfies Record<string, Options>;
