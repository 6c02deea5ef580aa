import type { Options, PositionalOptions } from 'yargs';
import { LANGUAGES } from '../../src/language.js';
import { HELP } from '../messages/help.js';
import { languageNamed, terminalLanguage, terminalText } from './terminal.js';
import { MOST_WORKERS } from '../io/workers/limit.js';
import { say } from '../messages/catalogue.js';

const help = HELP[terminalLanguage()].flags;

export interface Flag<Value> {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce(value: unknown): Value;
}

export const configArgument = {
  type: 'string',
  demandOption: true,
  describe: help.config,
} as const satisfies PositionalOptions;

/** A flag that takes one piece of text. yargs would otherwise hand over a list when it is repeated. */
export function textFlag(name: string, describe: string): Flag<string> {
  const coerce = (value: unknown): string => {
    if (typeof value === 'string' && value !== '') return value;
    throw new Error(terminalText(say.usage.oneValue({ flag: name })));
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
    throw new Error(terminalText(say.usage.number({ flag: name, whole, min, max, value: String(value) })));
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

export const languageFlag = {
  type: 'string',
  requiresArg: true,
  choices: LANGUAGES,
  describe: help.language,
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
    describe: help.roster,
  },
  date: textFlag('date', help.date),
} as const satisfies Record<string, Options>;

export const workersFlag = {
  workers: numberFlag('workers', help.workers, {
    min: 1,
    max: MOST_WORKERS,
  }),
} as const satisfies Record<string, Options>;

export const outputFlags = {
  quiet: { type: 'boolean', describe: help.quiet },
  json: { type: 'boolean', describe: help.json },
} as const satisfies Record<string, Options>;
