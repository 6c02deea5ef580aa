import { basename, resolve } from 'node:path';
import { MEMBER_METHODS, type MemberMethod } from '../../../src/basis/basis.js';
import type { Language } from '../../../src/language.js';
import { describeProblem, type Problem } from '../../messages/problems.js';
import type { ValuationSummary } from '../../stages/reports/summary.js';
import type { SavedStatement } from './statements.js';
import { HISTORY } from './words.js';
import { inLanguage } from '../../messages/catalogue.js';

/** Where one date of a series stands. */
export interface Outcome {
  date?: string;
  /** The config or roster that gave the date. A stale run has none. */
  source?: string;
  /** `incomplete`: with rows left out. `pending`: yet to be valued. `stale`: a run folder that the series does not name. */
  status: 'current' | 'incomplete' | 'failed' | 'pending' | 'stale';
  exitStatus: number;
  /** False if its run folder was unchanged, and was left as it was. */
  valued?: boolean;
  /** Only of a date that is current or incomplete, so that no report can show old figures. */
  summary?: ValuationSummary;
  /** Of the period that ends on this date. */
  statement?: SavedStatement;
  problems: Problem[];
}

/** The methods against which some date's assets are measured, besides the provision. */
export function fundedMethods(outcomes: Outcome[]): MemberMethod[] {
  return MEMBER_METHODS.filter((method) => outcomes.some(({ summary }) => summary?.funding?.[method]));
}

/** A client has no use for the actuary's folders, so a file goes by its name alone. */
export function sourceName({ source }: Outcome): string | undefined {
  return source && basename(resolve(source));
}

/** What a reader of the trend must know of a date, if anything. */
export function remarkOn({ status, summary, problems }: Outcome, language: Language): string | undefined {
  const words = HISTORY[language];
  const error = problems.find(({ severity }) => severity === 'error');
  const remarks = error
    ? [describeProblem({ ...inLanguage(error, language), file: error.file && basename(error.file) })]
    : [
        ...(status === 'pending' || status === 'stale' ? [words.why[status]] : []),
        ...(summary?.rows.rejected ? [words.leftOut(summary.rows.rejected, summary.rows.read)] : []),
        ...(summary ? problems.map((problem) => inLanguage(problem, language).message) : []),
      ];
  return remarks.join(' ') || undefined;
}
