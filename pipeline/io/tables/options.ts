// Shared by the config's schema and the command line's flags. It is free of zod, so that flags cost no start-up time.

export const VALUE_KINDS = ['qx', 'px', 'lx'] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

/** The power of ten by which a figure in each unit is divided. */
export const UNIT_DIGITS = { fraction: 0, percent: 2, 'per-mille': 3, 'per-10000': 4, 'per-100000': 5 } as const;
export type Unit = keyof typeof UNIT_DIGITS;
export const UNITS = Object.keys(UNIT_DIGITS) as [Unit, ...Unit[]];

export const TABLE_KEYS = ['age', 'service', 'entry-age', 'attained-age'] as const;
export const YEAR_KINDS = ['calendar', 'birth'] as const;
export const ENTRY_AGE_FILLS = ['interpolate', 'nearest', 'lower'] as const;
export type EntryAgeFill = (typeof ENTRY_AGE_FILLS)[number];

export const OPTION_HELP = {
  sheet: 'The sheet that holds the table, in a workbook with several.',
  column: 'The heading of the column to read, in a file with several tables side by side.',
  values: 'What the figures are, if the heading does not say: rates (qx), chances of survival (px) or survivors (lx).',
  unit: 'The unit of the figures, if the file does not say.',
  part: 'Which table of a file with several: its number, from 1, or "ultimate" to leave out the select rates.',
  by: 'What the table goes by, if the file does not say: age, service or, in a select table, entry-age or attained-age.',
  years: 'What the years of a grid are, if the file does not say: calendar years, or years of birth.',
  entry_ages: 'The rates of entry ages that a select table skips: interpolate, or those of the nearest or lower one.',
  decimal: 'The decimal mark, if the figures leave it in doubt.',
  continue_with: 'How a table that stops early goes on: another table, or "gompertz" for a fitted tail.',
} as const;
