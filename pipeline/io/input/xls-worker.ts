import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { read, set_cptable, type CellObject, type WorkBook } from '@e965/xlsx';
import type { Message } from '../../messages/message.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { serve } from '../workers/serve.js';
import type { Origin } from './faults.js';
import type { Block } from './source.js';
import { markedCell, numberCell, numberStyle, textCell, TypedRows, withFormula } from './typed-rows.js';

export type XlsReply =
  | { date1904: boolean; sheets: { sheet: string; hidden: boolean; blocks: Block[] }[] }
  | { problems: Problem[] }
  | { damage: string | Message };

// Workbooks older than Excel 97 keep their text in a code page.
set_cptable(createRequire(import.meta.url)('@e965/xlsx/dist/cpexcel'));
// The library prints the number of each record that it does not know.
console.error = (): void => {};

serve<Origin, XlsReply>((origin) => {
  try {
    return { reply: readWorkbook(origin) };
  } catch (error) {
    return { reply: error instanceof InputError ? { problems: error.problems } : { damage: 'XLS' } };
  }
});

function readWorkbook(origin: Origin): XlsReply {
  const book = parse(readFileSync(origin.file));
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const sheets = book.SheetNames.map((sheet, index) => ({
    sheet,
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    blocks: sheetBlocks(book.Sheets[sheet]?.['!data'] ?? [], { ...origin, sheet }, date1904),
  }));
  return { date1904, sheets };
}

/** Formulas only help to tell totals, so one that the library cannot spell out does not cost the file. */
function parse(bytes: Buffer): WorkBook {
  const options = { dense: true, cellNF: true, cellHTML: false };
  try {
    return read(bytes, { ...options, cellFormula: true });
  } catch {
    return read(bytes, { ...options, cellFormula: false });
  }
}

function sheetBlocks(data: CellObject[][], origin: Origin, date1904: boolean): Block[] {
  const rows = new TypedRows(origin);
  const blocks: Block[] = [];
  for (const [index, cells] of data.entries()) {
    cells?.forEach(
      (cell, column) => cell && rows.add(index + 1, column, withFormula(typedCell(cell, date1904), cell.f ?? '')),
    );
    if (rows.isFull) blocks.push(rows.take(index / data.length));
  }
  return [...blocks, rows.takeLast()];
}

function typedCell({ t: type, v: value, w: shown, z: format }: CellObject, date1904: boolean): string {
  if (type === 'n') return numberCell(Number(value), numberStyle(String(format ?? '')), date1904);
  if (type === 'e') return markedCell('error', shown ?? '#N/A');
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  return textCell(String(value ?? ''));
}
