import { inEachLanguage } from '../../../src/language.js';
import { say } from '../../messages/catalogue.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { adoptDates, reportDates } from './screening/date-columns.js';
import { sampleDependants } from './screening/dependants.js';
import { addTotals, noTotals } from './rows/findings.js';
import { adoptFormats, decideFormats, reportFormats, type Verdict } from './screening/formats.js';
import { SUMMARY } from './report/labels.js';
import type { Place } from './screening/log.js';
import { parseChunk } from './rows/parse-chunk.js';
import { Pass, type RosterConsumer } from './screening/pass.js';
import { planRoster, type RosterPlan } from './layout/plan-roster.js';
import type { SourcePlan } from './layout/plan-source.js';
import { reportSource } from './report/source-report.js';
import type { ChunkFindings, ChunkPlace, ListKind, RosterBatch, RosterRequest, Screening } from './types.js';

export type { RosterConsumer };
export { describeScreening } from './report/describe.js';
export { rejectedCsvHeader, rejectedCsvLines } from './report/rejected-csv.js';

/**
 * Hands every chunk of the roster to `consumer`, and screens it on the way.
 * Bad rows are left out and listed in the result, for the caller to fail on or to skip.
 * @throws InputError for faults of whole files, with any bad rows that were found as well.
 */
export async function readRoster<T>(request: RosterRequest, consumer: RosterConsumer<T>): Promise<Screening> {
  const { screening, faults } = await screenRoster(request, consumer);
  if (faults.length === 0) return screening;
  const { problems, omitted } = screeningError(screening);
  throw new InputError([...faults, ...problems.filter(({ severity }) => severity === 'error')], omitted);
}

/** The same, but it returns the faults of whole files beside what could be read. */
export async function screenRoster<T>(
  request: RosterRequest,
  consumer: RosterConsumer<T>,
): Promise<{ screening: Screening; faults: Problem[] }> {
  const plan = await planRoster(request);
  let samples = plan.sources.map((source) => readSample(source, request.kind));
  if (
    adoptDates(
      request,
      plan.sources,
      samples.map(({ kinds }) => kinds),
    )
  )
    samples = plan.sources.map((source) => readSample(source, request.kind));
  adoptFormats(decideFormats(new Map(plan.sources.map((source, index) => [source, samples[index].evidence]))));
  // After a fault the rest is still screened, so that one run tells all, but nothing is valued.
  const reader: RosterConsumer<unknown> =
    plan.log.faults.length > 0 && !request.kind ? inThisThread(() => {}) : consumer;
  for (;;) {
    reader.begin(plan.files);
    const pass = new Pass(plan.sources, plan.log.copy(), reader);
    await pass.run();
    if (
      adoptDates(
        request,
        plan.sources,
        pass.tallies.flatMap(({ kinds }) => kinds),
      )
    )
      continue;
    // Evidence does not depend on the formats assumed, so the next pass is the last.
    const verdicts = decideFormats(new Map(pass.tallies.map(({ plan: source, evidence }) => [source, evidence])));
    if (!adoptFormats(verdicts)) return { screening: sumUp(request, plan, pass, verdicts), faults: pass.log.faults };
  }
}

/** Reads the roster in this thread alone. `members` is valid only during the call. */
export function eachBatch(
  request: RosterRequest,
  visit: (members: RosterBatch, place: ChunkPlace) => void,
  begin?: () => void,
): Promise<Screening> {
  return readRoster(request, inThisThread(visit, begin));
}

export function inThisThread(
  accept: RosterConsumer<RosterBatch>['accept'],
  begin = (): void => {},
): RosterConsumer<RosterBatch> {
  let own: unknown;
  return {
    begin,
    // The next chunk reuses this one's arrays.
    inFlight: 1,
    async process(chunk) {
      const { members, findings } = parseChunk(chunk);
      own = members.numbers;
      return { findings, result: members };
    },
    accept(batch, place) {
      // A thread has one batch, and each chunk gives it a new map of numbers.
      if (batch.numbers !== own) throw new Error('Two rosters were read at once in one thread.');
      return accept(batch, place);
    },
  };
}

/** Whether bad rows stop a valuation. */
export function rowsStopRun({ counts, valued }: Screening, onInvalid: 'fail' | 'skip'): boolean {
  return counts.errors > 0 && (onInvalid === 'fail' || valued.rows === 0);
}

/** What to throw for a screening with errors, unless bad rows are to be skipped. */
export function screeningError({ problems, counts }: Screening): InputError {
  return new InputError(problems, counts.errors - problems.filter(({ severity }) => severity === 'error').length);
}

function readSample(
  { sample: bytes, layout, role }: SourcePlan,
  kind?: ListKind,
): Pick<ChunkFindings, 'evidence' | 'kinds'> {
  return role === 'members'
    ? parseChunk({ bytes, layout: { ...layout, watched: [] } }, kind?.reader).findings
    : { evidence: sampleDependants({ bytes, layout }), kinds: [] };
}

function sumUp(
  request: RosterRequest,
  { files, sources: plans }: RosterPlan,
  { log, tallies, dependants, excludedRows }: Pass<unknown>,
  verdicts: Verdict[],
): Screening {
  reportFormats(verdicts, log);
  reportDates(
    request,
    plans,
    tallies.flatMap(({ kinds }) => kinds),
    log,
  );
  const sources = tallies.map((tally) => reportSource(tally, verdicts, dependants.counts.get(tally.plan)));
  const [read, valued, rejected, excluded] = (['read', 'valued', 'rejected', 'excluded'] as const).map((part) =>
    sources.map((source) => source[part]).reduce(addTotals, noTotals()),
  );
  if (read.rows === excluded.rows && log.faults.length === 0)
    log.fault({ file: request.entries[0]?.file }, read.rows === 0 ? say.roster.noMembers() : say.roster.allExcluded());
  for (const { plan, valued: good, rejected: bad, excluded: out } of log.faults.length === 0 ? tallies : [])
    if (plan.role === 'members' && good.rows + bad.rows + out.rows === 0)
      log.warn(plan.place, say.roster.emptySource());
  const problems = inRosterOrder(log.problems, files, sources);
  const skipped = inRosterOrder(log.skipped, files, sources);
  if (log.unlistedSkips > 0)
    skipped.push({
      file: files[files.length - 1],
      reason: inEachLanguage((language) => SUMMARY[language].moreSkipped(log.unlistedSkips)),
    });
  return {
    sources,
    read,
    valued,
    rejected,
    excluded,
    excludedRows,
    problems,
    counts: log.counts,
    kinds: [...log.kinds.values()],
    skipped,
    files,
  };
}

function inRosterOrder<Item extends Place>(items: Item[], files: string[], sources: Place[]): Item[] {
  const sheetRank = ({ file, sheet }: Place): number =>
    sources.findIndex((source) => source.file === file && source.sheet === sheet);
  const ranked = items.map((item) => ({
    item,
    file: files.indexOf(item.file ?? ''),
    sheet: sheetRank(item),
    line: item.line ?? 0,
  }));
  return ranked.sort((a, b) => a.file - b.file || a.sheet - b.sheet || a.line - b.line).map(({ item }) => item);
}
