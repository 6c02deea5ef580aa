import type { AgeRule, FormulaColumn } from '../../src/valuation/member.js';
import type { Format } from '../input/evidence.js';
import type { Dialect } from '../input/source.js';
import type { Field } from './headings.js';
import type { SpouseTable } from './spouse-table.js';
import type { Codes } from './words.js';

export const NO_COLUMN = -1;

/** A field, or a name that formulas use, and the column that it is read from. */
export interface Slot {
  name: string;
  column: number;
  codes: Codes | undefined;
}

export interface Variable extends FormulaColumn {
  /** None if the source lacks it, and several only if `inDays`. */
  slots: Slot[];
  /** The columns are added up and turned into years. */
  inDays: boolean;
}

/** How to read the rows of one file or sheet. Plain data, so that it can go to a worker. */
export interface Layout {
  dialect: Dialect;
  /** As many as the heading row has cells, empty ones included. */
  headings: string[];
  /** How many cells a row of a CSV file must have. */
  width: number;
  fields: Record<Field, Slot>;
  variables: Variable[];
  /** Index into `STATUSES` when every row has the same, and otherwise -1. */
  status: number;
  /** For each column, how its ambiguous values are read. */
  formats: Uint8Array;
  /** The config's settings, which no value may contradict. */
  dateOrder?: Format;
  decimal?: Format;
  firstYear?: number;
  /** YYYYMMDD. */
  valuationDate: number;
  /** The date to which service is counted. */
  serviceEnd: number;
  ages: AgeRule;
  finalAge: number;
  deferredStartAge?: number;
  spouses?: SpouseTable;
}

export function slotsRead({ fields, variables }: Layout): Slot[] {
  return [...Object.values(fields), ...variables.flatMap(({ slots }) => slots)].filter(
    ({ column }) => column !== NO_COLUMN,
  );
}
