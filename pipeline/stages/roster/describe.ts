import type { Language } from '../../../src/language.js';
import { printable } from '../../messages/problems.js';
import { showPlace } from './log.js';
import { say, showNumber, type MessageKey } from './messages.js';
import type { ControlTotals, Screening, SourceReport } from './types.js';

const SKIPS_SHOWN = 30;

/** Lines for the terminal: how each file was understood, what was skipped or excluded, and the control totals. */
export function describeScreening(screening: Screening, language: Language, mostSkips = SKIPS_SHOWN): string[] {
  const { sources, skipped, read, valued, rejected, excluded, excludedRows } = screening;
  const reconcile = (key: MessageKey, figure: keyof ControlTotals, decimals: number): string => {
    const parts = [read, valued, rejected, excluded].map((totals) => showNumber(language, totals[figure], decimals));
    const line = say(language, key, ...parts);
    return excluded.rows === 0
      ? line
      : say(language, figure === 'rows' ? 'plusExcludedRows' : 'plusExcluded', line, parts[3]);
  };
  const listed = excludedRows.slice(0, mostSkips);
  return [
    ...sources.flatMap((source) => describeSource(source, language)),
    ...skipped.slice(0, mostSkips).map((skip) => say(language, 'skippedAt', showPlace(skip), skip.reason)),
    ...(skipped.length > mostSkips ? [say(language, 'moreSkipped', skipped.length - mostSkips)] : []),
    ...listed.map((row) => say(language, 'excludedAt', showPlace(row), row.id, row.column, row.value)),
    ...(excluded.rows > listed.length ? [say(language, 'moreSkipped', excluded.rows - listed.length)] : []),
    reconcile('reconciled', 'rows', 0),
    reconcile('salaries', 'salaries', 2),
    reconcile('benefits', 'benefits', 2),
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
