import { fold } from '../../../src/fold.js';
import type { Row } from '../input/read-sheets.js';
import { columnLetters } from '../workbook/layout.js';
import { readService } from './by-service.js';
import { OLDEST_AGE, type Place } from './figures.js';
import { FIRST_CALENDAR_YEAR } from './generations.js';
import { AGE_ROLES, SERVICE_ROLES, type RoleOf } from './headings.js';
import type { Column, Layout } from './layout.js';

const textsOf = (row: Row | undefined): string[] => row?.cells.map(({ text }) => text) ?? [];

/**
 * A table whose ages, or years of service, run along a row, with a row of figures under them for each table. It is
 * turned, so that each of those rows is a column headed by its label.
 */
export function layoutAcross(rows: Row[], roleOf: RoleOf): Layout | undefined {
  const top = rows.findIndex((row) => runStart(row) !== undefined);
  if (top < 0 || top === rows.length - 1) return undefined;
  const start = runStart(rows[top]) as number;
  const labelsOf = (row: Row): string[] => textsOf(row).slice(0, start).filter(Boolean);
  const corner = labelsOf(rows[top]).join(' ');
  const spanning =
    rows[top - 1]?.line === rows[top].line - 1
      ? textsOf(rows[top - 1])
          .slice(start)
          .find(Boolean)
      : '';
  const below = rows.slice(top + 1).filter((row) => textsOf(row).slice(start).some(Boolean));
  if (below.length === 0) return undefined;

  // A corner such as "service \ age" names both ways. Alone, it names the numbers under it, if there are any.
  const said = [...corner.split(/[\\/]/), spanning ?? ''].flatMap((heading) => roleOf(heading) ?? []);
  const down = readService(labelsOf(below[0]).at(-1) ?? '')?.from;
  const first = readService(textsOf(rows[top])[start])?.from as number;
  const isDown = down === undefined || down >= FIRST_CALENDAR_YEAR || (down <= 1 && first > 1);
  if (!isDown) return undefined;
  const role = said.find((each) => AGE_ROLES.includes(each) || (down === undefined && SERVICE_ROLES.includes(each)));
  if (!role && down === undefined && said.includes('year')) return undefined;

  const heading = [corner, spanning].filter(Boolean).join(' ') || 'age';
  const columns: Column[] = [{ index: 0, heading, lines: [heading], label: heading, role: role ?? 'age' }];
  const body: Row[] = [];
  /** For each row of `body`, its column in the sheet, and the line of each of its cells. */
  const places: { letter: string; lines: number[] }[] = [];
  // A long table may go on in further blocks, each under its own row of ages.
  const isHead = (row: Row): boolean => runStart(row) === start && fold(labelsOf(row).join(' ')) === fold(corner);
  let block = { offset: 0, seen: new Set<Column>() };
  for (const row of [rows[top], ...below]) {
    if (isHead(row)) block = { offset: body.length, seen: new Set() };
    const column = isHead(row) ? columns[0] : columnOf(row, labelsOf(row), columns, block.seen);
    for (const [at, cell] of row.cells.slice(start).entries()) {
      const line = block.offset + at;
      body[line] ??= { line, cells: [] };
      places[line] ??= { letter: columnLetters(start + at), lines: [] };
      body[line].cells[column.index] = cell;
      places[line].lines[column.index] = row.line;
    }
  }
  for (const row of body) row.cells = Array.from(row.cells, (cell) => cell ?? { type: 'empty', text: '' });

  const relocate = (place: Place): Place => {
    if (place.line === undefined) return place;
    const { letter, lines } = places[place.line];
    const index = columns.findLast(({ heading }) => heading === place.column)?.index ?? 0;
    return { line: lines[index] ?? rows[top].line, column: letter };
  };
  const title = rows.slice(0, top).flatMap(textsOf).join(' ');
  return { title, columns, body, assumed: false, turned: { relocate, unnamed: !role && down === undefined } };
}

const NAMED_AGE = /^(?:(age|idade|edad)|[qx])[ _=]*(\d+)$/i;

/** A row of headings such as "Age 60", "Age 61" or "q60", "q61", with plain ages in their place. */
export function withPlainAges(row: Row, roleOf: RoleOf): Row {
  const texts = textsOf(row);
  const start = texts.findIndex((text) => NAMED_AGE.test(text));
  if (start < 0) return row;
  const named = texts.slice(start, texts.findLastIndex(Boolean) + 1).map((text) => NAMED_AGE.exec(text));
  const ages = named.map((match) => Number(match?.[2]));
  // q1, q2, q3 are more likely three tables side by side, as are any beside a column of ages.
  const areTables = !named[0]?.[1] && (texts.slice(0, start).some(roleOf) || (ages[0] <= 1 && ages.length < 30));
  if (areTables || ages.length < 3 || ages.some((age, at) => age !== ages[0] + at)) return row;
  const plain = ages.map((age) => ({ type: 'text' as const, text: String(age) }));
  return { ...row, cells: [...row.cells.slice(0, start), ...plain] };
}

/** The column that a row's figures go to: that of the same label in an earlier block, or a new one. */
function columnOf({ line }: Row, lines: string[], columns: Column[], seen: Set<Column>): Column {
  const heading = lines.join(' ') || `line ${line}`;
  let column = columns.slice(1).find((each) => each.heading === heading && !seen.has(each));
  if (!column) columns.push((column = { index: columns.length, heading, lines, label: lines.at(-1) ?? '', line }));
  seen.add(column);
  return column;
}

/** Where a row's ages begin, if after any labels it has nothing but whole numbers that rise. */
function runStart(row: Row): number | undefined {
  const texts = textsOf(row);
  const start = texts.findIndex((text) => readService(text));
  const run = texts.slice(start, texts.findLastIndex(Boolean) + 1).map((text) => readService(text)?.from ?? NaN);
  // A slip among many ages is for the reader to report.
  const known = run.filter((age) => age <= 2 * OLDEST_AGE);
  const rising = known.filter((age, at) => at > 0 && age > known[at - 1]).length;
  // With no label before them, two or three rising numbers are more likely a row of a table with no headings.
  return start >= 0 && run.length >= (start > 0 ? 2 : 4) && rising >= 0.9 * (run.length - 1) ? start : undefined;
}
