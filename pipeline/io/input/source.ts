/** 1 reads files as the first release did, so that its runs keep their figures. */
export type InputVersion = 1 | 2;

/** How the records of a source are written. */
export interface Dialect {
  separator: number;
  /** A sheet of a workbook: no quoting, and a cell that is not text starts with a `Mark`. */
  typed: boolean;
  /** Serial numbers count days from 1904. */
  date1904?: boolean;
}

/** The first byte of a typed cell. A number follows as JavaScript writes it, and a date as YYYY-MM-DD. */
export const Mark = { number: 1, date: 2, error: 3 } as const;
/** In place of `Mark.number`, or of `Mark.error` if it has no result, on a formula that adds up a column. */
export const SumMark = { number: 4, error: 5 } as const;
export const TYPED_SEPARATOR = 0x1f;
/** Stands for a line break within a typed cell, so that lines and a sheet's rows have the same numbers. */
export const TYPED_LINE_BREAK = '\v';

/** Whole records, on a buffer of their own. */
export interface Block {
  bytes: Uint8Array<ArrayBuffer>;
  /** How much of the source has been read, from 0 to 1. */
  fraction: number;
}

/** A CSV file or one sheet. Both come as blocks of bytes, so that one scanner serves all. */
export interface Source {
  file: string;
  sheet?: string;
  hidden?: boolean;
  dialect: Dialect;
  /** Of a CSV file. Text that seemed UTF-8 may turn out to be Windows-1252 once its blocks have been read. */
  encoding?: string;
  /** Each call reads from the start. A block may overwrite the one before it. */
  blocks(): AsyncGenerator<Block>;
}

export interface ReadOptions {
  /** Any name that iconv-lite knows. By default UTF-8, UTF-16 and Windows-1252 are told apart. */
  encoding?: string;
  separator?: string;
}
