import { z } from 'zod';
import { LARGEST_FIGURE } from '../../../src/basis/fault.js';
import { MEMBER_METHODS } from '../../../src/basis/basis.js';
import { MOST_CHILDREN } from '../../../src/basis/member.js';
import { LANGUAGES } from '../../../src/language.js';
import { about } from '../../messages/config-keys.js';
import { rosterEntry } from '../roster/entry.js';
import { forecastForm } from './forecast/form.js';
import { efpcForm, rppsForm } from './filings-form.js';
import { age, isoDate, name, named, section, yearlyRate } from './forms.js';
import { planForm } from './plan-form.js';
import { rate } from './rate-forms.js';
import { lookupForm } from './read-lookups.js';
import { resultForm } from './read-results.js';
import { statementForm } from './statement-form.js';

export { isoDate };

/** The keys of the basis, which a scenario may change. */
export const basisKeys = {
  ages: z.enum(['nearest-birthday', 'last-birthday']).default('nearest-birthday'),
  tables: named(lookupForm).describe('Lookup tables, which any formula may call by name.'),
  economy: section({
    discount_rate: z.union([yearlyRate, z.array(yearlyRate).min(1)]).meta(about('discountRate')),
    discount_at: z
      .enum(['payment', 'year-start', 'mid-year', 'year-end'])
      .default('payment')
      .describe('The point of its cash-flow year from which each payment is discounted.'),
    salary_growth: rate.optional().describe('Yearly growth of pay. 0 if left out.'),
    indexation: yearlyRate.default(0).describe('Yearly increase of a pension, on each anniversary of its start.'),
    capacity_factor: z
      .number()
      .gt(0)
      .max(2)
      .meta({ fraction: true })
      .default(1)
      .describe('Scales pay, pensions and contributions, not lump sums.'),
  }),
  payments: section({
    per_year: z.number().gt(0).max(366).meta(about('perYear')),
    frequency: z.int().min(1).max(366).default(12).describe('How many times a year payments are made.'),
    timing: z.enum(['due', 'immediate']).default('due').describe('At the start of each period, or at its end.'),
    method: z.enum(['exact', 'woolhouse']).default('exact'),
  }),
  mortality: section({
    healthy: rate.nonoptional().meta(about('mortality')),
    disabled: rate.optional().describe('For disabled pensioners. The healthy mortality if left out.'),
    spouse: rate.optional().describe('For spouses and beneficiaries. The healthy mortality if left out.'),
  }),
  decrements: section({
    death: rate.optional().describe('In service. The healthy mortality if left out.'),
    disability: rate.optional(),
    withdrawal: rate.optional(),
    retirement: rate.optional(),
    retirement_at_start: rate.optional().describe('Retirement at an exact age, before everything else in the year.'),
    conversion: z
      .enum(['udd', 'constant-force', 'none'])
      .default('udd')
      .describe('From independent to dependent rates.'),
    exit_timing: z.enum(['mid-year', 'start-of-year', 'end-of-year']).default('mid-year'),
    retirement_timing: z.enum(['start-of-year', 'competing']).default('start-of-year'),
    final_age: age.default(75).describe('Whoever starts a year at this age or older retires at once.'),
  }),
  family: section({
    married: rate
      .optional()
      .describe('The chance of the assumed family: a spouse of the other sex, and any children. 0 if left out.'),
    married_at: z
      .enum(['start', 'exit'])
      .default('start')
      .describe('When the family is taken to exist: at the start of the pension, or on leaving.'),
    children: z
      .array(age)
      .max(MOST_CHILDREN)
      .default([])
      .describe("The member's ages at the births of the assumed children."),
    child_age_limit: age
      .min(1)
      .optional()
      .describe('A child is a dependant until this age. Without it no child is valued.'),
    age_gap: z.int().min(-30).max(30).default(0).describe('Years by which the man is older.'),
    unknown_spouse: z
      .enum(['assumed', 'none'])
      .default('assumed')
      .describe('For inactive members with no spouse on the roster.'),
  }),
  plan: planForm,
  methods: z
    .array(z.enum([...MEMBER_METHODS, 'aggregate']))
    .min(1)
    .default(['puc'])
    .describe('Funding methods, all valued in one pass.'),
  assets: z
    .number()
    .min(0)
    .max(LARGEST_FIGURE)
    .optional()
    .describe("The fund's assets, for the surplus and the aggregate method."),
};

/** The keys of the run as a whole. */
export const runKeys = {
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  extends: z.string().optional().describe('A config to inherit from. This file then holds only what differs.'),
  name: z.union([z.string(), z.number()]).optional().describe("The fund's name, for the report."),
  valuation_date: isoDate.meta(about('valuationDate')),
  method_version: z
    .literal([1, 2])
    .default(2)
    .describe('1 is the method of Lastro 0.1, to reproduce its figures. 2 corrects it.'),
  input_version: z
    .literal([1, 2])
    .default(2)
    .describe('1 reads rosters and tables as Lastro 0.1 did, misreadings included, to reproduce its figures.'),
  language: z
    .enum(LANGUAGES)
    .default('en')
    .describe('pt-BR translates the workbook, and writes CSV with ; and decimal commas.'),
  roster: z
    .union([z.string().min(1), rosterEntry, z.array(z.union([z.string().min(1), rosterEntry])).min(1)])
    .meta(about('roster')),
  on_invalid: z
    .enum(['fail', 'skip'])
    .default('fail')
    .describe('skip values the good rows and lists the others in rejected.csv.'),
  amortisation_years: z.int().min(1).max(100).optional().describe('The term over which a deficit is paid off.'),
  results: named(resultForm).describe('More columns for members.csv, by name.'),
  scenarios: named(z.record(z.string(), z.unknown())).describe(
    'Changes to this config, by name, each valued in the same run.',
  ),
  sensitivities: z.boolean().default(false).describe('Adds the ten usual sensitivities as scenarios.'),
  groups: z.array(name).optional().describe('Roster columns, or status and sex, by which results are also given.'),
  statement: statementForm.optional().describe('The period that ends on this date, for the note that compare writes.'),
  rpps: rppsForm.optional().describe("The filings of a Brazilian public servants' regime."),
  efpc: efpcForm.optional().describe('The solvency limits of a Brazilian closed fund.'),
  forecast: forecastForm.optional().describe('What lastro forecast projects. Other commands ignore it.'),
  keep_roster: z.boolean().default(true).describe('Keeps a copy of the roster in the run folder.'),
  report: section({
    members_limit: z
      .int()
      .min(0)
      .max(1_000_000)
      .default(10_000)
      .describe('The workbook lists the members up to this count.'),
    entry_age: age.optional().describe("Where the service tables start. The youngest active member's age if left out."),
    radix: z.number().gt(0).max(1e12).default(100_000).describe('How many lives the service tables start with.'),
    notes: z.array(z.string().max(1000)).optional().describe("Remarks that open the workbook's sheet of assumptions."),
  }),
};

export const configSchema = z.strictObject({ ...runKeys, ...basisKeys });

export type Settings = z.output<typeof configSchema>;
