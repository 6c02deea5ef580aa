import { join } from 'node:path';
import type { HistoryFlags } from './command.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { configSeries } from './config-series.js';
import { history, TREND_WORKBOOK } from './history.js';
import { fundedMethods, remarkOn, type Outcome } from './outcome.js';
import { rosterSeries } from './roster-series.js';
import type { Series } from './series.js';
import { exitsByDate } from './statements.js';
import { membersOf } from './trend-csv.js';
import { HISTORY } from './words.js';
import type { Language } from '../../../src/language.js';
import { describeProblem, printable, refuse } from '../../messages/problems.js';
import { toJson } from '../../io/output/json.js';
import { field, tableOf } from '../../stages/reports/sheets/parts.js';
import { SUMMARY } from '../../stages/reports/words/summary.js';
import { TERMS } from '../../stages/reports/words/terms.js';
import { alignedText } from '../../io/workbook/write-table.js';
import { Progress } from '../progress.js';
import { reportError } from '../report-error.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import { followConfig, forTerminal, terminalLanguage } from '../terminal.js';
import { say } from '../../messages/catalogue.js';

const WORST_FIRST = [ExitStatus.internalFailure, ExitStatus.badInput, ExitStatus.rowsLeftOut];

/** `lastro history`. Returns the exit status. */
export async function showHistory(flags: HistoryFlags): Promise<number> {
  const { out, workers, quiet, json } = flags;
  followConfig(flags.configs.map((path) => statedLanguage(path)).findLast(Boolean));
  const series = seriesOf(flags);
  followConfig(series.statedLanguage);
  const language = terminalLanguage();
  const words = HISTORY[language];
  const progress = quiet || json ? undefined : new Progress(language, process.stderr);
  // One fault in a shared config is met by every date.
  const said = new Set<string>();
  const isNew = (text: string): boolean => said.size < said.add(text).size;

  const onOutcome = (outcome: Outcome, error?: unknown): void => {
    const { date, source, status, summary, valued, problems } = outcome;
    const ofDate = (text: string): string => printable(`${date ?? source}: ${text}`);
    progress?.clear();
    if (status === 'failed') {
      if (isNew(JSON.stringify(problems))) reportError(error, false);
      return console.error(ofDate(words.status.failed.toLowerCase()));
    }
    if (!quiet && !json && summary) console.log(ofDate(valued ? words.valued : words.unchanged));
    if (status === 'incomplete' || (status === 'stale' && !quiet))
      console.error(ofDate(remarkOn({ ...outcome, problems: [] }, language) as string));
    if (!quiet)
      forTerminal(problems)
        .map(describeProblem)
        .filter(isNew)
        .forEach((line) => console.error(line));
  };
  const onProgress = (rows: number, fraction: number): void => progress?.update(rows, fraction);
  const onNoStatement = ({ date }: Outcome, error: unknown): void => {
    reportError(error, false);
    console.error(`${date}: ${words.statements.failed}`);
  };
  const exits = flags.exits && exitsByDate(flags.exits, series);
  const options = { workers, exits, onProgress, onOutcome, onNoStatement };
  const outcomes = await history(series, out, options).finally(() => progress?.clear());

  const status =
    WORST_FIRST.find((worst) => outcomes.some(({ exitStatus }) => exitStatus === worst)) ?? ExitStatus.done;
  const failures = outcomes.filter((outcome) => outcome.status === 'failed').length;
  if (json)
    process.stdout.write(toJson({ exit_status: status, out, runs: outcomes.map((each) => forJson(each, out)) }));
  else if (!quiet)
    console.log(
      ['', ...trendLines(outcomes, language), '', printable(words.written(out, join(out, TREND_WORKBOOK)))].join('\n'),
    );
  if (failures > 0) console.error(words.failures(failures, series.entries.length));
  return status;
}

function seriesOf({ configs, rosters, out }: HistoryFlags): Series {
  if (rosters === undefined) return configSeries(configs);
  if (configs.length > 1) refuse({ column: '--rosters', ...say.history.severalConfigs() });
  return rosterSeries(configs[0], rosters, out);
}

function forJson({ date, status, valued = false, source, summary, statement, problems }: Outcome, out: string): object {
  const { totals, funding, rows, problem_counts: counts } = summary ?? {};
  const folder = summary && join(out, summary.valuation_date);
  return {
    valuation_date: date,
    status,
    valued,
    source,
    out: folder,
    totals,
    funding,
    rows,
    statement,
    problem_counts: counts,
    problems: forTerminal(problems),
  };
}

function trendLines(outcomes: Outcome[], language: Language): string[] {
  const [words, terms, summaryWords] = [HISTORY[language], TERMS[language], SUMMARY[language]];
  const terminal = field<Outcome>(terms.terminalCost, 'money', ({ summary }) => summary?.totals.terminal_cost);
  const table = tableOf<Outcome>(
    [
      field(words.date, 'date', ({ date }) => date),
      field(words.state, 'text', ({ status }) => words.status[status]),
      field(terms.members, 'count', ({ summary }) => summary && membersOf(summary)),
      field(terms.reserve, 'money', ({ summary }) => summary?.totals.reserve),
      ...(outcomes.some((outcome) => terminal.of(outcome) !== undefined) ? [terminal] : []),
      field(summaryWords.fundedRatio, 'percent', ({ summary }) => summary?.funding?.reserve.funded_ratio),
      ...fundedMethods(outcomes).map((method) =>
        field<Outcome>(words.against(method), 'percent', ({ summary }) => summary?.funding?.[method]?.funded_ratio),
      ),
      field(words.warnings, 'count', ({ summary }) => summary?.problem_counts.warnings),
    ],
    outcomes.filter(({ date }) => date !== undefined),
  );
  return alignedText({ ...table, language });
}
