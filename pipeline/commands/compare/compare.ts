import { join } from 'node:path';
import { reconcile, type Reconciliation } from '../../../src/gain-loss/reconcile.js';
import type { MemberMovement } from '../../../src/gain-loss/member-losses.js';
import { optionalLines, type OptionalLines } from '../../../src/gain-loss/optional-lines.js';
import { withRemainder, type Measure } from '../../../src/gain-loss/sources.js';
import type { MethodVersion } from '../../../src/basis/basis.js';
import { ValuationFault } from '../../../src/basis/fault.js';
import type { Language } from '../../../src/language.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { sayFault } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { MANIFEST } from '../../io/run-folder/manifest.js';
import { openRun } from '../../stages/config/saved/open-run.js';
import { chooseMeasure, liabilityColumn } from './measure.js';
import { startNote, type Noted } from './note/draw-up.js';
import type { Shown } from './note/roll-forwards.js';
import { writeNote } from './note/workbook.js';
import { readCensus, reportedTotals } from '../../stages/runs/read-run.js';
import { MemberMovements, writeComparison } from './report/files.js';
import { timingOfRuns } from './timing.js';

export interface Comparison extends Reconciliation {
  /** The later run's. */
  name: string;
  language: Language;
  /** YYYY-MM-DD. */
  dates: { opening: string; closing: string };
  measure: Measure;
  /** Each run's `method_version`. */
  versions: { opening: MethodVersion; closing: MethodVersion };
  /** Whether the plan and the period have what these lines are for. */
  has: OptionalLines;
  /** Whether the closing figures are rolled forward from the opening run, with no roster of their own. */
  isEstimate?: boolean;
}

export interface CompareOptions {
  out: string;
  method?: string;
  exits?: string;
  /** The period before, for the note's comparative figures, with the SHA-256 of its `statement.json`. */
  earlier?: Shown & { measure: Measure; hash: string };
}

/** The stages of a reconciliation, in order. The folder `out` appears whole, or not at all. */
export async function compareRuns(oldFolder: string, newFolder: string, options: CompareOptions): Promise<Noted> {
  const runs = [await openRun(oldFolder), await openRun(newFolder)];
  const [older, newer] = runs;
  const timing = timingOfRuns(older, newer);
  const totals = await Promise.all(runs.map(reportedTotals));
  const measure = chooseMeasure(options.method, totals);
  const { language } = newer.config.settings;

  const stages = async (folder: string): Promise<Noted> => {
    const [opening, closing] = [await readCensus(older), await readCensus(newer, older.config.roster)];
    const { movements, exits, drawUp } = await startNote(
      { opening: older, closing: newer },
      { opening, closing },
      options.exits,
    );
    const versions = { opening: opening.basis.methodVersion, closing: closing.basis.methodVersion };
    const has = optionalLines(opening.basis, closing.basis, measure, timing);
    const members = new MemberMovements(folder, language, has);
    const onMembers = (batch: MemberMovement[]): void => {
      members.write(batch);
      movements.add(batch);
    };
    const found = refusingFaults(members, () => reconcile(opening, closing, { ...timing, measure, exits, onMembers }));
    // The signed figures open and close the account, so that any gap to the recomputed ones shows as unexplained.
    const [from = found.movement.opening, to = found.movement.closing] = totals.map(
      (own) => own[liabilityColumn(measure)],
    );
    const comparison = {
      ...found,
      movement: withRemainder({ ...found.movement, opening: from, closing: to }),
      name: newer.config.name,
      language,
      dates: { opening: older.manifest.valuation_date, closing: newer.manifest.valuation_date },
      measure,
      versions,
      has,
    };
    const noted = { ...comparison, note: drawUp(comparison) };
    const { earlier } = options;
    if (earlier) noted.note.sources.comparative = earlier.hash;
    await writeComparison(folder, comparison);
    await writeNote(folder, noted, earlier?.measure === measure ? earlier : undefined);
    return noted;
  };
  return withOutputFolder(options.out, stages, [
    ...runs.map(({ folder }) => join(folder, MANIFEST)),
    ...(options.exits ? [options.exits] : []),
  ]);
}

/** Does the work that fills `members`, and closes that file. */
export function refusingFaults(members: MemberMovements, work: () => Reconciliation): Reconciliation {
  try {
    return work();
  } catch (error) {
    throw error instanceof ValuationFault ? refuse({ column: error.key, ...sayFault(error.detail) }) : error;
  } finally {
    members.close();
  }
}
