import { extname, join } from 'node:path';
import { checkRoster, problemCounts, problemsOf, type Check } from './check.js';
import { CHECK } from './words.js';
import type { CheckFlags } from './command.js';
import { type Config } from '../../stages/config/load.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { writeWhole } from '../../io/output/output-folder.js';
import { entryAt, realPath } from '../../io/output/paths.js';
import { printable, refuse } from '../../messages/problems.js';
import { toJson } from '../../io/output/json.js';
import { checkOut, isWorkbook } from '../../io/output/out-file.js';
import { summariseRows } from '../../stages/reports/summary.js';
import { DATA } from '../../stages/reports/words/data.js';
import { describeScreening } from '../../stages/roster/report/describe.js';
import { openConfig } from '../open-config.js';
import { forTerminal, printProblems, terminalLanguage } from '../terminal.js';
import { say } from '../../messages/catalogue.js';
import { showNumber } from '../../messages/show-number.js';

const QUESTIONS = 'questions.xlsx';

/** `lastro check`. Returns the exit status. */
export async function check({ config: file, out, roster, date, quiet, json }: CheckFlags): Promise<number> {
  const config = await openConfig(file, { roster, date });
  const workbook = out === undefined ? undefined : workbookPath(out);
  const checked = await checkRoster(config);
  const found = { ...checked, language: terminalLanguage() };
  const talks = !quiet && !json;
  if (talks && found.screening.sources.length > 0)
    console.log(`${describeScreening(found.screening, found.language, Infinity).join('\n')}\n`);
  showProblems(found, quiet);
  if (workbook !== undefined) await write(workbook, checked, config);
  if (json) process.stdout.write(toJson(asJson(found, workbook)));
  if (talks) console.log(verdict(found, workbook).join('\n'));
  return found.status;
}

function workbookPath(out: string): string {
  const isFolder = entryAt(realPath(out))?.isDirectory();
  if (!isFolder && isWorkbook(out)) return out;
  if (isFolder ?? !/^\.[a-z]{3,4}$/i.test(extname(out))) return join(out, QUESTIONS);
  return refuse({ file: out, ...say.output.questionsNeedWorkbook() });
}

async function write(path: string, found: Check, { files, roster }: Config): Promise<void> {
  // An earlier workbook of questions in a roster's folder is opened too, but holds no members and may be replaced.
  const rosters = [...roster.entries, ...found.screening.sources, ...found.faults].flatMap(({ file }) => file ?? []);
  checkOut(path, [...files.tables, ...rosters]);
  const { writeQuestions } = await import('./workbook.js');
  await writeWhole(path, (temporary) => writeQuestions(temporary, found));
}

function showProblems(found: Check, quiet = false): void {
  const shown = problemsOf(found).filter(({ severity }) => !quiet || severity === 'error');
  const { errors, warnings } = problemCounts(found);
  const unlisted = errors + (quiet ? 0 : warnings) - shown.length;
  printProblems(shown);
  if (unlisted > 0) console.error(DATA[found.language].more(showNumber(found.language, unlisted)));
}

function verdict(found: Check, workbook?: string): string[] {
  const { language, status } = found;
  const words = CHECK[language];
  const { errors, warnings } = problemCounts(found);
  const outcome = status === ExitStatus.done ? 'ready' : status === ExitStatus.rowsLeftOut ? 'partly' : 'unfit';
  return [
    `${words.counts(showNumber(language, errors), showNumber(language, warnings))} ${words.verdict[outcome]}`,
    ...(workbook === undefined ? [] : [printable(words.written(workbook))]),
  ];
}

function asJson(found: Check, out?: string): object {
  const { name, valuationDate, screening, status, language } = found;
  return {
    exit_status: status,
    out,
    name,
    valuation_date: valuationDate,
    ...summariseRows(screening),
    sources: screening.sources.map(({ file, sheet, understood, columns, ...totals }) => ({
      file,
      sheet,
      understood: understood.map((label) => label[language]),
      columns,
      ...summariseRows(totals),
    })),
    skipped: screening.skipped.map((skip) => ({ ...skip, reason: skip.reason[language] })),
    excluded: screening.excludedRows,
    problems: forTerminal(problemsOf(found)),
    problem_counts: problemCounts(found),
  };
}
