import { z } from 'zod';
import { SEXES, STATUSES } from '../../../src/basis/member.js';
import { AXES, EXPOSURE_METHODS } from '../../../src/experience/cells.js';
import { name, named, yearlyRate } from '../config/forms.js';
import { schemaWithRates } from '../config/json-schema.js';
import type { Mapping } from '../config/mapping.js';
import { rate } from '../config/rate-forms.js';
import { isoDate, runKeys } from '../config/schema.js';
import { rosterEntry } from '../roster/entry.js';
import { COUNT_FIELDS } from './counts/columns.js';
import { adviceKeys } from './advice/keys.js';

const path = z.string().min(1);

const censusEntry = rosterEntry.omit({ status: true }).extend({
  exclude: rosterEntry.shape.exclude
    .unwrap()
    .pick({ codes: true })
    .optional()
    .describe('Rows to leave out on purpose. They count as outside the study.'),
});

const countsEntry = rosterEntry.pick({ sheet: true, decimal: true, separator: true, encoding: true }).extend({
  file: path.describe('A CSV file or a workbook.'),
  columns: z
    .strictObject(
      Object.fromEntries(COUNT_FIELDS.map((field) => [field, z.union([z.string(), z.number()]).optional()])),
    )
    .optional()
    .describe("From a field to the file's heading."),
  values: z
    .strictObject({ sex: z.enum(SEXES) })
    .optional()
    .describe('The sex of a file that gives none.'),
});

export type CountsEntry = z.output<typeof countsEntry>;

/** What is observed, and how. */
const inputKeys = {
  census: z
    .union([path, censusEntry, z.array(z.union([path, censusEntry])).min(1)])
    .optional()
    .describe('A row for each life: id, sex, birth_date, entry_date, exit_date, cause and, if wanted, amount.'),
  counts: z.union([path, countsEntry]).optional().describe('A row for each age: its lives or exposure, and its exits.'),
  runs: path.optional().describe('A folder of run folders, each a year after the last. Their own rates are tested.'),
  exits: z
    .union([path, z.array(path).min(1)])
    .optional()
    .describe("For runs: each year's exits file, with the year in its name, or a folder of them."),
  statuses: z
    .array(z.enum(STATUSES))
    .min(1)
    .optional()
    .describe('For runs: whose deaths are studied. By default, all.'),
  missing_cause: name.optional().describe('For runs: the cause for those who are gone, and in no exits file.'),
  inflation: z
    .union([yearlyRate, z.record(z.string(), yearlyRate)])
    .optional()
    .describe(
      'For runs in real terms: the rise in prices to take out of pay growth, in every year or as {2024: 0.048}.',
    ),
  from: isoDate.optional().describe('The first day observed, as YYYY-MM-DD.'),
  to: isoDate.optional().describe('The last day observed, as YYYY-MM-DD.'),
  cause: name.default('death').describe('death, disability, withdrawal, retirement, or a word of your own.'),
  method: z
    .enum(EXPOSURE_METHODS)
    .default('annual')
    .describe('How an exit under study is exposed: to the end of its year, the same within the study, or to its day.'),
  by: z.enum(AXES).default('age').describe('Whether years run between birthdays or anniversaries of service.'),
  groups: z.array(name).optional().describe('Columns by which the study is split.'),
  on_invalid: z
    .enum(['fail', 'skip'])
    .default('fail')
    .describe('skip studies the good rows and lists the others in rejected.csv.'),
};

export const studySchema = z.strictObject({
  $schema: runKeys.$schema,
  name: runKeys.name,
  language: runKeys.language,
  ...inputKeys,
  tables: named(rate.nonoptional()).describe('The rates to test, by name, in any form that a valuation takes.'),
  ...adviceKeys,
});

export type StudySettings = z.output<typeof studySchema>;

/** The content of `config/study/schema.json`. */
export function studyJsonSchema(): Mapping {
  return schemaWithRates('A Lastro experience study', studySchema);
}
