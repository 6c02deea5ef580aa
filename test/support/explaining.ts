import { join } from 'node:path';
import { subjectOf as subjectOfRow } from '../../pipeline/commands/explain/subject.js';
import { explanationWorkbook } from '../../pipeline/commands/explain/workbook/index.js';
import { writeWorkbook } from '../../pipeline/io/workbook/index.js';
import { folderWith } from './files.js';
import { rowsOf } from './spreadsheet.js';

export function subjectOf(basis, member, language = 'en') {
  const run = { name: 'Fund', valuationDate: '2025-12-31', language, basis };
  return subjectOfRow(run, { id: '007', file: 'roster.csv', line: 2, member });
}

/** Writes a member's workbook, and gives its path. */
export async function explained(basis, member, language = 'en') {
  const path = join(folderWith(), 'member.xlsx');
  await writeWorkbook(path, explanationWorkbook(subjectOf(basis, member, language)).workbook);
  return path;
}

/** The figures that a workbook's formulas give, by their column in members.csv. */
export function liveFigures({ Sheets, SheetNames }) {
  const rows = rowsOf(Sheets[SheetNames[0]]).filter((row) => row[4] && row[4] !== 'members.csv');
  return Object.fromEntries(rows.map((row) => [row[4], row[1]]));
}
