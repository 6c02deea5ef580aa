import { sum } from '../../../src/sum.js';
import { STATUSES } from '../../../src/basis/member.js';
import type { Language } from '../../../src/language.js';
import { csvDialect, toCsv, type CsvValue } from '../../io/output/csv.js';
import type { ValuationSummary } from '../../stages/reports/summary.js';
import { fundedMethods, remarkOn, sourceName, type Outcome } from './outcome.js';

interface Column {
  heading: string;
  decimals?: number;
  of: (summary: ValuationSummary) => CsvValue;
}

export function membersOf({ by_status: byStatus }: ValuationSummary): number {
  return sum(STATUSES, (status) => byStatus[status].members);
}

/** A row for each date. A column that only some dates have, such as a new benefit's, is empty in the others. */
export function trendCsv(outcomes: Outcome[], language: Language): string {
  const money = (heading: string, of: Column['of']): Column => ({ heading, of, decimals: 2 });
  const position = (against: string, prefix: string): Column[] => [
    money(`${prefix}surplus`, ({ funding }) => funding?.[against]?.surplus),
    { heading: `${prefix}funded_ratio`, decimals: 6, of: ({ funding }) => funding?.[against]?.funded_ratio },
  ];
  const totals = new Set(outcomes.flatMap(({ summary }) => Object.keys(summary?.totals ?? {})));
  const columns: Column[] = [
    { heading: 'rows_rejected', of: ({ rows }) => rows.rejected },
    { heading: 'members', of: membersOf },
    ...STATUSES.map((status): Column => ({ heading: `members_${status}`, of: (run) => run.by_status[status].members })),
    money('roster_salaries', (run) => run.control_totals.valued.salaries),
    money('roster_benefits', (run) => run.control_totals.valued.benefits),
    ...[...totals].map((column) => money(column, (run) => run.totals[column])),
    money('assets', ({ assets }) => assets),
    ...position('reserve', ''),
    { heading: 'equivalent_rate', decimals: 8, of: (run) => run.equivalent_rate },
    { heading: 'duration', decimals: 4, of: ({ duration }) => duration },
    ...fundedMethods(outcomes).flatMap((method) => position(method, `${method.replace('-', '_')}_`)),
  ];
  const rows = outcomes.map((outcome) => [
    outcome.date,
    outcome.status,
    ...columns.map(({ of }) => outcome.summary && of(outcome.summary)),
    sourceName(outcome),
    remarkOn(outcome, language),
  ]);
  const headings = ['valuation_date', 'status', ...columns.map(({ heading }) => heading), 'source', 'note'];
  return toCsv([headings, ...rows], csvDialect(language), {
    decimals: [undefined, undefined, ...columns.map(({ decimals }) => decimals)],
    byteOrderMark: language !== 'en',
  });
}
