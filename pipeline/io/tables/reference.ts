import { z } from 'zod';
import { DECIMAL_MARKS } from '../input/number-parser.js';
import { ENTRY_AGE_FILLS, OPTION_HELP, TABLE_KEYS, UNITS, VALUE_KINDS, YEAR_KINDS } from './options.js';

// YAML reads a sheet or a heading such as 2024 as a number.
const label = z.union([z.string().min(1), z.number()]);

const fileOptions = {
  sheet: label.optional().describe(OPTION_HELP.sheet),
  column: label.optional().describe(OPTION_HELP.column),
  values: z.enum(VALUE_KINDS).optional().describe(OPTION_HELP.values),
  unit: z.enum(UNITS).optional().describe(OPTION_HELP.unit),
  part: z
    .union([z.int().min(1), z.literal('ultimate')])
    .optional()
    .describe(OPTION_HELP.part),
  by: z.enum(TABLE_KEYS).optional().describe(OPTION_HELP.by),
  years: z.enum(YEAR_KINDS).optional().describe(OPTION_HELP.years),
  entry_ages: z.enum(ENTRY_AGE_FILLS).optional().describe(OPTION_HELP.entry_ages),
  decimal: z.enum(DECIMAL_MARKS).optional().describe(OPTION_HELP.decimal),
};

/** The keys that may stand beside `table` in a config. */
export const tableOptions = {
  ...fileOptions,
  continue_with: z
    .union([z.string().min(1), z.strictObject({ table: z.string().min(1), ...fileOptions })])
    .optional()
    .describe(OPTION_HELP.continue_with),
};

/** A bundled table's id or a file's path, and how to read it. */
export type TableReference = { table: string } & z.infer<z.ZodObject<typeof tableOptions>>;
