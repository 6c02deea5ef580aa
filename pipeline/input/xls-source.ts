import { readFile } from 'node:fs/promises';
import { read, set_cptable, type CellObject, type WorkBook } from '@e965/xlsx';
import { createRequire } from 'node:module';
import { limitUnpacked, refuseFile, type Origin } from './faults.js';
import { LIMITS } from './limits.js';
import { TYPED_SEPARATOR, type Block, type Source } from './source.js';
import { markedCell, numberCell, numberStyle, textCell, TypedRows } from './typed-rows.js';

/** The sheets of an Excel 97–2003 workbook. The format holds at most 65,536 rows, so it is read whole. */
export async function xlsSources(origin: Origin, size: number): Promise<Source[]> {
  limitUnpacked(origin, size, LIMITS.heldBytes);
  const workbook = await load(origin);
  const date1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  return workbook.SheetNames.map((sheet, index) => ({
    file: origin.file,
    sheet,
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    dialect: { separator: TYPED_SEPARATOR, typed: true, date1904 },
    blocks: () => sheetBlocks(workbook.Sheets[sheet]?.['!data'] ?? [], { ...origin, sheet }, date1904),
  }));
}

async function load(origin: Origin): Promise<WorkBook> {
  // Workbooks older than Excel 97 keep their text in a code page.
  set_cptable(createRequire(import.meta.url)('@e965/xlsx/dist/cpexcel'));
  try {
    return read(await readFile(origin.file), { dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    return refuseFile(origin, 'damaged', (error as Error).message);
  }
}

async function* sheetBlocks(data: CellObject[][], origin: Origin, date1904: boolean): AsyncGenerator<Block> {
  const rows = new TypedRows(origin);
  for (const [index, cells] of data.entries()) {
    cells?.forEach((cell, column) => cell && rows.add(index + 1, column, typedCell(cell, date1904)));
    if (rows.isFull) yield rows.take(index / data.length);
  }
  yield rows.takeLast();
}

function typedCell({ t: type, v: value, w: shown, z: format }: CellObject, date1904: boolean): string {
  if (type === 'n') return numberCell(Number(value), numberStyle(String(format ?? '')), date1904);
  if (type === 'e') return markedCell('error', shown ?? '#N/A');
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  return textCell(String(value ?? ''));
}
