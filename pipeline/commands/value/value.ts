import { join } from 'node:path';
import type { ValueFlags } from './command.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { printable, type Problem } from '../../messages/problems.js';
import { headline } from '../../stages/reports/headline.js';
import { toJson } from '../../io/output/json.js';
import { summarise } from '../../stages/reports/summary.js';
import { WORKBOOK } from '../../stages/reports/write-reports.js';
import type { Valuation } from '../../stages/valuation/result.js';
import { describeScreening } from '../../stages/roster/report/describe.js';
import { run } from '../../run.js';
import { EXCLUDED, REJECTED } from '../../stages/valuation/collector.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { Progress } from '../progress.js';
import { openConfig } from '../open-config.js';
import { printProblems, terminalLanguage } from '../terminal.js';
import { translated } from '../../../src/language.js';

/** Of each severity. The reports have the rest. */
const PROBLEMS_SHOWN = 20;

const WORDS = translated(
  {
    written: (folder: string) => `The results are in ${folder}. Start with ${join(folder, WORKBOOK)}.`,
    filed: (file: string) => `The filings are in ${file}.`,
    more: (count: number) => `… and ${count} more. lastro check lists them.`,
    excluded: (rows: number, file: string) => `Rows excluded on purpose: ${rows}. They are listed in ${file}.`,
    leftOut: (rows: number, file: string) => `Rows left out: ${rows}. They are listed in ${file}.`,
  },
  {
    written: (folder) => `Os resultados estão em ${folder}. Comece por ${join(folder, WORKBOOK)}.`,
    filed: (file) => `Os demonstrativos estão em ${file}.`,
    more: (count) => `… e mais ${count}. Use lastro check para ver a lista.`,
    excluded: (rows, file) => `Linhas excluídas de propósito: ${rows}. A lista está em ${file}.`,
    leftOut: (rows, file) => `Linhas não avaliadas: ${rows}. A lista está em ${file}.`,
  },
);

/** `lastro value`. Returns the exit status. */
export async function value(
  { config: file, out, roster, date, workers, quiet, json }: ValueFlags,
  started: ValuationPool,
): Promise<number> {
  const config = await openConfig(file, { roster, date });
  const language = terminalLanguage();
  const progress = quiet || json ? undefined : new Progress(language, process.stderr);
  const onProgress = (rows: number, fraction: number): void => progress?.update(rows, fraction);
  const written = await run(config, out, { workers, started, onProgress }).finally(() => progress?.clear());
  const valuation = { ...written, language };

  const rejected = valuation.screening.rejected.rows;
  const status = rejected > 0 ? ExitStatus.rowsLeftOut : ExitStatus.done;
  if (!quiet && !json) console.log(`${describeScreening(valuation.screening, language).join('\n')}\n`);
  const excluded = valuation.screening.excluded.rows;
  if (!quiet && !json && excluded > 0)
    console.log(`${printable(WORDS[language].excluded(excluded, join(out, EXCLUDED)))}\n`);
  if (!quiet) showProblems(valuation, 'warning');
  showProblems(valuation, 'error');
  if (rejected > 0) console.error(printable(WORDS[language].leftOut(rejected, join(out, REJECTED))));
  const sections = (['rpps', 'efpc'] as const).filter((section) => valuation.filings?.[section]);
  const filed = sections.map((section) => printable(WORDS[language].filed(join(out, `${section}.xlsx`))));
  if (json) process.stdout.write(toJson({ exit_status: status, out, ...summarise(valuation) }));
  else if (!quiet)
    console.log([...headline(valuation), '', printable(WORDS[language].written(out)), ...filed].join('\n'));
  return status;
}

function showProblems({ warnings, screening, language }: Valuation, severity: Problem['severity']): void {
  const shown = screening.problems.filter((problem) => problem.severity === severity).slice(0, PROBLEMS_SHOWN);
  const rest = screening.counts[`${severity}s`] - shown.length;
  printProblems(severity === 'warning' ? [...warnings, ...shown] : shown);
  if (rest > 0) console.error(WORDS[language].more(rest));
}
