import { parse } from 'node:path';
import { STATUSES } from '../../src/valuation/member.js';
import { dayAfter, fromIsoDate } from '../input/calendar.js';
import { dateFormat } from '../input/date-parser.js';
import { Evidence } from '../input/evidence.js';
import { decimalFormat } from '../input/number-parser.js';
import type { Source } from '../input/source.js';
import { reportDoubts } from './doubts.js';
import { readHead, type Head, type HeadRow } from './find-headings.js';
import { columnsOfStatuses, contradictsName, findStatus, listsDependants, type StatusOrigin } from './find-status.js';
import { headingKey, type Field } from './headings.js';
import { NO_COLUMN, slotsRead, type Layout } from './layout.js';
import type { Log } from './log.js';
import { ColumnMatcher } from './match-columns.js';
import { looksLikeDate, looksLikeMember } from './odd-rows.js';
import type { RosterEntry, RosterRequest } from './types.js';
import { meaningOf, statusFromName, UNKNOWN } from './words.js';

/** A file or sheet of members or of their dependants, and how to read it. */
export interface SourcePlan {
  source: Source;
  place: { file: string; sheet?: string };
  role: 'members' | 'dependants';
  layout: Layout;
  heading: HeadRow;
  sample: Head['sample'];
  statusFrom: StatusOrigin;
  /** False when a fault in its headings has been logged. */
  readable: boolean;
}

export interface Candidate {
  source: Source;
  entry: RosterEntry;
  /** The config names this very file or sheet, so it has to be a roster. */
  named: boolean;
}

/** Undefined if the source is not a roster. */
export async function planSource(
  { source, entry, named }: Candidate,
  request: RosterRequest,
  log: Log,
): Promise<SourcePlan | undefined> {
  const place = source.sheet === undefined ? { file: source.file } : { file: source.file, sheet: source.sheet };
  const mapped = Object.values(entry.columns ?? {}).map((heading) => headingKey(String(heading ?? '')));
  const { rows, heading, sample, firstRows } = await readHead(source, mapped, request.language);
  const matcher = new ColumnMatcher(heading?.cells ?? [], entry);
  const fields = matcher.fields();
  const has = (field: Field): boolean => fields[field].column !== NO_COLUMN;
  if (!heading || !(named || has('birth_date') || (has('id') && (has('age') || has('sex'))))) {
    dismiss(rows, { place, named }, log);
    return undefined;
  }
  const role = listsDependants(source, entry, matcher.keys, fields) ? 'dependants' : 'members';
  if (role === 'dependants' && !has('member_id')) fields.member_id = { ...fields.id, name: 'member_id' };
  const [status, statusFrom] = findStatus(source, entry, matcher.keys, fields);
  if (role === 'members' && !status && !has('status') && entry.columns?.status === undefined) {
    const columns = columnsOfStatuses(firstRows, heading.cells, fields);
    if (columns.length === 1) fields.status.column = columns[0];
  }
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
  const plan: SourcePlan = {
    source,
    place,
    role,
    layout,
    heading,
    sample,
    statusFrom: status ? statusFrom : 'Column',
    readable: true,
  };
  const faultsBefore = log.faults.length;
  matcher.reportTies({ ...place, line: heading.line }, log);
  requireColumns(plan, log);
  if (role === 'members' && !status && !entry.columns?.status && contradictsName(source, firstRows, fields))
    log.fault({ ...place, line: heading.line, column: heading.cells[fields.status.column] }, 'statusAgainstName');
  plan.readable = log.faults.length === faultsBefore;
  reportSurroundings(plan, rows, log);
  if (role === 'members') reportDoubts(plan, firstRows, request, log);
  return plan;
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
  const sexed = wide.filter(({ cells }) => cells.some((cell) => meaningOf('sex', cell) !== UNKNOWN));
  const mostlySexed = sexed.length > 0 && 2 * sexed.length >= wide.length;
  if (dated.length > 1 || mostlySexed || (namedForStatus && wide.length > 1)) log.warn(place, 'doubtfulSkip');
  log.skip(place, 'notRoster');
}

function settings(
  entry: RosterEntry,
  { valuationDate, methodVersion, ages, finalAge, deferredStartAge }: RosterRequest,
): Pick<
  Layout,
  'dateOrder' | 'decimal' | 'firstYear' | 'valuationDate' | 'serviceEnd' | 'ages' | 'finalAge' | 'deferredStartAge'
> {
  return {
    dateOrder: entry.date_order && dateFormat(entry.date_order),
    decimal: entry.decimal && decimalFormat(entry.decimal),
    firstYear: entry.two_digit_years_from,
    valuationDate: fromIsoDate(valuationDate),
    // The valuation date itself is worked.
    serviceEnd: methodVersion === 1 ? fromIsoDate(valuationDate) : dayAfter(fromIsoDate(valuationDate)),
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

function reportSurroundings({ source, place, heading }: SourcePlan, rows: HeadRow[], log: Log): void {
  for (const { line, cells } of rows.filter((row) => row.line < heading.line)) {
    if (looksLikeMember(cells)) log.fault({ ...place, line }, 'memberAboveHeadings');
    else log.skip({ ...place, line }, 'title', cells.filter(Boolean).join(' '));
  }
  if (source.hidden) log.warn(place, 'hiddenSheet');
}
