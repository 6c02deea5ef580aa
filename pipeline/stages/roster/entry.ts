import { z } from 'zod';
import { STATUSES } from '../../../src/basis/member.js';
import { say } from '../../messages/catalogue.js';
import { about } from '../../messages/config-keys.js';
import { DATE_ORDERS } from '../../io/input/date-parser.js';
import { DECIMAL_MARKS } from '../../io/input/number-parser.js';

const text = z.union([z.string(), z.number()]);
const texts = z.union([z.string(), z.number(), z.array(text).min(1)]);

/** One item of the config's `roster` list. */
export const rosterEntry = z.strictObject({
  file: z.string().min(1).meta(about('rosterFile')),
  sheet: z
    .union([z.string(), z.int().transform(String)])
    .optional()
    .describe('The one sheet to read. By default, every sheet that is a roster.'),
  status: z
    .enum(STATUSES)
    .optional()
    .describe("The status of every row. By default it comes from a column, or from the sheet's or file's name."),
  columns: z
    .record(z.string(), z.union([...texts.options, z.null()]))
    .optional()
    .describe(
      "From a field, or a name that formulas use, to the file's heading, or to a list of which the first filled is read. null leaves a field unread.",
    ),
  values: z
    .record(z.string(), text)
    .optional()
    .describe(
      'The value of a field whose column is absent or whose cell is empty, as in {sex: M}. An id is followed by the line number.',
    ),
  formulas: z
    .record(z.string(), z.string())
    .optional()
    .describe('A number worked out from the columns of its row, as in {salary: "[Base pay] + Bonus"}.'),
  exclude: z
    .strictObject({
      codes: z
        .record(z.string(), texts)
        .optional()
        .describe('By heading or field, the codes of the rows to leave out, as in {status: [Terminated]}.'),
      exit_date: texts
        .optional()
        .describe('The heading of a date. An active member who has left by the valuation date is left out.'),
      death_date: texts
        .optional()
        .describe('The heading of a date of death, or of the end of a pension. It leaves out a member of any status.'),
    })
    .optional()
    .describe('Rows to leave out on purpose. They are counted, and listed in excluded.csv.'),
  ignore: texts
    .optional()
    .describe('The headings of columns that do not matter. They are not read, and raise no warning.'),
  codes: z
    .record(z.string(), z.record(z.string(), z.union([z.string(), z.number()])))
    .optional()
    .describe('For a field or a name that formulas use, what each code means, as in {sex: {1: M, 2: F}}.'),
  types: z
    .record(z.string(), z.enum(['date', 'number']))
    .optional()
    .describe('For a name that formulas use, whether cells such as 20031231 are dates or numbers.'),
  temporary_end_age: z
    .int()
    .min(1)
    .max(120)
    .optional()
    .describe('The age at which a temporary pension with no term of its own ends. 21 by default.'),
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
    .regex(/^[\t !#-/:-@[-`{-~]$/, say.configRule.separator().code)
    .optional()
    .describe('The separator of a CSV file. A comma, semicolon, tab or bar is found without it.'),
  encoding: z
    .string()
    .optional()
    .describe('The encoding of a CSV file, such as cp850. UTF-8, UTF-16 and Windows-1252 are found without it.'),
});

export type RosterEntry = z.infer<typeof rosterEntry>;

/** A setting that takes one text or several. */
export function listOf(setting: z.infer<typeof texts> | null | undefined): string[] {
  return [setting ?? []].flat().map(String);
}
