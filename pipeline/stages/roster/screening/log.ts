import { fold } from '../../../../src/fold.js';
import { inEachLanguage } from '../../../../src/language.js';
import { say } from '../../../messages/catalogue.js';
import type { Message } from '../../../messages/message.js';
import { InputError, type Problem } from '../../../messages/problems.js';
import type { Issue } from '../rows/findings.js';
import { SKIPS, type SkipReason } from '../report/labels.js';
import type { ProblemCount, RosterProblem, Skipped } from '../types.js';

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

  copy(): Log {
    const { problems, counts, kinds, faults, skipped, unlistedSkips } = this;
    return Object.assign(new Log(), structuredClone({ problems, counts, kinds, faults, skipped, unlistedSkips }));
  }

  fault(place: Place, said: Message): void {
    this.faults.push({ severity: 'error', ...place, ...said });
  }

  /** Keeps the problems of an `InputError` as faults, so that the other files are still read. */
  absorb(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    this.faults.push(...error.problems);
  }

  warn(place: Place, said: Message): void {
    this.add('warning', said.code, () => ({ severity: 'warning', ...place, ...said }));
  }

  /** @param describe Called only if the problem is to be listed. */
  add(severity: Problem['severity'], kind: string, describe: () => RosterProblem & Message): void {
    this.counts[severity === 'error' ? 'errors' : 'warnings']++;
    const known = this.kinds.get(kind);
    if (known && ++known.count > LISTED[severity]) return;
    const problem = describe();
    const { column, code, details, message } = problem;
    if (!known) this.kinds.set(kind, { severity, column, code, details, message, count: 1 });
    this.problems.push(problem);
  }

  addIssue(severity: Problem['severity'], issue: Issue, subject: Subject, firstLine: number): void {
    this.add(severity, `${severity} ${issue.kind} ${issue.name}`, () =>
      this.describe(severity, issue, subject, firstLine),
    );
  }

  describe(
    severity: Problem['severity'],
    issue: Issue,
    { place, layout }: Subject,
    firstLine: number,
  ): RosterProblem & Message {
    const { kind, line, name, column = -1, value, details, id } = issue;
    const heading = layout.headings[column] ?? name;
    const field = name !== undefined && heading !== name && fold(heading) !== fold(name) ? name : undefined;
    // An object that starts with a spread and then gains a key gets a shape of its own, which takes microseconds.
    const said = say.row[kind](Object.assign({}, details, { field }) as never);
    return {
      severity,
      ...place,
      line: firstLine + line,
      column: heading,
      value: value?.slice(0, LONGEST_VALUE),
      id: id?.slice(0, LONGEST_VALUE),
      ...said,
    };
  }

  skip(place: Omit<Skipped, 'reason'>, reason: SkipReason, text = '', count = 1): void {
    if (this.skipped.length >= LISTED.skipped) this.unlistedSkips++;
    else {
      const details = { text: text.slice(0, LONGEST_VALUE), count };
      this.skipped.push({ ...place, reason: inEachLanguage((language) => SKIPS[language][reason](details)) });
    }
  }
}

export function showPlace({ file, sheet, line }: Place): string {
  return `${file}${sheet === undefined ? '' : ` [${sheet}]`}${line === undefined ? '' : `:${line}`}`;
}
