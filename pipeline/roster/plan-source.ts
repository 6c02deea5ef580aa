import { parse } from 'node:path';
import { STATUSES, type Status } from '../../src/valuation/member.js';
import { fromIsoDate } from '../input/calendar.js';
import { dateFormat } from '../input/date-parser.js';
import { Evidence } from '../input/evidence.js';
import { decimalFormat } from '../input/number-parser.js';
import type { Source } from '../input/source.js';
import { readHead, type Head, type HeadRow } from './find-headings.js';
import { headingKey, type Field } from './headings.js';
import { NO_COLUMN, type Layout, type Slot } from './layout.js';
import type { Log } from './log.js';
import { ColumnMatcher } from './match-columns.js';
import { looksLikeDate, looksLikeMember } from './odd-rows.js';
import { sprevStatus } from './sprev.js';
import type { RosterEntry, RosterRequest } from './types.js';
import { namesLeavers, statusFromName } from './words.js';

/** A file or sheet of members or of their dependants, and how to read it. */
export interface SourcePlan {
  source: Source;
  place: { file: string; sheet?: string };
  role: 'members' | 'dependants';
  layout: Layout;
  heading: HeadRow;
  sample: Head['sample'];
  statusFrom: 'Column' | 'Config' | 'Name' | 'Layout';
  /** False when a fault in its headings has been logged. */
  readable: boolean;
}

export interface Candidate {
  source: Source;
  entry: RosterEntry;
  /** The config names this very file or sheet, so it has to be a roster. */
  named: boolean;
}

/** Headings that are probably an optional field. Left unread, they would change the result without an error. */
const LIKELY: [Field, RegExp][] = [
  ['spouse_birth_date', /^(?=.*(?:njuge|\bconj\b|spouse|espos[ao]))(?=.*(?:nasc|birth|dob|idade|\bage\b))/],
  ['end_age', /^(?=.*\b(?:idade|age)\b)(?=.*\b(?:lim|limite|maxima|fim|end|ending|cessacao)\b)/],
];

/** Undefined if the source is not a roster. */
export async function planSource(
  { source, entry, named }: Candidate,
  request: RosterRequest,
  log: Log,
): Promise<SourcePlan | undefined> {
  const place = source.sheet === undefined ? { file: source.file } : { file: source.file, sheet: source.sheet };
  const mapped = Object.values(entry.columns ?? {}).map((heading) => headingKey(String(heading ?? '')));
  const { rows, heading, sample } = await readHead(source, mapped, request.language);
  const matcher = new ColumnMatcher(heading?.cells ?? [], entry);
  const fields = matcher.fields();
  const has = (field: Field): boolean => fields[field].column !== NO_COLUMN;
  if (!heading || !(named || has('birth_date') || (has('id') && (has('age') || has('sex'))))) {
    dismiss(rows, { place, named }, log);
    return undefined;
  }
  const role = has('relationship') && !has('salary') && !has('benefit') ? 'dependants' : 'members';
  if (role === 'dependants' && !has('member_id')) fields.member_id = { ...fields.id, name: 'member_id' };
  const [status, statusFrom] = findStatus(source, entry, matcher.keys, has('status'));
  const variables = role === 'members' ? request.columns.map((column) => matcher.variable(column)) : [];
  const layout: Layout = {
    ...settings(entry, request),
    dialect: source.dialect,
    headings: heading.cells,
    width: 0,
    fields,
    variables,
    status: status ? STATUSES.indexOf(status) : -1,
    formats: new Uint8Array(heading.cells.length).fill(Evidence.first),
  };
  layout.width = tableWidth(layout);
  const plan: SourcePlan = { source, place, role, layout, heading, sample, statusFrom, readable: true };
  const faultsBefore = log.faults.length;
  matcher.reportTies({ ...place, line: heading.line }, log);
  requireColumns(plan, log);
  plan.readable = log.faults.length === faultsBefore;
  reportSurroundings(plan, rows, log);
  return plan;
}

export function slotsRead({ fields, variables }: Layout): Slot[] {
  return [...Object.values(fields), ...variables.flatMap(({ slots }) => slots)].filter(
    ({ column }) => column !== NO_COLUMN,
  );
}

export function listHeadings(headings: string[]): string {
  const named = headings.filter(Boolean);
  return [...named.slice(0, 40).map((heading) => heading.slice(0, 60)), ...(named.length > 40 ? ['…'] : [])].join(', ');
}

function dismiss(rows: HeadRow[], { place, named }: Pick<SourcePlan, 'place'> & { named: boolean }, log: Log): void {
  const wide = rows.filter(({ cells }) => cells.filter(Boolean).length >= 3);
  const dated = wide.filter(({ cells }) => cells.some(looksLikeDate));
  const namedForStatus = statusFromName(place.sheet ?? parse(place.file).name) !== undefined;
  if (named && rows.length === 0) return log.fault(place, 'noMembers');
  if (named || dated.some(({ cells }) => namedForStatus || looksLikeMember(cells)))
    return log.fault(place, 'noHeadings');
  if (dated.length > 1 || (namedForStatus && wide.length > 1)) log.warn(place, 'doubtfulSkip');
  log.skip(place, 'notRoster');
}

function findStatus(
  { file, sheet }: Source,
  entry: RosterEntry,
  keys: string[],
  hasColumn: boolean,
): [Status | undefined, SourcePlan['statusFrom']] {
  if (entry.status) return [entry.status, 'Config'];
  if (hasColumn || namesLeavers(sheet ?? parse(file).name)) return [undefined, 'Column'];
  const byName = statusFromName(sheet ?? '') ?? statusFromName(parse(file).name);
  const byLayout = sprevStatus(keys);
  const refines = byLayout === 'retired' && byName === 'disabled';
  return byLayout && byLayout !== byName && !refines ? [byLayout, 'Layout'] : [byName, 'Name'];
}

function settings(
  entry: RosterEntry,
  { valuationDate, ages, finalAge, deferredStartAge }: RosterRequest,
): Pick<Layout, 'dateOrder' | 'decimal' | 'firstYear' | 'valuationDate' | 'ages' | 'finalAge' | 'deferredStartAge'> {
  return {
    dateOrder: entry.date_order && dateFormat(entry.date_order),
    decimal: entry.decimal && decimalFormat(entry.decimal),
    firstYear: entry.two_digit_years_from,
    valuationDate: fromIsoDate(valuationDate),
    ages,
    finalAge,
    deferredStartAge,
  };
}

/** The table runs to the first empty heading after the last column that is read. */
function tableWidth(layout: Layout): number {
  return [...layout.headings, ''].indexOf('', Math.max(0, ...slotsRead(layout).map(({ column }) => column)));
}

function requireColumns({ place, heading, role, layout }: SourcePlan, log: Log): void {
  const where = { ...place, line: heading.line };
  const has = (field: Field): boolean => layout.fields[field].column !== NO_COLUMN;
  const status = STATUSES[layout.status];
  const amounts: Field[][] =
    status === 'active' ? [['hire_date', 'service'], ['salary']] : [status ? ['benefit'] : ['salary', 'benefit']];
  const needed: Field[][] =
    role === 'dependants' ? [['member_id'], ['birth_date']] : [['id'], ['sex'], ['birth_date', 'age'], ...amounts];
  for (const choices of needed) {
    if (!choices.some(has)) log.fault(where, 'noColumn', choices.join(' / '), listHeadings(heading.cells));
  }
  if (role === 'members' && !status && !has('status')) log.fault(where, 'noStatus', listHeadings(heading.cells));
}

function reportSurroundings({ source, place, heading, layout, role }: SourcePlan, rows: HeadRow[], log: Log): void {
  for (const { line, cells } of rows.filter((row) => row.line < heading.line)) {
    if (looksLikeMember(cells)) log.fault({ ...place, line }, 'memberAboveHeadings');
    else log.skip({ ...place, line }, 'title', cells.filter(Boolean).join(' '));
  }
  if (source.hidden) log.warn(place, 'hiddenSheet');
  const read = new Set(slotsRead(layout).map(({ column }) => column));
  for (const [field, pattern] of role === 'members' && STATUSES[layout.status] !== 'active' ? LIKELY : []) {
    const column = heading.cells.find((cell, index) => !read.has(index) && pattern.test(headingKey(cell)));
    if (column && layout.fields[field].column === NO_COLUMN)
      log.warn({ ...place, line: heading.line, column }, 'unusedColumn', field);
  }
}
