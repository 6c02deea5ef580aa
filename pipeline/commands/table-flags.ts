import type { InferredOptionTypes, Options } from 'yargs';
import type { RateTable } from '../../src/life/mortality/rate-table.js';
import { DECIMAL_MARKS } from '../io/input/number-parser.js';
import { inLanguage, say, sayTable } from '../messages/catalogue.js';
import { refuse } from '../messages/problems.js';
import { ENTRY_AGE_FILLS, TABLE_KEYS, UNITS, VALUE_KINDS, YEAR_KINDS } from '../io/tables/options.js';
import type { TableReference } from '../io/tables/reference.js';
import { TABLE_OPTION_HELP } from '../messages/table-help.js';
import { terminalLanguage } from './terminal.js';

const help = TABLE_OPTION_HELP[terminalLanguage()];
const text = { type: 'string', requiresArg: true, group: help.group } as const;

/** A config's table options, as flags: pass them to yargs's `.options()`. */
export const tableFlags = {
  sheet: { ...text, describe: help.sheet },
  column: { ...text, describe: help.column },
  values: { ...text, choices: VALUE_KINDS, describe: help.values },
  unit: { ...text, choices: UNITS, describe: help.unit },
  part: { ...text, describe: help.part },
  by: { ...text, choices: TABLE_KEYS, describe: help.by },
  years: { ...text, choices: YEAR_KINDS, describe: help.years },
  'entry-ages': { ...text, choices: ENTRY_AGE_FILLS, describe: help.entry_ages },
  decimal: { ...text, choices: DECIMAL_MARKS, describe: help.decimal },
  'continue-with': { ...text, describe: help.continue_with },
} as const satisfies Record<string, Options>;

export type TableFlags = Partial<InferredOptionTypes<typeof tableFlags>>;

/** The reference to `table` that the parsed flags describe. */
export function tableReference(table: string, flags: TableFlags): TableReference {
  const { sheet, column, values, unit, part, by, years, decimal, 'entry-ages': fill, 'continue-with': sequel } = flags;
  const plain = { sheet, column, values, unit, by, years, decimal };
  refuseRepeats({ ...plain, part, 'entry-ages': fill, 'continue-with': sequel });
  return { table, ...plain, part: readPart(part), entry_ages: fill, continue_with: sequel };
}

/** The library's errors quote a table's name, which is a phrase if the table is continued. */
export function namedForTerminal(table: RateTable): RateTable {
  return { ...table, name: inLanguage(sayTable(table), terminalLanguage()).message };
}

function readPart(part: string | undefined): TableReference['part'] {
  if (part === undefined || part === 'ultimate') return part;
  if (/^[1-9]\d*$/.test(part)) return Number(part);
  refuse({ column: '--part', value: part, ...say.table.notAPart() });
}

/** yargs makes a list of a flag that is given twice. */
export function refuseRepeats(flags: Record<string, unknown>): void {
  const repeated = Object.keys(flags).find((name) => Array.isArray(flags[name]));
  if (repeated) refuse({ column: `--${repeated}`, ...say.table.repeatedFlag() });
}
