import type { Language } from '../../../../src/language.js';
import { printable } from '../../../messages/problems.js';
import { showNumber } from '../../../messages/show-number.js';
import { SUMMARY } from './labels.js';
import { showPlace } from '../screening/log.js';
import type { ControlTotals, Screening, SourceReport } from '../types.js';

const SKIPS_SHOWN = 30;

/** Lines for the terminal: how each file was understood, what was skipped or excluded, and the control totals. */
export function describeScreening(screening: Screening, language: Language, mostSkips = SKIPS_SHOWN): string[] {
  const { read, valued, rejected, excluded } = screening;
  const words = SUMMARY[language];
  const reconcile = (
    key: 'reconciled' | 'salaries' | 'benefits',
    figure: keyof ControlTotals,
    decimals: number,
  ): string => {
    const parts = [read, valued, rejected, excluded].map((totals) => showNumber(language, totals[figure], decimals));
    const line = words[key](parts[0], parts[1], parts[2]);
    return excluded.rows === 0 ? line : words[figure === 'rows' ? 'plusExcludedRows' : 'plusExcluded'](line, parts[3]);
  };
  return [
    ...describeSources(screening, language, mostSkips),
    reconcile('reconciled', 'rows', 0),
    reconcile('salaries', 'salaries', 2),
    reconcile('benefits', 'benefits', 2),
  ];
}

/** The same, without the control totals. */
export function describeSources(screening: Screening, language: Language, mostSkips = SKIPS_SHOWN): string[] {
  const { sources, skipped, excluded, excludedRows } = screening;
  const words = SUMMARY[language];
  const listed = excludedRows.slice(0, mostSkips);
  return [
    ...sources.flatMap((source) => describeSource(source, language)),
    ...skipped.slice(0, mostSkips).map((skip) => words.skippedAt(showPlace(skip), skip.reason[language])),
    ...(skipped.length > mostSkips ? [words.moreSkipped(skipped.length - mostSkips)] : []),
    ...listed.map((row) => words.excludedAt(showPlace(row), row.id, row.column, row.value)),
    ...(excluded.rows > listed.length ? [words.moreSkipped(excluded.rows - listed.length)] : []),
  ].map(printable);
}

function describeSource(source: SourceReport, language: Language): string[] {
  const words = SUMMARY[language];
  const columns = Object.entries(source.columns).map(([field, heading]) =>
    field === heading ? field : `${field} = ${heading}`,
  );
  const rows = source.read.rows > 0 ? ` (${words.rowCount(showNumber(language, source.read.rows))})` : '';
  return [
    showPlace(source) + rows,
    `  ${source.understood.map((label) => label[language]).join('; ')}`,
    `  ${words.columnsRead(columns.join(', '))}`,
  ];
}
