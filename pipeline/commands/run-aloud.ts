import { join } from 'node:path';
import { translated } from '../../src/language.js';
import { ExitStatus } from '../messages/exit-status.js';
import { printable, type Problem } from '../messages/problems.js';
import { run, type RunOptions } from '../run.js';
import type { Config } from '../stages/config/load.js';
import { describeScreening } from '../stages/roster/report/describe.js';
import { EXCLUDED, REJECTED } from '../stages/valuation/collector.js';
import type { Valuation } from '../stages/valuation/result.js';
import { Progress } from './progress.js';
import { printProblems, terminalLanguage } from './terminal.js';

/** Of each severity. The reports have the rest. */
const PROBLEMS_SHOWN = 20;

const WORDS = translated(
  {
    written: (folder: string, workbook: string) =>
      `The results are in ${folder}. Start with ${join(folder, workbook)}.`,
    more: (count: number) => `… and ${count} more. lastro check --out FILE.xlsx lists them.`,
    excluded: (rows: number, file: string) => `Rows excluded on purpose: ${rows}. They are listed in ${file}.`,
    leftOut: (rows: number, file: string) => `Rows left out: ${rows}. They are listed in ${file}.`,
  },
  {
    written: (folder, workbook) => `Os resultados estão em ${folder}. Comece por ${join(folder, workbook)}.`,
    more: (count) => `… e mais ${count}. Use lastro check --out ARQUIVO.xlsx para ver a lista.`,
    excluded: (rows, file) => `Linhas excluídas de propósito: ${rows}. A lista está em ${file}.`,
    leftOut: (rows, file) => `Linhas não avaliadas: ${rows}. A lista está em ${file}.`,
  },
);

/** Makes a run, and prints its progress and what it found in the roster. The valuation is in the terminal's language. */
export async function runAloud(
  config: Config,
  { out, quiet, json }: { out: string; quiet?: boolean; json?: boolean },
  options: RunOptions,
): Promise<{ valuation: Valuation; status: number }> {
  const language = terminalLanguage();
  const progress = quiet || json ? undefined : new Progress(language, process.stderr);
  const onProgress = (rows: number, fraction: number): void => progress?.update(rows, fraction);
  const written = await run(config, out, { ...options, onProgress }).finally(() => progress?.clear());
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
  return { valuation, status };
}

export function whereToStart(out: string, workbook: string): string {
  return printable(WORDS[terminalLanguage()].written(out, workbook));
}

function showProblems({ warnings, screening, language }: Valuation, severity: Problem['severity']): void {
  const shown = screening.problems.filter((problem) => problem.severity === severity).slice(0, PROBLEMS_SHOWN);
  const rest = screening.counts[`${severity}s`] - shown.length;
  printProblems(severity === 'warning' ? [...warnings, ...shown] : shown);
  if (rest > 0) console.error(WORDS[language].more(rest));
}
