import type { RecordFault } from '../../../io/input/scanner.js';
import type { ROSTER_ROWS } from '../../../messages/roster-rows.js';
import type { SkipReason } from '../report/labels.js';
import type { ControlTotals, ExcludedRow } from '../types.js';

// Findings name their messages and leave the wording to the main thread, which lists only the first of each kind.
// Their lines count from 0 at the start of the chunk.

export type IssueKind = keyof typeof ROSTER_ROWS.en;
/** None, or one object. */
export type IssueDetails<Kind extends IssueKind> = Parameters<(typeof ROSTER_ROWS.en)[Kind]>;

export type Issue = IssuePlace &
  {
    [Kind in IssueKind]: { kind: Kind } & (IssueDetails<Kind> extends [infer Details]
      ? { details: Details }
      : { details?: undefined });
  }[IssueKind];

interface IssuePlace {
  line: number;
  /** A field, or a name that formulas use. */
  name?: string;
  column?: number;
  value?: string;
  id?: string;
}

export interface BadRow {
  line: number;
  id: string;
  issues: Issue[];
  cells: string[];
}

/** Rows, and the plain sums of the salary and benefit columns, as a total under them would have them. */
export interface ColumnSums {
  rows: number;
  salary: number;
  benefit: number;
}

/** A row that may be a total. Only the main thread can tell, from the sums of earlier chunks. */
export interface TotalRow extends Omit<BadRow, 'issues'> {
  labelled: boolean;
  /** NaN for an empty cell. */
  salary: number;
  benefit: number;
  /** Of the chunk's rows above it. */
  above: ColumnSums;
}

export interface Example {
  line: number;
  value: string;
}

/** What a watched column held, with the first cell of each kind. */
export interface Sighting {
  column: number;
  /** How many of its distinct cells are dates, and how many are not. */
  dates: number;
  others: number;
  /** Not every row has the same. */
  varies: boolean;
  first?: Example;
  /** Words for leaving, death or disability, on the row of a member for whom they would matter. */
  alarming?: Example;
  /** Other than the column that is read for the same field. */
  differs?: Example;
  unknownStatus?: Example;
  /** A plain no, on an active member's row. */
  no?: Example;
}

export type FormatKind = 'date' | 'decimal' | 'sex';

/** What a column's values showed of their format. Both lists are by `Evidence`. */
export interface ColumnEvidence {
  kind: FormatKind;
  counts: number[];
  examples: (Example | undefined)[];
  /** How many cells of a workbook are true dates with a day up to 12, and after; and how many are bare serials. */
  earlyDays: number;
  lateDays: number;
  serials: number;
}

/** How many cells of a column that was read as numbers held dates, numbers, or what could be either. 0 is neither. */
export interface CellKinds {
  dates: number;
  numbers: number;
  either: number;
}

/** The ids of the good rows, as in `RosterBatch`, with two 32-bit hashes for each. The next chunk overwrites them. */
export interface ChunkIds {
  hashes: Int32Array;
  bytes: Uint8Array;
  offsets: Int32Array;
  lines: Int32Array;
  /** Each id comes after the one before it, so that none of them is repeated. */
  ascending: boolean;
}

export interface ChunkFindings {
  lines: number;
  /** Set when the rest of the source cannot be read. */
  fault?: { line: number; kind: RecordFault | 'secondTable' };
  /** The first title that names another status than the source's. It is a fault if members follow it. */
  groupTitle?: { line: number; rowsAbove: number };
  valued: ControlTotals;
  /** Amounts count as far as they can be read. */
  rejected: ControlTotals;
  excluded: ControlTotals;
  /** `presumed` is for a row that the config does not ask to leave out. */
  excludedRows: (Omit<ExcludedRow, 'file' | 'sheet'> & { presumed: boolean })[];
  /** One for each of `Layout.watched`. */
  sightings: Sighting[];
  sums: ColumnSums;
  badRows: BadRow[];
  totalRows: TotalRow[];
  warnings: Issue[];
  /** `count` is for a run of empty lines. */
  skipped: { line: number; reason: SkipReason; text: string; count: number }[];
  evidence: (ColumnEvidence | undefined)[];
  /** One for each of `Layout.variables` that was read as numbers. */
  kinds: (CellKinds | undefined)[];
  /** For each of `Layout.variables`, the valued rows that took its default. */
  defaults: number[];
  ids: ChunkIds;
  /** Three numbers for each member in `Layout.families`: the place there, birth date, and what is `Used`. */
  familyLinks: number[];
}

export function noTotals(): ControlTotals {
  return { rows: 0, salaries: 0, benefits: 0 };
}

export function addTotals(into: ControlTotals, more: ControlTotals): ControlTotals {
  into.rows += more.rows;
  into.salaries += more.salaries;
  into.benefits += more.benefits;
  return into;
}

export function noEvidence(kind: FormatKind): ColumnEvidence {
  return { kind, counts: [0, 0, 0, 0], examples: [], earlyDays: 0, lateDays: 0, serials: 0 };
}
