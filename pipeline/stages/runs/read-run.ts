import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Census, ListedMember } from '../../../src/gain-loss/matched-member.js';
import { memberAt } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import { MonthCounter } from '../../io/input/calendar.js';
import { InputError } from '../../messages/problems.js';
import type { ValuationSummary } from '../../stages/reports/summary.js';
import { idAt } from '../../stages/roster/rows/batch.js';
import { eachBatch, inThisThread, readRoster } from '../../stages/roster/read-roster.js';
import { serviceEnd } from '../../stages/roster/layout/service-end.js';
import type { RosterRequest } from '../../stages/roster/types.js';
import { changedFiles } from '../../io/run-folder/changed-files.js';
import { groupColumns } from '../../stages/config/groups.js';
import type { Config } from '../../stages/config/load.js';
import type { Run } from '../../stages/config/saved/open-run.js';

const SUMMARY = 'summary.json';
const SAME_ROW = ['status', 'sex', 'ageMonths', 'service', 'amount'] as const;

/** The totals that the run reported, which are the ones to reconcile. */
export async function reportedTotals({ folder, manifest }: Run): Promise<Figures> {
  const problems = await changedFiles(
    folder,
    manifest.outputs.filter(({ file }) => file === SUMMARY),
  );
  if (problems.length > 0) throw new InputError(problems);
  return (JSON.parse(readFileSync(join(folder, SUMMARY), 'utf8')) as ValuationSummary).totals;
}

/** @param earlier How the opening run read its roster. Its columns and its count of service are taken as well. */
export async function readCensus({ config }: Run, earlier?: RosterRequest): Promise<Census> {
  const alsoColumns = earlier?.columns ?? [];
  let members: ListedMember[] = [];
  let rejected = new Set<string>();
  // Most plans use no column, and a million empty objects would cost more than the members.
  const none = config.roster.columns.length + alsoColumns.length === 0 && { numbers: {}, texts: {} };
  await readRoster(config.roster, {
    ...inThisThread(
      (batch) => {
        for (let row = 0; row < batch.length; row++) {
          const identity = { id: idAt(batch, row), birthDate: batch.birthDate[row], hireDate: batch.hireDate[row] };
          members.push(Object.assign(memberAt(batch, row), identity, none));
        }
      },
      () => ([members, rejected] = [[], new Set()]),
    ),
    reject: (rows) => rows.forEach(({ id }) => rejected.add(id)),
  });
  const isNew = ({ name, type }: (typeof alsoColumns)[number]): boolean =>
    !config.roster.columns.some((own) => own.name === name && own.type === type);
  for (const column of alsoColumns.filter(isNew)) await addColumn(members, config.roster, column);
  if (earlier && earlier.methodVersion !== config.roster.methodVersion)
    addEarlierService(members, serviceEnd(config.roster.valuationDate, earlier.methodVersion));
  return { basis: config.basis, members: members.filter(({ count }) => count > 0), rejected };
}

function addEarlierService(members: ListedMember[], end: number): void {
  const months = new MonthCounter(end);
  for (const member of members) {
    if (member.status !== 'active' || !member.hireDate) continue;
    const service = Math.max(0, months.since(member.hireDate)) / 12;
    if (service !== member.service) member.earlierService = service;
  }
}

/** Gives an earlier roster the columns that only the later run groups by, where it has them. */
export async function addGroupColumns({ members }: Census, { config }: Run, later: Config): Promise<void> {
  const isRead = (name: string): boolean => members.length === 0 || name in members[0].texts;
  for (const column of groupColumns(later.settings.groups, later.places))
    if (!isRead(column.name)) await addColumn(members, config.roster, column);
}

/** Read apart, because the column may be gone, or bad in rows that the run valued without it. */
async function addColumn(
  members: ListedMember[],
  request: RosterRequest,
  column: RosterRequest['columns'][number],
): Promise<void> {
  let next = 0;
  const kind = column.type === 'number' ? 'numbers' : 'texts';
  try {
    await eachBatch(
      { ...request, columns: [...request.columns, column] },
      (batch) => {
        for (let row = 0; row < batch.length; row++) {
          const id = idAt(batch, row);
          const read = memberAt(batch, row);
          // Rows that lack the column are passed over, and their ids may repeat.
          const isRow = (member: ListedMember): boolean =>
            member.id === id && SAME_ROW.every((field) => member[field] === read[field]);
          while (next < members.length && !isRow(members[next])) next++;
          const member = members[next++];
          if (member)
            Object.assign(member, {
              [kind]: { ...member[kind], [column.name]: read[kind][column.name] },
              ...(read.dates && { dates: read.dates }),
            });
        }
      },
      () => (next = 0),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // What a failed reading gave cannot be trusted.
    for (const member of members) delete member[kind][column.name];
  }
}
