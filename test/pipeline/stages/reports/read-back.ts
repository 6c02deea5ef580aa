import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { folderWith } from '../../../support/files.js';

/** Has `write` make a workbook, and reads it with libraries that had no part in that. */
export async function readBack(write) {
  const path = join(folderWith(), 'book.xlsx');
  await write(path);
  const bytes = readFileSync(path);
  const book = read(bytes, { cellNF: true, cellStyles: true });
  const rows = (name) => utils.sheet_to_json(book.Sheets[name], { header: 1, blankrows: false, UTC: true });
  return {
    path,
    bytes,
    names: book.SheetNames,
    sheets: book.Sheets,
    parts: Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)])),
    rows,
    /** What follows the label in each row that starts with it. */
    labelled: (name, label) =>
      rows(name)
        .filter((row) => row[0] === label)
        .map((row) => Array.from(row).slice(1)),
  };
}
