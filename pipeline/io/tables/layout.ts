import type { Row, Sheet } from '../input/read-sheets.js';
import { columnLetters } from '../workbook/layout.js';
import { layoutAcross, withPlainAges } from './across.js';
import type { Place } from './figures.js';
import { AGE_ROLES, keyRole, readSpan, SERVICE_ROLES, type KeyRole, type RoleOf } from './headings.js';

export interface Column {
  index: number;
  /** The whole heading, which may take several rows, or the column's letter if it has none. */
  heading: string;
  /** The heading's rows, from the top. */
  lines: string[];
  /** The lowest of them, which says most about the figures. */
  label: string;
  role?: KeyRole;
  /** In a table with its ages across, the line that this "column" is. */
  line?: number;
}

/** Where a table stands in its sheet. */
export interface Layout {
  /** All the text above the headings. */
  title: string;
  columns: Column[];
  /** From the first row of figures to the end. Notes and repeated headings may be among them. */
  body: Row[];
  /** The first column has no heading, and is taken for the ages. */
  assumed: boolean;
  /** Of a table with its ages across, which is turned so that they run down. */
  turned?: { relocate: (place: Place) => Place; /** Nothing says that they are ages. */ unnamed: boolean };
}

const MOST_HEADING_ROWS = 4;

export const textAt = (row: Row | undefined, index: number): string => row?.cells[index]?.text ?? '';

/** Finds the headings of a table by its ages, its years or its years of service. `by` says what its key is. */
export function findLayout(sheet: Sheet, by: KeyRole | undefined, inputVersion: 1 | 2): Layout | undefined {
  const roleOf: RoleOf = (heading) => keyRole(heading, inputVersion);
  const rows = inputVersion === 1 ? sheet.rows : sheet.rows.map((row) => withPlainAges(row, roleOf));
  const headed = (roles: KeyRole[]): Layout | undefined => {
    const start = headedStart(rows, roles, roleOf);
    return start && layoutFrom(rows, start, roleOf);
  };
  const layout =
    headed(AGE_ROLES) ??
    (inputVersion === 1 ? headed(['year']) : (layoutAcross(rows, roleOf) ?? headed(['year', ...SERVICE_ROLES]))) ??
    byFirstColumn(rows, by !== undefined, roleOf);
  if (!layout || !by) return layout;
  const keys = [AGE_ROLES, SERVICE_ROLES, ['year']].map((roles) =>
    layout.columns.find(({ role }) => role && roles.includes(role)),
  );
  (keys.find(Boolean) as Column).role = by;
  return { ...layout, assumed: false, turned: layout.turned && { ...layout.turned, unnamed: false } };
}

export function isByServiceAlone({ columns }: Layout): boolean {
  const has = (roles: KeyRole[]): boolean => columns.some(({ role }) => role && roles.includes(role));
  return has(SERVICE_ROLES) && !has(AGE_ROLES);
}

function byFirstColumn(rows: Row[], whateverHeading: boolean, roleOf: RoleOf): Layout | undefined {
  const body = rows.findIndex((row) => row.cells.length > 1 && readSpan(textAt(row, 0)));
  const above = rows[body - 1];
  const headed = above?.cells.slice(1).some(({ text }) => text !== '');
  // A first column with a heading that we do not know may be years of service, or anything else.
  if (body < 0 || (headed && textAt(above, 0) !== '' && !whateverHeading)) return undefined;
  const layout = layoutFrom(rows, { top: headed ? body - 1 : body, body, key: 0 }, roleOf);
  layout.columns[0].role = 'age';
  return { ...layout, assumed: true };
}

interface Start {
  /** The first row of headings, and the first of figures. */
  top: number;
  body: number;
  key: number;
}

function headedStart(rows: Row[], roles: KeyRole[], roleOf: RoleOf): Start | undefined {
  const names = (row: Row, key: number): boolean => roles.includes(roleOf(textAt(row, key)) as KeyRole);
  for (const [top, row] of rows.entries()) {
    for (const key of row.cells.keys()) {
      if (!names(row, key)) continue;
      const next = rows.slice(top + 1, top + 1 + MOST_HEADING_ROWS);
      if (!next.some((each) => readSpan(textAt(each, key)))) continue;
      // A first row with a bad age must be reported, not taken for more of the headings.
      const below = next.findIndex((each) => readSpan(textAt(each, key)) || hasFigures(each));
      const spanning = rows[top - 1]?.line === row.line - 1 && textAt(rows[top - 1], key) === '';
      return { top: spanning ? top - 1 : top, body: top + 1 + below, key };
    }
  }
  return undefined;
}

/** Whether a row has numbers that could not be headings, as calendar years or a run of durations could. */
function hasFigures({ cells }: Row): boolean {
  const numbers = cells.map(({ text }) => text).filter((text) => /^-?\d[\d.,]*(e[-+]?\d+)? ?%?$/i.test(text));
  const label = numbers.length > 1 ? /^(\d{1,3}|(1[7-9]|2[0-4])\d\d)$/ : /^(1[7-9]|2[0-4])\d\d$/;
  return numbers.some((text) => !label.test(text));
}

function layoutFrom(rows: Row[], { top, body }: Start, roleOf: RoleOf): Layout {
  const headings = rows.slice(top, body);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, index): Column => {
    const lines = headings.map((row) => headingAt(row, index, headings.at(-1), roleOf)).filter(Boolean);
    const heading = lines.join(' ').replace(/\s+/g, ' ') || columnLetters(index);
    const roles = [heading, ...lines].map(roleOf).filter(Boolean);
    const role = lines.length > 0 ? (roles.find((each) => each !== 'age') ?? roles[0]) : undefined;
    const label = lines.at(-1) ?? '';
    // "Year" may stand over the years of a grid, without making that a column of years.
    return { index, heading, lines, label, role: readSpan(label) ? undefined : role };
  });
  const title = rows.slice(0, top).flatMap(({ cells }) => cells.map(({ text }) => text));
  return { title: title.join(' '), columns, body: rows.slice(body), assumed: false };
}

/** A merged heading is held by its first cell alone, and covers the headings under it to the right. */
function headingAt(row: Row, index: number, lowest: Row | undefined, roleOf: RoleOf): string {
  let at = index;
  while (row !== lowest && at > 0 && textAt(row, at) === '' && textAt(lowest, at) !== '') at--;
  return at === index || !roleOf(textAt(row, at)) ? textAt(row, at) : '';
}
