import { join } from 'node:path';
import { findMember } from '../../pipeline/commands/explain/find-member.js';
import { subjectOf as subjectOfRow } from '../../pipeline/commands/explain/subject.js';
import { explanationWorkbook } from '../../pipeline/commands/explain/workbook/index.js';
import { writeWorkbook } from '../../pipeline/io/workbook/index.js';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { folderWith, project, readCsv } from './files.js';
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

export const REAL_PLANS = ['career-average', 'indemnity', 'rpps', 'teachers'];

/** A member of a folder of test/plans, with the figures that it expects. One at a time: readers share a buffer. */
export async function realMember(plan, id) {
  const { basis, roster } = await loadConfig(project('test/plans', plan, 'valuation.yaml'));
  const row = readCsv(project('test/plans', plan, 'expected/members.csv')).find((each) => each.id === id);
  const money = Object.entries(row).slice(5);
  const expected = Object.fromEntries(money.map(([name, text]) => [name, Number(text)]));
  return { basis, member: (await findMember(roster, id)).rows[0].member, expected };
}

/** The first member of each status. */
export async function oneOfEachStatus(plan) {
  const rows = readCsv(project('test/plans', plan, 'expected/members.csv'));
  const firsts = rows.filter((row) => rows.find(({ status }) => status === row.status) === row);
  const members = [];
  for (const { id } of firsts) members.push(await realMember(plan, id));
  return members;
}

/** The figures that a workbook's formulas give, by their column in members.csv. */
export function liveFigures({ Sheets, SheetNames }) {
  const rows = rowsOf(Sheets[SheetNames[0]]).filter((row) => row[4] && row[4] !== 'members.csv');
  return Object.fromEntries(rows.map((row) => [row[4], row[1]]));
}
