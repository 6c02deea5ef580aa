import { z } from 'zod';
import { AXES, EXPOSURE_METHODS } from '../../../src/experience/cells.js';
import { name, named } from '../config/forms.js';
import { schemaWithRates } from '../config/json-schema.js';
import type { Mapping } from '../config/mapping.js';
import { rate } from '../config/rate-forms.js';
import { isoDate, runKeys } from '../config/schema.js';
import { rosterEntry } from '../roster/entry.js';

const path = z.string().min(1);

const censusEntry = rosterEntry.omit({ status: true }).extend({
  exclude: rosterEntry.shape.exclude
    .unwrap()
    .pick({ codes: true })
    .optional()
    .describe('Rows to leave out on purpose. They count as outside the study.'),
});

/** What is observed, and how. */
const inputKeys = {
  census: z
    .union([path, censusEntry, z.array(z.union([path, censusEntry])).min(1)])
    .optional()
    .describe('A row for each life: id, sex, birth_date, entry_date, exit_date, cause and, if wanted, amount.'),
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
});

export type StudySettings = z.output<typeof studySchema>;

/** The content of `config/study/schema.json`. */
export function studyJsonSchema(): Mapping {
  return schemaWithRates('A Lastro experience study', studySchema);
}
