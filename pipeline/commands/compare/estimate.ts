import { join } from 'node:path';
import { divideEstimate } from '../../../src/gain-loss/estimate.js';
import { columnOf } from '../../../src/gain-loss/liabilities.js';
import { optionalLines } from '../../../src/gain-loss/optional-lines.js';
import { withEnds } from '../../../src/gain-loss/sources.js';
import { estimatedPositions } from '../../../src/statement/estimated-position.js';
import { Grouping } from '../../../src/statement/grouping.js';
import { GroupMovements } from '../../../src/statement/movements.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { MANIFEST } from '../../io/run-folder/manifest.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { periodFrom, startPositions } from '../../stages/comparison/revalue.js';
import { streamMovements } from '../../stages/comparison/stream-movements.js';
import { withThreads } from '../../stages/comparison/threads.js';
import { isoDate } from '../../stages/config/forms.js';
import { openRun } from '../../stages/config/saved/open-run.js';
import { readCensus, reportedTotals } from '../../stages/runs/read-run.js';
import { readEstimateAccounts } from './estimate-accounts.js';
import { chooseMeasure } from './measure.js';
import { drawUp, groupColumnsOf, type Noted } from './note/draw-up.js';
import { hashesOf } from './note/json.js';
import { writeNote } from './note/workbook.js';
import { movementColumns, writeComparison } from './report/files.js';
import { isPeriod, timingOf } from './timing.js';

export interface EstimateOptions {
  out: string;
  /** YYYY-MM-DD. */
  to: string;
  discountRate?: number;
  /** A file with the closing `assets` and the period's `statement`. */
  statement?: string;
  method?: string;
  workers?: number;
}

/** Rolls one run forward to a later date, with no new roster. */
export async function estimateRun(runFolder: string, options: EstimateOptions): Promise<Noted> {
  const { to, discountRate, statement: file } = options;
  if (!isoDate.safeParse(to).success) refuse({ column: '--to', value: to, ...say.configKey.badDateFlag() });
  const run = await openRun(runFolder);
  const { name, settings, basis } = run.config;
  const { language, valuation_date: from } = settings;
  if (!isPeriod(from, to)) refuse({ column: '--to', value: to, ...say.compare.tooFar({ from }) });
  if (discountRate === undefined && typeof basis.economy.discountRate !== 'number')
    refuse({ column: '--discount-rate', ...say.compare.curveOfOtherDate({ from }) });
  const { accounts, places } = readEstimateAccounts(run, to, file);
  const timing = timingOf(from, to, accounts.statement, file ?? runFolder);
  const totals = await reportedTotals(run);
  const measure = chooseMeasure(options.method, [totals]);
  const files = { opening: join(run.folder, MANIFEST), ...(file && { statement: file }) };

  const stages = async (folder: string): Promise<Noted> => {
    const opening = await readCensus(run);
    const economy = { ...basis.economy, discountRate: discountRate ?? basis.economy.discountRate };
    const closing = { ...opening, basis: { ...basis, economy }, rejected: new Set<string>() };
    const lines = optionalLines(basis, basis, measure, timing);
    const has = { ...lines, accounts: false, recalculation: false, part_year: false };
    const movements = new GroupMovements(new Grouping(groupColumnsOf(settings)));
    const { found, positions } = await withThreads(run, options.workers, async (threads) => {
      const positionsFor = startPositions(threads, closing, measure, movements.grouping.columns);
      const period = await periodFrom(threads, opening, measure, timing);
      const divided = divideEstimate(opening, { ...timing, measure, period, discountRate });
      const found = await streamMovements(threads, divided, movements, movementColumns(language, has, true), folder);
      return { found, positions: await positionsFor(movements.grouping) };
    });
    const comparison = {
      ...found,
      movement: withEnds(found.movement, totals[columnOf(measure, 'liability')]),
      ...{ name, language, measure, has, isEstimate: true },
      dates: { opening: from, closing: to },
      versions: { opening: basis.methodVersion, closing: basis.methodVersion },
    };
    const note = drawUp(comparison, {
      censuses: { opening, closing },
      accounts: { opening: settings, closing: accounts },
      positions: estimatedPositions(positions, movements, 1 + found.period.inflation),
      sources: await hashesOf(files),
      ...{ places, movements },
    });
    await writeComparison(folder, comparison);
    await writeNote(folder, { ...comparison, note });
    return { ...comparison, note };
  };
  return withOutputFolder(options.out, stages, Object.values(files));
}
