import type { InferredOptionTypes, Options } from 'yargs';
import { DECIMAL_MARKS } from '../io/input/number-parser.js';
import { refuse } from '../messages/problems.js';
import { ENTRY_AGE_FILLS, OPTION_HELP, TABLE_KEYS, UNITS, VALUE_KINDS, YEAR_KINDS } from '../io/tables/options.js';
import type { TableReference } from '../io/tables/reference.js';

const text = { type: 'string', requiresArg: true, group: 'Reading a table:' } as const;

/** A config's table options, as flags: pass them to yargs's `.options()`. */
export const tableFlags = {
  sheet: { ...text, describe: OPTION_HELP.sheet },
  column: { ...text, describe: OPTION_HELP.column },
  values: { ...text, choices: VALUE_KINDS, describe: OPTION_HELP.values },
  unit: { ...text, choices: UNITS, describe: OPTION_HELP.unit },
  part: { ...text, describe: OPTION_HELP.part },
  by: { ...text, choices: TABLE_KEYS, describe: OPTION_HELP.by },
  years: { ...text, choices: YEAR_KINDS, describe: OPTION_HELP.years },
  'entry-ages': { ...text, choices: ENTRY_AGE_FILLS, describe: OPTION_HELP.entry_ages },
  decimal: { ...text, choices: DECIMAL_MARKS, describe: OPTION_HELP.decimal },
  'continue-with': { ...text, describe: OPTION_HELP.continue_with },
} as const satisfies Record<string, Options>;

export type TableFlags = Partial<InferredOptionTypes<typeof tableFlags>>;

/** The reference to `table` that the parsed flags describe. */
export function tableReference(table: string, flags: TableFlags): TableReference {
  const { sheet, column, values, unit, part, by, years, decimal, 'entry-ages': fill, 'continue-with': sequel } = flags;
  const plain = { sheet, column, values, unit, by, years, decimal };
  refuseRepeats({ ...plain, part, 'entry-ages': fill, 'continue-with': sequel });
  return { table, ...plain, part: readPart(part), entry_ages: fill, continue_with: sequel };
}

function readPart(part: string | undefined): TableReference['part'] {
  if (part === undefined || part === 'ultimate') return part;
  if (/^[1-9]\d*$/.test(part)) return Number(part);
  refuse({ column: '--part', value: part, message: 'Not a part.', cure: 'Give a number from 1, or "ultimate".' });
}

/** yargs makes a list of a flag that is given twice. */
export function refuseRepeats(flags: Record<string, unknown>): void {
  const repeated = Object.keys(flags).find((name) => Array.isArray(flags[name]));
  if (repeated) refuse({ column: `--${repeated}`, message: 'Given more than once.' });
}
