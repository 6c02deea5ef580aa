import { fold } from '../../../src/fold.js';
import type { Details } from '../../io/input/wording.js';
import type { Language } from '../../../src/language.js';
import { InputError, type Problem } from '../../messages/problems.js';
import type { Issue } from './findings.js';
import { explain, say, showNumber, type MessageKey, type SkipReason } from './messages.js';
import type { ProblemCount, RosterProblem, Skipped } from './types.js';

/** Each kind has its own limit, so that a flood of one does not hide the others. */
export const LISTED = { error: 10_000, warning: 2_000, skipped: 1_000, excluded: 1_000 } as const;
const LONGEST_VALUE = 200;

export type Place = Pick<RosterProblem, 'file' | 'sheet' | 'line' | 'column' | 'value' | 'id'>;

/** A file or sheet, as far as an `Issue` needs it. */
export interface Subject {
  place: { file: string; sheet?: string };
  layout: { headings: string[] };
}

/** What was found wrong or was skipped: every one counted, and the first of each kind listed. */
export class Log {
  readonly problems: RosterProblem[] = [];
  readonly counts = { errors: 0, warnings: 0 };
  readonly kinds = new Map<string, ProblemCount>();
  /** Errors that no choice of `on_invalid` can get past. */
  readonly faults: Problem[] = [];
  readonly skipped: Skipped[] = [];
  unlistedSkips = 0;

  constructor(readonly language: Language) {}

  copy(): Log {
    const { problems, counts, kinds, faults, skipped, unlistedSkips } = this;
    return Object.assign(
      new Log(this.language),
      structuredClone({ problems, counts, kinds, faults, skipped, unlistedSkips }),
    );
  }

  fault(place: Place, key: MessageKey, ...details: Details): void {
    this.faults.push(this.problem('error', place, key, details));
  }

  /** Keeps the problems of an `InputError` as faults, so that the other files are still read. */
  absorb(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    this.faults.push(...error.problems);
  }

  warn(place: Place, key: MessageKey, ...details: Details): void {
    this.add('warning', key, () => this.problem('warning', place, key, details));
  }

  /** @param describe Called only if the problem is to be listed. */
  add(severity: Problem['severity'], kind: string, describe: () => RosterProblem): void {
    this.counts[severity === 'error' ? 'errors' : 'warnings']++;
    const known = this.kinds.get(kind);
    if (known && ++known.count > LISTED[severity]) return;
    const problem = describe();
    if (!known) this.kinds.set(kind, { severity, column: problem.column, message: problem.message, count: 1 });
    this.problems.push(problem);
  }

  addIssue(severity: Problem['severity'], issue: Issue, subject: Subject, firstLine: number): void {
    this.add(severity, `${severity} ${issue.kind} ${issue.name}`, () =>
      this.describe(severity, issue, subject, firstLine),
    );
  }

  describe(severity: Problem['severity'], issue: Issue, { place, layout }: Subject, firstLine: number): RosterProblem {
    const { kind, line, name, column = -1, amount, details = [], id } = issue;
    const value = amount === undefined ? issue.value : showNumber(this.language, amount, 2);
    const heading = layout.headings[column] ?? name;
    const where = {
      ...place,
      line: firstLine + line,
      column: heading,
      value: value?.slice(0, LONGEST_VALUE),
      id: id?.slice(0, LONGEST_VALUE),
    };
    const problem = this.problem(severity, where, kind, details);
    if (name !== undefined && fold(heading) !== fold(name))
      problem.message = `${problem.message.slice(0, -1)} (${name}).`;
    return problem;
  }

  skip(place: Omit<Skipped, 'reason'>, reason: SkipReason, text = '', count = 1): void {
    if (this.skipped.length >= LISTED.skipped) this.unlistedSkips++;
    else this.skipped.push({ ...place, reason: say(this.language, reason, text.slice(0, LONGEST_VALUE), count) });
  }

  private problem(severity: Problem['severity'], place: Place, key: MessageKey, details: Details): RosterProblem {
    return { severity, ...place, ...explain(this.language, key, ...details) };
  }
}

export function showPlace({ file, sheet, line }: Place): string {
  return `${file}${sheet === undefined ? '' : ` [${sheet}]`}${line === undefined ? '' : `:${line}`}`;
}
