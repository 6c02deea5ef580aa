import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STATUSES } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import type { Census } from '../../../src/gain-loss/matched-member.js';
import { RosterBuilder, sharedColumn } from '../../../src/gain-loss/roster-builder.js';
import type { Roster } from '../../../src/gain-loss/roster.js';
import { MonthCounter } from '../../io/input/calendar.js';
import { changedFiles } from '../../io/run-folder/changed-files.js';
import { InputError } from '../../messages/problems.js';
import { groupColumns } from '../config/groups.js';
import type { Config } from '../config/load.js';
import type { Run } from '../config/saved/open-run.js';
import type { ValuationSummary } from '../reports/summary.js';
import { serviceEnd } from '../roster/layout/service-end.js';
import { inThisThread, readRoster, type RosterConsumer } from '../roster/read-roster.js';
import type { RosterBatch, RosterRequest } from '../roster/types.js';
import { addColumns } from './more-columns.js';

const SUMMARY = 'summary.json';

/** The totals that the run reported, which are the ones to reconcile. */
export async function reportedTotals({ folder, manifest }: Run): Promise<Figures> {
  const problems = await changedFiles(
    folder,
    manifest.outputs.filter(({ file }) => file === SUMMARY),
  );
  if (problems.length > 0) throw new InputError(problems);
  return (JSON.parse(readFileSync(join(folder, SUMMARY), 'utf8')) as ValuationSummary).totals;
}

/** Parses a roster's chunks, and has each batch accepted in turn. */
export type BatchReader = (accept: (batch: RosterBatch) => void, begin: () => void) => RosterConsumer<unknown>;

/** @param earlier How the opening run read its roster. Its columns and its count of service are taken as well. */
export async function readCensus(
  { config }: Run,
  earlier?: RosterRequest,
  reader: BatchReader = inThisThread,
): Promise<Census> {
  let builder = new RosterBuilder();
  let rejected = new Set<string>();
  await readRoster(config.roster, {
    ...reader(
      (batch) => builder.add(batch),
      () => ([builder, rejected] = [new RosterBuilder(), new Set()]),
    ),
    // The run has judged them.
    allowsRepeats: true,
    reject: (rows) => rows.forEach(({ id }) => rejected.add(id)),
  });
  const { roster: members } = builder;
  const isNew = ({ name, type }: RosterRequest['columns'][number]): boolean =>
    !config.roster.columns.some((own) => own.name === name && own.type === type);
  await addColumns(members, config.roster, earlier?.columns.filter(isNew) ?? []);
  if (earlier && earlier.methodVersion !== config.roster.methodVersion)
    addEarlierService(members, serviceEnd(config.roster.valuationDate, earlier.methodVersion));
  return { basis: config.basis, members, rejected };
}

function addEarlierService({ pages }: Roster, end: number): void {
  const months = new MonthCounter(end);
  for (const page of pages) {
    page.earlierService = sharedColumn(Float64Array).fill(NaN);
    for (let at = 0; at < page.length; at++) {
      if (STATUSES[page.status[at]] !== 'active' || !page.hireDate[at]) continue;
      const service = Math.max(0, months.since(page.hireDate[at])) / 12;
      if (service !== page.service[at]) page.earlierService[at] = service;
    }
  }
}

/** Gives an earlier roster the columns that only the later run groups by, where it has them. */
export async function addGroupColumns({ members }: Census, { config }: Run, later: Config): Promise<void> {
  const isRead = (name: string): boolean => members.shapes.every(({ texts }) => texts.includes(name));
  const wanted = groupColumns(later.settings.groups, later.places).filter(({ name }) => !isRead(name));
  await addColumns(members, config.roster, wanted);
}
