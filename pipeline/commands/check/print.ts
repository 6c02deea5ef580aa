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
import type { RosterProblem } from '../../stages/roster/types.js';
import type { ValuationPool } from '../../stages/valuation/start-workers.js';
import { openConfig } from '../open-config.js';
import { forTerminal, printProblems, terminalLanguage } from '../terminal.js';
import { inLanguage, say } from '../../messages/catalogue.js';
import { showNumber } from '../../messages/show-number.js';

const QUESTIONS = 'questions.xlsx';
/** Enough of one kind of warning to see the pattern, without pushing the others off the screen. */
const WARNINGS_SHOWN = 10;

/** `lastro check`. Returns the exit status. */
export async function check(flags: CheckFlags, started: ValuationPool): Promise<number> {
  const { config: file, out, roster, date, workers, quiet, json } = flags;
  const config = await openConfig(file, { roster, date });
  const workbook = out === undefined ? undefined : workbookPath(out);
  const checked = await checkRoster(config, { workers, started });
  const found = { ...checked, language: terminalLanguage() };
  const talks = !quiet && !json;
  if (talks && found.screening.sources.length > 0)
    console.log(`${describeScreening(found.screening, found.language, Infinity).join('\n')}\n`);
  showProblems(found, flags);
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

function showProblems(found: Check, { quiet, out, json }: CheckFlags): void {
  const { language, screening } = found;
  const shown = quiet
    ? problemsOf(found).filter(({ severity }) => severity === 'error')
    : [...found.warnings, ...found.faults, ...firstOfEachWarning(screening.problems)];
  const { errors, warnings } = problemCounts(found);
  const unlisted = errors + (quiet ? 0 : warnings) - shown.length;
  printProblems(shown);
  if (unlisted === 0) return;
  console.error(DATA[language].more(showNumber(language, unlisted)));
  if (quiet || shown.length === problemsOf(found).length) return;
  const many = (screening.kinds ?? []).filter(
    ({ severity, count }) => severity === 'warning' && count > WARNINGS_SHOWN,
  );
  for (const { column, count, message } of many.map((kind) => inLanguage(kind, language))) {
    const what = column === undefined ? message : `${column}: ${message}`;
    console.error(printable(`  ${CHECK[language].inAll(showNumber(language, count))} ${what}`));
  }
  if (out === undefined && !json) console.error(CHECK[language].whereListed);
}

/** Every error stays, since each must be corrected. So does a warning of a whole file or column, which has no `id`. */
function firstOfEachWarning(problems: RosterProblem[]): RosterProblem[] {
  const counts = new Map<string, number>();
  return problems.filter(({ severity, code, column, id }) => {
    if (severity === 'error' || id === undefined) return true;
    const kind = `${code} ${column}`;
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= WARNINGS_SHOWN;
  });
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
