import { join } from 'node:path';
import { estimate } from '../../../src/gain-loss/estimate.js';
import type { MemberMovement } from '../../../src/gain-loss/member-losses.js';
import { optionalLines } from '../../../src/gain-loss/optional-lines.js';
import { withRemainder } from '../../../src/gain-loss/sources.js';
import { EstimatedPositions } from '../../../src/statement/estimated-position.js';
import { positionsOf } from '../../../src/statement/position.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { MANIFEST } from '../../io/run-folder/manifest.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { isoDate } from '../../stages/config/forms.js';
import { openRun } from '../../stages/config/saved/open-run.js';
import { readCensus, reportedTotals } from '../../stages/runs/read-run.js';
import { refusingFaults } from './compare.js';
import { readEstimateAccounts } from './estimate-accounts.js';
import { chooseMeasure, liabilityColumn } from './measure.js';
import { drawUp, groupMovements, type Noted } from './note/draw-up.js';
import { hashesOf } from './note/json.js';
import { writeNote } from './note/workbook.js';
import { MemberMovements, writeComparison } from './report/files.js';
import { isPeriod, timingOf } from './timing.js';

export interface EstimateOptions {
  out: string;
  /** YYYY-MM-DD. */
  to: string;
  discountRate?: number;
  /** A file with the closing `assets` and the period's `statement`. */
  statement?: string;
  method?: string;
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
    const movements = groupMovements(settings.groups);
    const estimated = new EstimatedPositions(movements.grouping);
    const members = new MemberMovements(folder, language, has, true);
    const onMembers = (batch: MemberMovement[]): void => {
      members.write(batch);
      movements.add(batch);
      estimated.add(batch);
    };
    const found = refusingFaults(members, () => estimate(opening, { ...timing, measure, discountRate, onMembers }));
    const comparison = {
      ...found,
      movement: withRemainder({
        ...found.movement,
        opening: totals[liabilityColumn(measure)] ?? found.movement.opening,
      }),
      ...{ name, language, measure, has, isEstimate: true },
      dates: { opening: from, closing: to },
      versions: { opening: basis.methodVersion, closing: basis.methodVersion },
    };
    const note = drawUp(comparison, {
      censuses: { opening, closing },
      accounts: { opening: settings, closing: accounts },
      positions: estimated.from(positionsOf(closing, measure, movements.grouping), 1 + found.period.inflation),
      sources: await hashesOf(files),
      ...{ places, movements },
    });
    await writeComparison(folder, comparison);
    await writeNote(folder, { ...comparison, note });
    return { ...comparison, note };
  };
  return withOutputFolder(options.out, stages, Object.values(files));
}
