import { refuseFile, refuseLarge, sayRecordFault } from './faults.js';
import { LIMITS } from './limits.js';
import { openSources } from './open-sources.js';
import { Scanner } from './scanner.js';
import type { ReadOptions, Source } from './source.js';

export interface Cell {
  /** Every filled cell of a CSV file is `text`. */
  type: 'empty' | 'text' | 'number' | 'date' | 'error';
  /** Trimmed. A workbook's number is as JavaScript writes it, and its date is YYYY-MM-DD. */
  text: string;
}

export interface Row {
  /** From 1: where the row starts in a CSV file, or its number in a sheet. */
  line: number;
  /** Rows differ in length: a sheet's row ends at its last filled cell. */
  cells: Cell[];
}

export interface Sheet {
  file: string;
  /** Of a sheet in a workbook. */
  name?: string;
  hidden?: boolean;
  /** Without the empty ones. */
  rows: Row[];
  /** Of a CSV file. */
  separator?: string;
  encoding?: string;
}

const TYPE_BY_MARK = ['text', 'number', 'date', 'error'] as const;
const EMPTY: Cell = Object.freeze({ type: 'empty', text: '' });

/** Every sheet of a small CSV, XLSX or XLS file. A CSV file has one. */
export async function readSheets(path: string, options: ReadOptions = {}): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const budget = { bytes: LIMITS.smallFileBytes };
  for (const source of await openSources(path, options)) {
    const blocks: Row[][] = [];
    for await (const block of rowsByBlock(source, budget)) blocks.push(block);
    const rows = blocks.flat();
    const { file, sheet: name, hidden, encoding, dialect } = source;
    sheets.push(
      dialect.typed
        ? { file, name, hidden, rows }
        : { file, rows, encoding, separator: String.fromCharCode(dialect.separator) },
    );
  }
  return sheets;
}

/** For a file whose rows need not all be held at once. */
export async function* rowsByBlock(source: Source, budget = { bytes: Infinity }): AsyncGenerator<Row[]> {
  const origin = { file: source.file, sheet: source.sheet };
  let firstLine = 1;
  for await (const { bytes } of source.blocks()) {
    if ((budget.bytes -= bytes.length) < 0) refuseLarge(origin);
    const rows: Row[] = [];
    const scanner = new Scanner(bytes, source.dialect);
    while (scanner.next()) {
      const line = firstLine + scanner.line;
      if (scanner.fault) refuseFile({ ...origin, line }, sayRecordFault(scanner.fault));
      const cells = scanner
        .texts()
        .map((text, cell) => (text ? { type: TYPE_BY_MARK[scanner.mark(cell)], text } : EMPTY));
      const declaresSeparator = line === 1 && /^sep=.?$/i.test(cells[0].text);
      if (!declaresSeparator && cells.some((cell) => cell !== EMPTY)) rows.push({ line, cells });
    }
    firstLine += scanner.nextLine;
    yield rows;
  }
}
