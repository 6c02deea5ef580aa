import { parse } from 'node:path';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import { fromIsoDate } from '../../../io/input/calendar.js';
import { dateFormat } from '../../../io/input/date-parser.js';
import { Evidence } from '../../../io/input/evidence.js';
import { decimalFormat } from '../../../io/input/number-parser.js';
import type { Source } from '../../../io/input/source.js';
import { say } from '../../../messages/catalogue.js';
import { findByContent } from './by-content.js';
import { readHead, type Head, type HeadRow } from './find-headings.js';
import { contradictsName, findStatus, groupName, listsDependants, type StatusOrigin } from './find-status.js';
import { warnOfHeadings } from './heading-warnings.js';
import { countHeadings, type Field } from './headings.js';
import { isGiven, slotOf, slotsRead, type Layout } from './layout.js';
import type { Log } from '../screening/log.js';
import { ColumnMatcher } from './match-columns.js';
import { looksLikeDate, looksLikeMember } from '../rows/odd-rows.js';
import { serviceEnd } from './service-end.js';
import type { RosterEntry, RosterRequest } from '../types.js';
import { watchedColumns } from '../screening/unread-columns.js';
import { inUsualWords, meaningOf, statusFromName, UNKNOWN } from './words.js';

/** A file or sheet of members or of their dependants, and how to read it. */
export interface SourcePlan {
  source: Source;
  place: { file: string; sheet?: string };
  role: 'members' | 'dependants';
  layout: Layout;
  heading: HeadRow;
  sample: Head['sample'];
  /** Left out where rows have no status. */
  statusFrom?: StatusOrigin;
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
  const place = placeOf(source);
  const { inputVersion: version } = request;
  const { rows, heading, sample, firstRows } = await readHead(source, entry, request);
  const matcher = new ColumnMatcher(heading?.cells ?? [], entry, version);
  const fields = matcher.fields(request.columns.filter(({ forGroups }) => !forGroups));
  const has = (field: Field): boolean => isGiven(fields[field]);
  if (!heading || !(named || has('birth_date') || (has('id') && (has('age') || has('sex'))))) {
    dismiss(rows, { source, entry, named }, request, log);
    return undefined;
  }
  const group = groupName(source, version);
  const role = listsDependants(source, group, entry, matcher.keys, fields) ? 'dependants' : 'members';
  if (role === 'dependants' && !has('member_id')) fields.member_id = slotOf('member_id', fields.id.column);
  const [status, statusFrom] = findStatus(group, entry, matcher.keys, fields);
  if (role === 'members')
    findByContent(
      fields,
      matcher,
      { headings: heading.cells, rows: firstRows, version },
      !status && entry.columns?.status === undefined,
    );
  const variables =
    role === 'members' ? request.columns.map((column) => ({ ...matcher.variable(column), asTime: column.asTime })) : [];
  const layout: Layout = {
    ...settings(entry, request),
    inputVersion: version,
    dialect: source.dialect,
    headings: heading.cells,
    width: 0,
    fields,
    children: role === 'members' && request.childAgeLimit !== undefined ? matcher.children() : [],
    variables,
    exclusions: role === 'members' ? matcher.exclusions(fields) : [],
    watched: [],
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
  if (role === 'members' && !status && !entry.columns?.status && contradictsName(group, firstRows, fields))
    log.fault(
      { ...place, line: heading.line, column: heading.cells[fields.status.column] },
      say.heading.statusAgainstName(),
    );
  plan.readable = log.faults.length === faultsBefore;
  reportSurroundings(plan, rows, log);
  if (role === 'members')
    layout.watched = watchedColumns(layout, matcher, warnOfHeadings(plan, matcher, firstRows, request, log));
  return plan;
}

export function listHeadings(headings: string[]): string {
  const named = headings.filter(Boolean);
  return [...named.slice(0, 40).map((heading) => heading.slice(0, 60)), ...(named.length > 40 ? ['…'] : [])].join(', ');
}

export function placeOf({ file, sheet }: Source): SourcePlan['place'] {
  return sheet === undefined ? { file } : { file, sheet };
}

export function dismiss(
  rows: HeadRow[],
  { source, entry, named }: Candidate,
  { inputVersion: version }: RosterRequest,
  log: Log,
  missingFrom?: (headings: string[]) => string[],
): void {
  const place = placeOf(source);
  const wide = rows.filter(({ cells }) => cells.filter(Boolean).length >= 3);
  const dated = wide.filter(({ cells }) => cells.some(looksLikeDate));
  const namedForStatus = statusFromName(inUsualWords(place.sheet ?? parse(place.file).name, version)) !== undefined;
  if (named && rows.length === 0) return log.fault(place, say.roster.noMembers());
  if (named || dated.some(({ cells }) => namedForStatus || looksLikeMember(cells))) {
    const score = ({ cells }: HeadRow): number =>
      countHeadings(cells, version) + cells.filter((cell) => /\p{L}/u.test(cell) && !looksLikeDate(cell)).length;
    const { line, cells } = rows.reduce((best, row) => (score(row) > score(best) ? row : best));
    const fields = new ColumnMatcher(cells, entry, version).fields([]);
    const missing =
      missingFrom?.(cells) ??
      missingFields(fields, 'members', entry.status ?? statusFromName(groupName(source, version)));
    return log.fault({ ...place, line }, say.heading.unknownHeadings({ headings: listHeadings(cells), missing }));
  }
  const sexed = wide.filter(({ cells }) => cells.some((cell) => meaningOf('sex', cell) !== UNKNOWN));
  const mostlySexed = sexed.length > 0 && 2 * sexed.length >= wide.length;
  if (dated.length > 1 || mostlySexed || (namedForStatus && wide.length > 1))
    log.warn(place, say.roster.doubtfulSkip());
  log.skip(place, 'notRoster');
}

export function settings(
  entry: RosterEntry,
  { valuationDate, methodVersion, ages, finalAge, deferredStartAge, childAgeLimit }: RosterRequest,
): Pick<
  Layout,
  | 'dateOrder'
  | 'decimal'
  | 'firstYear'
  | 'valuationDate'
  | 'serviceEnd'
  | 'ages'
  | 'finalAge'
  | 'deferredStartAge'
  | 'childAgeLimit'
  | 'temporaryEndAge'
> {
  return {
    dateOrder: entry.date_order && dateFormat(entry.date_order),
    decimal: entry.decimal && decimalFormat(entry.decimal),
    firstYear: entry.two_digit_years_from,
    valuationDate: fromIsoDate(valuationDate),
    serviceEnd: serviceEnd(valuationDate, methodVersion),
    ages,
    finalAge,
    deferredStartAge,
    childAgeLimit,
    temporaryEndAge: entry.temporary_end_age,
  };
}

/** The table runs to the first empty heading after the last column that is read. */
export function tableWidth(layout: Layout): number {
  return [...layout.headings, ''].indexOf('', Math.max(0, ...slotsRead(layout).map(({ column }) => column)));
}

function missingFields(fields: Layout['fields'], role: SourcePlan['role'], status?: Status): string[] {
  const amounts: Field[][] =
    status === 'active' ? [['hire_date', 'service'], ['salary']] : [status ? ['benefit'] : ['salary', 'benefit']];
  const needed: Field[][] =
    role === 'dependants' ? [['member_id'], ['birth_date']] : [['id'], ['sex'], ['birth_date', 'age'], ...amounts];
  const mayBeDeferred = (status ?? 'deferred') === 'deferred';
  const has = (field: Field): boolean =>
    isGiven(fields[field]) || (field === 'benefit' && mayBeDeferred && isGiven(fields.deferred_benefit));
  return needed.filter((choices) => !choices.some(has)).map((choices) => choices.join(' / '));
}

function requireColumns({ place, heading, role, layout }: SourcePlan, log: Log): void {
  const where = { ...place, line: heading.line };
  const status = STATUSES[layout.status];
  const headings = listHeadings(heading.cells);
  for (const field of missingFields(layout.fields, role, status)) {
    if (field === 'id' || field === 'sex')
      log.fault(where, say.heading.noColumnOrValue({ name: field, headings, example: field === 'id' ? 'row-' : 'M' }));
    else log.fault(where, say.heading.noColumn({ name: field, headings }));
  }
  if (role === 'members' && !status && !isGiven(layout.fields.status))
    log.fault(where, say.heading.noStatus({ headings }));
}

export function reportSurroundings({ source, place, heading }: SourcePlan, rows: HeadRow[], log: Log): void {
  for (const { line, cells } of rows.filter((row) => row.line < heading.line)) {
    if (looksLikeMember(cells)) log.fault({ ...place, line }, say.heading.memberAboveHeadings());
    else log.skip({ ...place, line }, 'title', cells.filter(Boolean).join(' '));
  }
  if (source.hidden) log.warn(place, say.roster.hiddenSheet());
}
