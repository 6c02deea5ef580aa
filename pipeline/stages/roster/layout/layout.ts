import type { Expression } from '../../../../src/formula/syntax.js';
import type { AgeRule, FormulaColumn } from '../../../../src/basis/member.js';
import type { Format } from '../../../io/input/evidence.js';
import type { Dialect, InputVersion } from '../../../io/input/source.js';
import type { Field } from './headings.js';
import type { FamilyTable } from '../rows/family-table.js';
import type { Codes } from './words.js';

export const NO_COLUMN = -1;

/** A field, or a name that formulas use, and the column that it is read from. */
export interface Slot {
  name: string;
  column: number;
  codes: Codes | undefined;
  /** Several columns, of which each row's first filled one becomes `column`. */
  choices: number[] | undefined;
  /** The config's value for an absent column or an empty cell. */
  value: string | undefined;
  formula: RowFormula | undefined;
}

/** A number worked out from a row's cells. The expression names each operand by its index. */
export interface RowFormula {
  text: string;
  expression: Expression;
  operands: (FormulaColumn & { slot: Slot })[];
}

/** Every slot is made here, so that all have one shape and the loop over rows stays quick. */
export function slotOf(name: string, column: number, { codes, choices, value, formula }: Partial<Slot> = {}): Slot {
  return { name, column, codes, choices, value, formula };
}

export function columnsOf({ column, choices, formula }: Slot): number[] {
  const columns = formula?.operands.map(({ slot }) => slot.column) ?? choices ?? [column];
  return columns.filter((each) => each !== NO_COLUMN);
}

/** Whether the file or the config supplies it. */
export function isGiven(slot: Slot): boolean {
  return columnsOf(slot).length > 0 || slot.value !== undefined;
}

/** A reason to leave a row out: one of `codes` in the column, or else a date there that has passed. */
export interface Exclusion {
  slot: Slot;
  codes?: Set<string>;
  activesOnly?: boolean;
}

/** A column whose content is watched, because it is not read and might matter. */
export interface Watched {
  column: number;
  /** The field that its heading fits, and that is read from another column. */
  rivalOf?: Field;
}

export interface Variable extends FormulaColumn {
  /** None if the source lacks it, and several only if `inDays`. */
  slots: Slot[];
  /** The columns are added up and turned into years. */
  inDays: boolean;
  /** It holds dates, which formulas see as times. The whole roster decides it. */
  isDate?: boolean;
  asTime?: boolean;
  /** An active's hire date stands in for a date that is missing. */
  orHireDate?: boolean;
}

/** How to read the rows of one file or sheet. Plain data, so that it can go to a worker. */
export interface Layout {
  inputVersion: InputVersion;
  dialect: Dialect;
  /** As many as the heading row has cells, empty ones included. */
  headings: string[];
  /** How many cells a row of a CSV file must have. */
  width: number;
  fields: Record<Field, Slot>;
  /** A birth date each. None without `childAgeLimit`. */
  children: Slot[];
  variables: Variable[];
  exclusions: Exclusion[];
  watched: Watched[];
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
  childAgeLimit?: number;
  temporaryEndAge?: number;
  families?: FamilyTable;
}

/** One for each column that is read. */
export function slotsRead({ fields, children, variables, exclusions }: Layout): Pick<Slot, 'name' | 'column'>[] {
  const slots = [
    ...Object.values(fields),
    ...children,
    ...variables.flatMap(({ slots }) => slots),
    ...exclusions.map(({ slot }) => slot),
  ];
  return slots.flatMap((slot) => columnsOf(slot).map((column) => ({ name: slot.name, column })));
}
