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
