import { z } from 'zod';
import { CAUSES, LIVES } from '../../../src/basis/basis.js';
import { about } from '../../messages/config-keys.js';
import { tableOptions } from '../../io/tables/reference.js';
import { TABLE_KEYS } from '../../io/tables/options.js';
import { dotted, entriesAt, type KeyPath, type Mapping } from './mapping.js';

export type Purpose = 'pension' | 'death' | 'exit' | 'growth' | 'family' | 'reference';

/** The keys of a config that hold a rate, and what each is for. */
export const RATE_KEYS: { path: KeyPath; purpose: Purpose }[] = [
  { path: ['economy', 'salary_growth'], purpose: 'growth' },
  ...LIVES.map((life) => ({ path: ['mortality', life], purpose: 'pension' as const })),
  ...CAUSES.map((cause) => ({ path: ['decrements', cause], purpose: cause === 'death' ? cause : ('exit' as const) })),
  { path: ['decrements', 'retirement_at_start'], purpose: 'exit' },
  { path: ['family', 'married'], purpose: 'family' },
  { path: ['rpps', 'minimum_mortality'], purpose: 'pension' },
  { path: ['rpps', 'minimum_disability'], purpose: 'reference' },
];

/** Every place in a config, or in a scenario, that may hold a rate. */
export function ratePaths(config: unknown): KeyPath[] {
  const factors = entriesAt(config, ['plan', 'factors']).map(([name]) => ['plan', 'factors', name, 'mortality']);
  return [...RATE_KEYS.map(({ path }) => path), ...factors];
}

export function isWithinRate(path: KeyPath): boolean {
  const start = dotted(path.slice(0, 2));
  return start === 'plan.factors' ? path[3] === 'mortality' : RATE_KEYS.some((rate) => dotted(rate.path) === start);
}

export const formula = z.union([z.string(), z.number(), z.boolean()]);

/** Checked as it is read, where a mistake can be named more exactly than a union of all its forms allows. */
export const rate = z.unknown().meta({ id: 'rate' });

export const AGE_RANGE = /^\s*(\d{1,3})\s*(?:(\+)|[-–]\s*(\d{1,3}))?\s*$/;

const tableName = z.string().min(1).meta(about('table'));

export const tableForm = z.strictObject({
  table: tableName,
  ...tableOptions,
  shift: z.int().min(-50).max(50).optional().describe('Reads the table at age + shift.'),
  scale: z.number().min(0).max(100).optional().describe('Multiplies every rate. The result is capped at 1.'),
  improvement: z
    .union([tableName, z.number().min(-0.2).max(0.2), z.strictObject({ table: tableName, ...tableOptions })])
    .optional()
    .describe('A scale of yearly falls in the rates, or one fall for all ages.'),
  base_year: z
    .int()
    .min(1800)
    .max(2200)
    .optional()
    .describe("The calendar year of the table's rates, for improvement."),
  min: z.number().gt(-1).max(1).meta({ fraction: true }).optional().describe('A floor on every rate, applied last.'),
  max: z
    .number()
    .gt(-1)
    .max(1)
    .meta({ fraction: true })
    .optional()
    .describe('A cap on every rate, applied last. A mortality rate of 1 stays 1.'),
});

export const bySexForm = z.strictObject({ male: rate.nonoptional(), female: rate.nonoptional() });

export const conditionalForm = z.strictObject({
  rate: rate.nonoptional(),
  when: formula.meta(about('condition')),
});

export const byColumnForm = z.strictObject({
  by: z.string().min(1).describe('A roster column, or a named formula that gives text.'),
  cases: z.record(z.string(), rate.nonoptional()).describe('The rate for each text of that column.'),
  else: rate.optional().describe('For any other text. If left out, another text is an error.'),
});

export type RateForm = 'by-column' | 'by-sex' | 'conditional' | 'table' | 'ages';

/** Told from any one key that belongs to a form, so that a mistyped key is reported against the form that was meant. */
export function rateForm(rate: Mapping): RateForm {
  const keys = Object.keys(rate);
  if (keys.includes('table')) return 'table';
  // A table has a `by` too, of a few fixed words.
  const isByColumn = keys.includes('by') && rate.by !== null && !TABLE_KEYS.some((key) => key === rate.by);
  if (isByColumn || keys.includes('cases') || keys.includes('else')) return 'by-column';
  if (keys.includes('rate') || keys.includes('when')) return 'conditional';
  if (keys.includes('male') || keys.includes('female')) return 'by-sex';
  return keys.some((key) => Object.hasOwn(tableForm.shape, key)) ? 'table' : 'ages';
}
