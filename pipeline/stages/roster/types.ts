import type { MethodVersion } from '../../../src/basis/basis.js';
import type { AgeRule, FormulaColumn, MemberBatch } from '../../../src/basis/member.js';
import type { InputVersion } from '../../io/input/source.js';
import type { Label } from '../../../src/language.js';
import type { Message } from '../../messages/message.js';
import type { Problem } from '../../messages/problems.js';
import type { RosterEntry } from './entry.js';
import type { ColumnUse } from './layout/column-uses.js';
import type { Layout } from './layout/layout.js';
import type { planSource } from './layout/plan-source.js';
import type { MakeReader } from './rows/parse-chunk.js';

export type { RosterEntry };
export type { ChunkFindings } from './rows/findings.js';

type KeyPlace = Pick<Problem, 'file' | 'line' | 'column'>;

/** What to read, and what of the basis the screening needs. */
export interface RosterRequest {
  entries: RosterEntry[];
  /** YYYY-MM-DD. */
  valuationDate: string;
  methodVersion: MethodVersion;
  inputVersion: InputVersion;
  ages: AgeRule;
  finalAge: number;
  /** How many of the roster's amounts make a year. */
  perYear: number;
  /** `plan.in_payment.start_age`. Without it, a deferred member needs a `start_age` of their own. */
  deferredStartAge?: number;
  /** The greatest `family.child_age_limit` of any scenario. Without it no child is read. */
  childAgeLimit?: number;
  /** The columns that formulas use, each with where in the config one of them is, for when no file has it. */
  columns: (FormulaColumn &
    Omit<ColumnUse, 'againstFigure'> & {
      usedAt: KeyPlace;
      againstFigureAt?: KeyPlace;
      /** No formula needs it, only `groups`. */
      forGroups?: boolean;
      /** It is a field of the request's `kind`, which finds it and knows whether it is needed. */
      ofKind?: boolean;
    })[];
  /** The names in `plan.define`, to suggest for a misspelt one. */
  definedNames?: string[];
  kind?: ListKind;
}

/** A list of people that is read and screened as a roster is, but has other fields. It is read in one thread. */
export interface ListKind {
  /** Finds a source's columns. Undefined if it is no such list. */
  plan: typeof planSource;
  reader: MakeReader;
}

/** The good rows of one chunk, in roster order. */
export interface RosterBatch extends MemberBatch {
  /** Row r's id is the UTF-8 text from `idBytes[idOffsets[r]]` up to `idBytes[idOffsets[r + 1]]`. */
  idBytes: Uint8Array;
  idOffsets: Int32Array;
  /** Lines after the chunk's first: a worker cannot know how many came before its chunk. */
  lineOffsets: Int32Array;
  /** As YYYYMMDD, or 0 when the roster gives an age or a length of service instead. */
  birthDate: Int32Array;
  hireDate: Int32Array;
}

/** Whole records, and all that a worker needs to read them. The next chunk may overwrite `bytes`. */
export interface RosterChunk {
  bytes: Uint8Array;
  layout: Layout;
  /** Set only where ids are made from line numbers. */
  firstLine?: number;
}

/** Where a chunk starts. */
export interface ChunkPlace {
  file: string;
  sheet?: string;
  firstLine: number;
}

/** Σ count × amount in roster units, to check against the payroll. */
export interface ControlTotals {
  rows: number;
  salaries: number;
  benefits: number;
}

/** How one file or sheet was understood. */
export interface SourceReport {
  file: string;
  sheet?: string;
  /** In words: encoding, separator, date order, decimal mark, where the status came from. */
  understood: Label[];
  /** From each field to the heading that it was read from. */
  columns: Record<string, string>;
  read: ControlTotals;
  valued: ControlTotals;
  rejected: ControlTotals;
  excluded: ControlTotals;
}

/** A title, empty rows, a total, a note or a sheet that is not a roster. */
export interface Skipped {
  file: string;
  sheet?: string;
  line?: number;
  reason: Label;
}

export interface RosterProblem extends Problem {
  /** Of the member whose row it is about. */
  id?: string;
}

/** How many problems there are of one kind, listed or not. The message and the column are those of the first. */
export interface ProblemCount extends Message {
  severity: Problem['severity'];
  column?: string;
  count: number;
}

export interface RejectedRow {
  file: string;
  sheet?: string;
  line: number;
  id: string;
  problems: Problem[];
  /** The source's headings, and the row's cells under them. */
  headings: string[];
  cells: string[];
}

/** A member left out on purpose. */
export interface ExcludedRow {
  file: string;
  sheet?: string;
  line: number;
  id: string;
  /** The heading and the cell that leave the row out. */
  column: string;
  value: string;
  /** Its part of the control totals. */
  salary: number;
  benefit: number;
}

export interface Screening {
  sources: SourceReport[];
  read: ControlTotals;
  valued: ControlTotals;
  rejected: ControlTotals;
  excluded: ControlTotals;
  /** The first of them. `excluded.csv` has them all. */
  excludedRows: ExcludedRow[];
  /** Errors and warnings in roster order, up to a limit that keeps memory flat. `counts` has them all. */
  problems: RosterProblem[];
  counts: { errors: number; warnings: number };
  kinds?: ProblemCount[];
  skipped: Skipped[];
  /** Every file that was opened, including any that held no members. */
  files: string[];
}
