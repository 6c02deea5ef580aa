import { Evidence, type Format } from '../../../io/input/evidence.js';
import { say } from '../../../messages/catalogue.js';
import { noEvidence, type ColumnEvidence, type FormatKind } from '../rows/findings.js';
import { headingKey } from '../layout/headings.js';
import { slotsRead } from '../layout/layout.js';
import type { Log } from './log.js';
import type { SourcePlan } from '../layout/plan-source.js';

/** By column. */
export type SourceEvidence = (ColumnEvidence | undefined)[];

export interface Verdict {
  plan: SourcePlan;
  column: number;
  evidence: ColumnEvidence;
  /** Undefined if nothing decides it. */
  format?: Format;
  by: 'byValues' | 'bySetting' | 'byNeighbours' | 'byOtherFiles' | 'byDefault';
}

/** Fewer true dates than this could all have a day up to 12 by chance. */
const SWAP_SAMPLE = 8;

export function addEvidence(into: SourceEvidence, more: SourceEvidence, firstLine: number): void {
  more.forEach((found, column) => {
    if (!found) return;
    const all = (into[column] ??= noEvidence(found.kind));
    found.counts.forEach((count, evidence) => {
      const example = found.examples[evidence];
      all.counts[evidence] += count;
      all.examples[evidence] ??= example && { ...example, line: firstLine + example.line };
    });
    for (const tally of ['earlyDays', 'lateDays', 'serials'] as const) all[tally] += found[tally];
  });
}

/**
 * A column's format is the config's; or the one its values show; or the one that the rest of its file agrees on. The
 * letter M, which a file of widows may have alone, also follows the run's other files.
 */
export function decideFormats(evidenceBySource: Map<SourcePlan, SourceEvidence>): Verdict[] {
  const columns = [...evidenceBySource].flatMap(([plan, all]) =>
    all.flatMap((evidence, column) => (evidence ? [{ plan, column, evidence }] : [])),
  );
  return columns.map((own): Verdict => {
    const { kind, counts } = own.evidence;
    const setting = { date: own.plan.layout.dateOrder, decimal: own.plan.layout.decimal, sex: undefined }[kind];
    if (setting) return { ...own, format: setting, by: 'bySetting' };
    if (counts[Evidence.first] + counts[Evidence.second] > 0)
      return { ...own, format: unanimous([own.evidence]), by: 'byValues' };
    const neighbours = columns.filter(
      ({ plan, evidence }) => plan.place.file === own.plan.place.file && evidence.kind === kind,
    );
    const format = unanimous(neighbours.map(({ evidence }) => evidence));
    if (format || kind !== 'sex') return { ...own, format, by: 'byNeighbours' };
    if (own.plan.layout.inputVersion === 1) return { ...own, format: Evidence.first, by: 'byNeighbours' };
    const others = columns.map(({ evidence }) => evidence).filter((evidence) => evidence.kind === kind);
    const silent = others.every(({ counts }) => counts[Evidence.first] + counts[Evidence.second] === 0);
    return silent
      ? { ...own, format: Evidence.first, by: 'byDefault' }
      : { ...own, format: unanimous(others), by: 'byOtherFiles' };
  });
}

function unanimous(columns: ColumnEvidence[]): Format | undefined {
  const shown = [Evidence.first, Evidence.second].filter((format) => columns.some(({ counts }) => counts[format] > 0));
  return shown.length === 1 ? shown[0] : undefined;
}

/** Sets each layout's formats, and tells whether any value was read in a format that has now changed. */
export function adoptFormats(verdicts: Verdict[]): boolean {
  let misread = false;
  for (const { plan, column, evidence, format } of verdicts) {
    if (format === undefined) continue;
    misread ||= plan.layout.formats[column] !== format && evidence.counts[Evidence.ambiguous] > 0;
    plan.layout.formats[column] = format;
  }
  return misread;
}

const AMBIGUOUS = { date: 'ambiguousDate', decimal: 'ambiguousDecimal', sex: 'ambiguousSex' } as const;
const CONFLICTING = {
  date: 'conflictingDate',
  decimal: 'conflictingDecimal',
  sex: 'conflictingSex',
} as const satisfies Record<FormatKind, string>;

export function reportFormats(verdicts: Verdict[], log: Log): void {
  for (const { plan, column, evidence, format, by } of verdicts) {
    const { kind, examples } = evidence;
    const [, first, second, ambiguous] = examples;
    const heading = plan.layout.headings[column];
    const name = slotsRead(plan.layout).find((slot) => slot.column === column)?.name;
    const place = { ...plan.place, column: name === undefined || name === heading ? heading : `${heading} (${name})` };
    if (by === 'bySetting') continue;
    if (first && second) {
      const [rare, usual] =
        evidence.counts[Evidence.first] < evidence.counts[Evidence.second] ? [first, second] : [second, first];
      if (ambiguous || kind === 'date') log.fault({ ...place, ...rare }, say.column[CONFLICTING[kind]](usual));
      else if (kind === 'decimal') log.warn({ ...place, ...rare }, say.column.mixedDecimals(usual));
    } else if (ambiguous && format === undefined) log.fault({ ...place, ...ambiguous }, say.column[AMBIGUOUS[kind]]());
    // Under an English or French heading, no word for a woman starts with M.
    else if (ambiguous && by === 'byDefault' && !/\b(?:sex|gender|sexe|genre)\b|^co sexo/.test(headingKey(heading)))
      log.warn({ ...place, ...ambiguous }, say.column.onlyM());
    else if (isSwapped(evidence)) log.fault({ ...place, ...(first ?? second) }, say.column.swappedDates());
  }
}

/** A spreadsheet set to the other order turns 05/04 into the wrong date, and leaves 25/04 as text. */
function isSwapped({ counts, earlyDays, lateDays }: ColumnEvidence): boolean {
  const unmistakable = counts[Evidence.first] + counts[Evidence.second];
  return (
    earlyDays >= SWAP_SAMPLE && lateDays === 0 && counts[Evidence.ambiguous] === 0 && unmistakable >= earlyDays / 2
  );
}
