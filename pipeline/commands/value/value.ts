import { join } from 'node:path';
import { headline } from '../../stages/reports/headline.js';
import { toJson } from '../../io/output/json.js';
import { summarise } from '../../stages/reports/summary.js';
import { WORKBOOK } from '../../stages/reports/write-reports.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import { runAloud, whereToStart } from '../run-aloud.js';
import type { ValuingFlags } from '../valuing-command.js';
import { translated } from '../../../src/language.js';
import { printable } from '../../messages/problems.js';

const FILED = translated(
  (file: string) => `The filings are in ${file}.`,
  (file) => `Os demonstrativos estão em ${file}.`,
);

/** `lastro value`. Returns the exit status. */
export async function value(
  { config: file, out, roster, date, workers, quiet, json }: ValuingFlags,
  started: ValuationPool,
): Promise<number> {
  const config = await openConfig(file, { roster, date });
  const { valuation, status } = await runAloud(config, { out, quiet, json }, { workers, started });
  const sections = (['rpps', 'efpc'] as const).filter((section) => valuation.filings?.[section]);
  const filed = sections.map((section) => printable(FILED[valuation.language](join(out, `${section}.xlsx`))));
  if (json) process.stdout.write(toJson({ exit_status: status, out, ...summarise(valuation) }));
  else if (!quiet) console.log([...headline(valuation), '', whereToStart(out, WORKBOOK), ...filed].join('\n'));
  return status;
}
