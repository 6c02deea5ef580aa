import type { Language } from '../language.js';
import { printable } from '../problems.js';
import { showPlace } from './log.js';
import { say, showNumber } from './messages.js';
import type { ControlTotals, Screening, SourceReport } from './types.js';

const SKIPS_SHOWN = 30;

/** Lines for the terminal: how each file was understood, what was skipped, and the control totals. */
export function describeScreening(screening: Screening, language: Language, mostSkips = SKIPS_SHOWN): string[] {
  const { sources, skipped, read, valued, rejected } = screening;
  const parts = (figure: keyof ControlTotals, decimals: number): string[] =>
    [read, valued, rejected].map((totals) => showNumber(language, totals[figure], decimals));
  return [
    ...sources.flatMap((source) => describeSource(source, language)),
    ...skipped.slice(0, mostSkips).map((skip) => say(language, 'skippedAt', showPlace(skip), skip.reason)),
    ...(skipped.length > mostSkips ? [say(language, 'moreSkipped', skipped.length - mostSkips)] : []),
    say(language, 'reconciled', ...parts('rows', 0)),
    say(language, 'salaries', ...parts('salaries', 2)),
    say(language, 'benefits', ...parts('benefits', 2)),
  ].map(printable);
}

function describeSource(source: SourceReport, language: Language): string[] {
  const columns = Object.entries(source.columns).map(([field, heading]) =>
    field === heading ? field : `${field} = ${heading}`,
  );
  const rows = source.read.rows > 0 ? ` (${say(language, 'rowCount', showNumber(language, source.read.rows))})` : '';
  return [
    showPlace(source) + rows,
    `  ${source.understood.join('; ')}`,
    `  ${say(language, 'columnsRead', columns.join(', '))}`,
  ];
}
