import { join } from 'node:path';
import { divideReconciliation, type Reconciliation } from '../../../src/gain-loss/reconcile.js';
import { columnOf } from '../../../src/gain-loss/liabilities.js';
import { optionalLines, type OptionalLines } from '../../../src/gain-loss/optional-lines.js';
import { withEnds, type Measure } from '../../../src/gain-loss/sources.js';
import type { MethodVersion } from '../../../src/basis/basis.js';
import type { Language } from '../../../src/language.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { MANIFEST } from '../../io/run-folder/manifest.js';
import { parseIn } from '../../stages/comparison/parse-in-workers.js';
import { periodFrom, startPositions } from '../../stages/comparison/revalue.js';
import { streamMovements } from '../../stages/comparison/stream-movements.js';
import { withThreads } from '../../stages/comparison/threads.js';
import { openRun } from '../../stages/config/saved/open-run.js';
import { chooseMeasure } from './measure.js';
import { groupColumnsOf, startNote, type Noted } from './note/draw-up.js';
import type { Shown } from './note/roll-forwards.js';
import { writeNote } from './note/workbook.js';
import { readCensus, reportedTotals } from '../../stages/runs/read-run.js';
import { movementColumns, writeComparison } from './report/files.js';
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
  /** The results do not depend on it. */
  workers?: number;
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
    const versions = { opening: older.config.basis.methodVersion, closing: newer.config.basis.methodVersion };
    const has = optionalLines(older.config.basis, newer.config.basis, measure, timing);
    const { found, positions, drawUp } = await withThreads(newer, options.workers, async (threads) => {
      const reader = parseIn(threads);
      const closing = await readCensus(newer, older.config.roster, reader);
      const opening = await readCensus(older, undefined, reader);
      const { movements, exits, drawUp } = await startNote(
        { opening: older, closing: newer },
        { opening, closing },
        options.exits,
      );
      const given = { ...timing, opening, closing, measure, exits };
      const matched = threads.run('match', given);
      const positionsFor = startPositions(threads, closing, measure, groupColumnsOf(newer.config.settings));
      const period = await periodFrom(threads, opening, measure, timing);
      const divided = divideReconciliation(given, await matched, period);
      const found = await streamMovements(threads, divided, movements, movementColumns(language, has), folder);
      return { found, positions: await positionsFor(movements.grouping), drawUp };
    });
    // The signed figures open and close the account, so that any gap to the recomputed ones shows as unexplained.
    const [from, to] = totals.map((own) => own[columnOf(measure, 'liability')]);
    const comparison = {
      ...found,
      movement: withEnds(found.movement, from, to),
      name: newer.config.name,
      language,
      dates: { opening: older.manifest.valuation_date, closing: newer.manifest.valuation_date },
      measure,
      versions,
      has,
    };
    const noted = { ...comparison, note: drawUp(comparison, positions) };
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
