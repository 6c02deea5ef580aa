import type { Language } from '../../../src/language.js';

/**
 * How a value is shown; the cell always keeps its full precision. `whole` is for ages and years (2026), `count` has
 * thousands (2,026), `money` and `decimal` have two decimals, `factor` six and `rate` eight, `number` has as many as it
 * needs, and a `date` is given as YYYY-MM-DD. A `percent` has two decimals and a `fine-percent` four. A string in
 * any format but `date` stays text.
 */
export type Format =
  'text' | 'whole' | 'count' | 'money' | 'decimal' | 'factor' | 'rate' | 'percent' | 'fine-percent' | 'number' | 'date';

/** Undefined leaves the cell empty. */
export type Value = string | number | boolean | undefined;

/** Where things are, as a formula in the asking cell must write it. Rows and columns count from 0, after the headings. */
export interface Addresses {
  /** `$B$4`, or `'Sheet'!$B$4` from another sheet. */
  line(line: Line): string;
  /** `C7`. The total is the row after the last. */
  cell(table: Table, row: number, column: number): string;
  /** `$C$5:$C$40`: all the rows but the total, or those from `firstRow` to `lastRow` inclusive. */
  column(table: Table, column: number, firstRow?: number, lastRow?: number): string;
}

export interface RichCell {
  /** With a formula, its result: what a reader sees until the workbook is recalculated. */
  value: Value;
  /** In English, with commas and no leading `=`. Never build one from a user's text. Past Excel's limits it is left out. */
  formula?: string | ((at: Addresses) => string);
  /** The formula has no result for now, and shows as #N/A. */
  unknown?: boolean;
  /** In place of the column's or the line's. */
  format?: Format;
  /** Marks a cell that the reader may change. */
  input?: boolean;
  strong?: boolean;
  indent?: boolean;
}

export type Cell = Value | RichCell;

export interface Column {
  heading: string;
  format: Format;
  /** A heading above the headings, shared by neighbours that have the same. */
  group?: string;
}

/** A sheet's only table, if it runs to the sheet's end, has its headings frozen and repeated on each printed page. */
export interface Table {
  kind: 'table';
  columns: Column[];
  rows: Cell[][];
  total?: Cell[];
  /** At most one table of a sheet can have a filter. */
  filter?: boolean;
  /** How many columns stay in view with frozen headings. */
  keyColumns?: number;
}

export interface Line {
  label: string;
  value: Cell;
  format?: Format;
  /** A remark beside a short value. */
  note?: string;
}

export interface Lines {
  kind: 'lines';
  lines: Line[];
}

/** A `paragraph` is the main text, and a `note` a remark. A `notice` is a note that must not be missed. */
export interface Prose {
  kind: 'title' | 'heading' | 'paragraph' | 'note' | 'notice';
  text: string;
}

/** A native chart of a table on any sheet, whose columns it names by index. The table's total is not drawn. */
export type Chart = {
  kind: 'chart';
  title: string;
  table: Table;
  categories: number;
  categoryTitle?: string;
  valueTitle?: string;
  /** The top of the axis of values. Anything above it is cut off. */
  highest?: number;
  /** Starts that axis at 0, if no value is negative. Columns and fans do by default. */
  fromZero?: boolean;
} & (
  | { type: 'column' | 'stacked-column' | 'line'; series: number[] }
  /** Points with a bar from `low` to `high`, against lines. A `logarithmic` one may hold no 0. */
  | { type: 'interval'; points: number; low: number; high: number; series: number[]; logarithmic?: boolean }
  /** Lines over bands. The columns in `edges` rise, and `bands` has their names from the outermost in. */
  | { type: 'fan'; edges: number[]; bands: string[]; series: number[] }
  /** Both sides hold positive numbers, the first row at the bottom. */
  | { type: 'pyramid'; left: number[]; right: number[] }
  /** Changes from a base, the first row at the top. */
  | { type: 'tornado'; series: number[] }
  /** The rows in `levels` stand on the axis, such as the opening and closing figures. The others are movements. */
  | { type: 'waterfall'; values: number; levels: number[] }
);

export type Block = Prose | Lines | Table | Chart;

export interface Sheet {
  /** Made legal and unique if it is not. */
  name: string;
  /** From top to bottom. They share the sheet's columns. */
  blocks: Block[];
  hidden?: boolean;
}

export interface Workbook {
  language: Language;
  title: string;
  sheets: Sheet[];
}
