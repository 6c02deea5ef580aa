import type { Message } from './message.js';

/** Something wrong or doubtful in the user's input: where it is, what it is, and what to do about it. */
export interface Problem extends Message {
  severity: 'error' | 'warning';
  file?: string;
  sheet?: string;
  line?: number;
  /** A heading in a roster or table, or a key in a config. */
  column?: string;
  value?: string;
}

/** Bad config or input. The command reports every problem, writes nothing and exits with status 2. */
export class InputError extends Error {
  override name = 'InputError';

  /** @param omitted How many more errors there are than `problems` lists. */
  constructor(
    readonly problems: Problem[],
    readonly omitted = 0,
  ) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** Stops with a single error. */
export function refuse(problem: Omit<Problem, 'severity'>): never {
  throw new InputError([{ severity: 'error', ...problem }]);
}

/** One line, led by `file:line` as editors and terminals expect. */
export function describeProblem({
  severity,
  file,
  sheet,
  line,
  column,
  value,
  message,
  cure,
}: Partial<Problem>): string {
  const place = `${file ?? ''}${sheet === undefined ? '' : ` [${sheet}]`}${line === undefined ? '' : `:${line}`}`;
  const subject = [column, value === undefined || value === '' ? undefined : `"${shorten(value)}"`].filter(Boolean);
  const parts = [place, severity, subject.join(' = '), [message, cure].filter(Boolean).join(' ')];
  return printable(parts.filter(Boolean).join(': '));
}

function shorten(value: string): string {
  return value.length > 80 ? `${value.slice(0, 79)}…` : value;
}

/** Control characters in a user's text could otherwise rewrite the terminal or forge a line in a log. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
