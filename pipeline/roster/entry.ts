import { z } from 'zod';
import { STATUSES } from '../../src/valuation/member.js';
import { DATE_ORDERS } from '../input/date-parser.js';
import { DECIMAL_MARKS } from '../input/number-parser.js';

/** One item of the config's `roster` list. */
export const rosterEntry = z.strictObject({
  file: z.string().min(1).describe('A CSV file, a workbook, or a folder of them.'),
  sheet: z
    .union([z.string(), z.int().transform(String)])
    .optional()
    .describe('The one sheet to read. By default, every sheet that is a roster.'),
  status: z
    .enum(STATUSES)
    .optional()
    .describe("The status of every row. By default it comes from a column, or from the sheet's or file's name."),
  columns: z
    .record(z.string(), z.union([z.string(), z.number(), z.null()]))
    .optional()
    .describe("From a field, or a name that formulas use, to the file's heading. null leaves a field unread."),
  codes: z
    .record(z.string(), z.record(z.string(), z.union([z.string(), z.number()])))
    .optional()
    .describe('For a field or a name that formulas use, what each code means, as in {sex: {1: M, 2: F}}.'),
  date_order: z
    .enum(DATE_ORDERS)
    .optional()
    .describe('Whether 01/02/2000 has the day first (dmy) or the month (mdy). By default the dates must show it.'),
  two_digit_years_from: z
    .int()
    .min(1850)
    .max(2100)
    .optional()
    .describe('The earliest year that two digits can mean: with 1930, 30 is 1930 and 29 is 2029.'),
  decimal: z.enum(DECIMAL_MARKS).optional().describe('The decimal mark. By default the numbers must show it.'),
  separator: z
    .string()
    .regex(/^[\t !#-/:-@[-`{-~]$/, 'Give one punctuation mark, or "\\t" for a tab.')
    .optional()
    .describe('The separator of a CSV file. A comma, semicolon, tab or bar is found without it.'),
  encoding: z
    .string()
    .optional()
    .describe('The encoding of a CSV file, such as cp850. UTF-8, UTF-16 and Windows-1252 are found without it.'),
});

export type RosterEntry = z.infer<typeof rosterEntry>;
