import { OLDEST_MEMBER } from '../../../../src/basis/member.js';
import { say } from '../../../messages/catalogue.js';
import { InputError, refuse, type Problem } from '../../../messages/problems.js';
import { rosterEntries } from '../../config/roster-entries.js';
import { readRoster, screeningError } from '../../roster/read-roster.js';
import { parseChunk, type MakeReader } from '../../roster/rows/parse-chunk.js';
import { LISTED } from '../../roster/screening/log.js';
import type { RejectedRow, RosterEntry, RosterRequest, Screening } from '../../roster/types.js';
import { causeNamed, STAYS, USUAL_CAUSES } from '../causes.js';
import type { StudyConfig } from '../config.js';
import { columnsNeeded } from '../observation.js';
import { Cohorts, MOST_COHORTS, type Cohort } from './cohorts.js';
import { CENSUS_COLUMNS, censusPlanner } from './columns.js';
import { Overlaps } from './overlaps.js';
import { SpellReader } from './spell-reader.js';
import { Spells } from './spells.js';

export interface ScreenedCensus {
  spells: Spells;
  causes: string[];
  cohorts: Cohort[];
  /** The spells that clash with another of the same life. */
  clashing: ReadonlyMap<number, unknown>;
  rejectedRows: RejectedRow[];
  problems: Problem[];
  screening: Screening;
}

/** Reads a census with the roster's reader. @throws InputError for bad rows, unless they are to be skipped. */
export async function readCensus(config: StudyConfig): Promise<ScreenedCensus> {
  const { settings, needs, places } = config;
  const entries: RosterEntry[] = rosterEntries(settings.census ?? []);
  const causes = causesOf(entries, settings.cause);
  const columns = columnsNeeded(config);
  const spells = new Spells();
  const reader: MakeReader = (cells, batch, firstLine) => new SpellReader(spells, causes, cells, batch, firstLine);
  const plan = censusPlanner({
    sex: needs.has('sex'),
    service: needs.has('service') || settings.by === 'service',
    amount: needs.has('salary'),
  });
  const request: RosterRequest = {
    entries,
    valuationDate: settings.to as string,
    methodVersion: 2,
    inputVersion: 2,
    ages: 'last-birthday',
    finalAge: OLDEST_MEMBER,
    perYear: 1,
    columns: [...CENSUS_COLUMNS.map((own) => ({ ...own, usedAt: places.place(['census']), ofKind: true })), ...columns],
    kind: { plan, reader },
  };

  const start = (): [Cohorts, Overlaps, RejectedRow[]] => [
    new Cohorts(columns, needs.has('salary')),
    new Overlaps(),
    [],
  ];
  let [cohorts, overlaps, badRows] = start();
  const screening = await readRoster(request, {
    inFlight: 1,
    allowsRepeats: true,
    begin() {
      spells.length = 0;
      [cohorts, overlaps, badRows] = start();
    },
    async process(chunk) {
      // The batch is the thread's own, and may be another reader's by the time of `accept`.
      const { members, findings } = parseChunk(chunk, reader);
      spells.line.set(members.lineOffsets.subarray(0, members.length), spells.length);
      cohorts.sort(members, spells.cohort.subarray(spells.length));
      overlaps.add(findings.ids, spells.length);
      spells.length += members.length;
      return { findings, result: spells.length - members.length };
    },
    accept(first: number, place) {
      for (let row = first; row < spells.length; row++) spells.line[row] += place.firstLine;
      overlaps.place(first, place);
    },
    reject: (rows) => rows.forEach((row) => badRows.push(row)),
    progress: (rows, fraction) => overlaps.ids.expect(rows / fraction),
  });
  if (cohorts.areTooMany)
    refuse({
      ...places.place([settings.groups ? 'groups' : 'tables']),
      ...say.study.manyCohorts({ most: MOST_COHORTS }),
    });

  const clashes = overlaps.judge(spells, causes.indexOf('death'));
  const listed = clashes.problems.slice(0, LISTED.error);
  const problems = [...screening.problems, ...listed];
  const rejectedRows = [...badRows, ...clashes.rejected.values()];
  if (rejectedRows.length > 0 && (settings.on_invalid === 'fail' || clashes.rejected.size === spells.length))
    throw new InputError(problems, screeningError(screening).omitted + clashes.problems.length - listed.length);
  return { spells, causes, cohorts: cohorts.all, clashing: clashes.rejected, rejectedRows, problems, screening };
}

/** The usual ones, and those that the config names. */
function causesOf(entries: RosterEntry[], studied: string): string[] {
  const named = entries.flatMap(({ codes, values }) => [...Object.values(codes?.cause ?? {}), values?.cause ?? STAYS]);
  const all = new Set([...USUAL_CAUSES, studied, ...named.map((word) => causeNamed(String(word)))]);
  return [...all].filter((cause) => cause !== STAYS);
}
