import { z } from 'zod';
import { DECIMAL_MARKS } from '../input/number-parser.js';
import { TABLE_OPTION_HELP } from '../../messages/table-help.js';
import { ENTRY_AGE_FILLS, TABLE_KEYS, UNITS, VALUE_KINDS, YEAR_KINDS } from './options.js';

const help = TABLE_OPTION_HELP.en;

// YAML reads a sheet or a heading such as 2024 as a number.
const label = z.union([z.string().min(1), z.number()]);

const fileOptions = {
  sheet: label.optional().describe(help.sheet),
  column: label.optional().describe(help.column),
  values: z.enum(VALUE_KINDS).optional().describe(help.values),
  unit: z.enum(UNITS).optional().describe(help.unit),
  part: z
    .union([z.int().min(1), z.literal('ultimate')])
    .optional()
    .describe(help.part),
  by: z.enum(TABLE_KEYS).optional().describe(help.by),
  years: z.enum(YEAR_KINDS).optional().describe(help.years),
  entry_ages: z.enum(ENTRY_AGE_FILLS).optional().describe(help.entry_ages),
  decimal: z.enum(DECIMAL_MARKS).optional().describe(help.decimal),
};

/** The keys that may stand beside `table` in a config. */
export const tableOptions = {
  ...fileOptions,
  continue_with: z
    .union([z.string().min(1), z.strictObject({ table: z.string().min(1), ...fileOptions })])
    .optional()
    .describe(help.continue_with),
};

/** A bundled table's id or a file's path, and how to read it. */
export type TableReference = { table: string } & z.infer<z.ZodObject<typeof tableOptions>>;
