import type { ValueFlags } from './command.js';
import { headline } from '../../stages/reports/headline.js';
import { toJson } from '../../io/output/json.js';
import { summarise } from '../../stages/reports/summary.js';
import { WORKBOOK } from '../../stages/reports/write-reports.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import { runAloud, whereToStart } from '../run-aloud.js';

/** `lastro value`. Returns the exit status. */
export async function value(
  { config: file, out, roster, date, workers, quiet, json }: ValueFlags,
  started: ValuationPool,
): Promise<number> {
  const config = await openConfig(file, { roster, date });
  const { valuation, status } = await runAloud(config, { out, quiet, json }, { workers, started });
  if (json) process.stdout.write(toJson({ exit_status: status, out, ...summarise(valuation) }));
  else if (!quiet) console.log([...headline(valuation), '', whereToStart(out, WORKBOOK)].join('\n'));
  return status;
}
