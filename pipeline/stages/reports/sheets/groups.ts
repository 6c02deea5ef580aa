import { op, table } from 'arquero';
import { sum } from '../../../../src/sum.js';
import type { Sex, Status } from '../../../../src/basis/member.js';
import type { CashFlowYear } from '../../../../src/basis/results.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { compareValues } from '../../../../src/fund/group-tallies.js';
import type { GroupResult, Valuation } from '../../valuation/result.js';
import type { Block, Chart, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, methodFields, opening, provisionFields, ratio, tableOf, type Field } from './parts.js';
import { requireNumbers, subtotals, type Subtotal } from './subtotals.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Row = Subtotal & { labels: string[] };

/** More could not be told apart by their colours. */
const MOST_IN_CHART = 12;

/** The totals by each column of `groups`, and then by all of them together. */
export function groupsSheet(valuation: Valuation, chart?: Chart): Sheet | undefined {
  const { groupColumns, byGroup, totals, language } = valuation;
  if (byGroup.length === 0) return undefined;
  const [terms, words] = [TERMS[language], RESULTS[language].groups];
  const parts = byGroup.map(({ values, members, averageAge: age, totals: figures }, index) => ({
    values,
    index,
    members,
    age,
    amount: 0,
    service: 0,
    figures,
  }));
  const total = { ...(subtotals(parts, () => 0).get(0) as Subtotal), figures: totals, labels: [terms.total] };
  const section = (columns: number[], rows: Row[]): Block[] => {
    const titles = columns.map((column) => columnTitle(valuation, column));
    const fields: Field<Row>[] = [
      ...titles.map((title, at) => field<Row>(title, 'text', ({ labels }) => labels[at])),
      field(terms.members, 'count', ({ members }) => members),
      field(terms.averageAge, 'decimal', ({ years, members }) => ratio(years, members)),
      ...provisionFields(valuation),
      ...methodFields(valuation),
    ];
    const names = titles.map((title, at) => (builtInColumn(groupColumns[columns[at]]) ? title.toLowerCase() : title));
    return [heading(words.by(names.join(', '))), { ...tableOf(fields, rows, total), keyColumns: columns.length }];
  };
  const byOne = groupColumns.flatMap((name, column) => {
    const distinct = [...new Set(parts.map(({ values }) => values[column]))];
    distinct.sort((one, other) => compareValues(name, one, other));
    const rows = [...subtotals(parts, ({ values }) => distinct.indexOf(values[column]))];
    return section(
      [column],
      rows.map(([key, subtotal]) => ({ ...subtotal, labels: [valueLabel(valuation, column, distinct[key])] })),
    );
  });
  const combined = (): Row[] =>
    [...subtotals(parts, ({ index }) => index)].map(([index, subtotal]) => ({
      ...subtotal,
      labels: labelsOf(valuation, byGroup[index]),
    }));
  const byAll = groupColumns.length > 1 ? section([...groupColumns.keys()], combined()) : [];
  return {
    name: words.sheet,
    blocks: [...opening(words.title, valuation), ...byOne, ...byAll, ...(chart ? [chart] : [])],
  };
}

/** The sheet, with years down and groups across, and a chart of it. */
export function groupFlowsSheet(valuation: Valuation): { sheet: Sheet; chart?: Chart } | undefined {
  const { byGroup, cashFlows, language } = valuation;
  if (byGroup.length === 0) return undefined;
  const [terms, words] = [TERMS[language], RESULTS[language].groups];
  const labels = [...byGroup.map((group) => labelsOf(valuation, group).join(' · ')), terms.total];
  const flows = (['benefits', 'contributions', 'salaries'] as const).filter(
    (flow) => flow === 'benefits' || cashFlows.some((year) => year[flow] !== 0),
  );
  const amounts = flows.flatMap((flow) => {
    const of = (year: CashFlowYear): number => year[flow];
    return [...pivoted(byGroup, of), cashFlows.map(of)];
  });
  const pivot: Table = {
    kind: 'table',
    columns: [
      { heading: terms.heading.year, format: 'whole' },
      ...flows.flatMap((flow) => labels.map((heading) => ({ heading, format: 'money' as const, group: terms[flow] }))),
    ],
    rows: cashFlows.map(({ year, t }) => [year, ...amounts.map((column) => column[t] ?? 0)]),
    total: [terms.total, ...amounts.map((column) => sum(column, (amount) => amount ?? 0))],
    keyColumns: 1,
  };
  const series = byGroup.map((_, index) => index + 1);
  const chart: Chart = {
    kind: 'chart',
    type: 'stacked-column',
    title: words.chart,
    table: pivot,
    categories: 0,
    series,
  };
  const blocks = [...opening(words.flowsTitle, valuation, RESULTS[language].cashFlows.note), pivot];
  return { sheet: { name: words.flowsSheet, blocks }, chart: series.length <= MOST_IN_CHART ? chart : undefined };
}

/** For each group, its amounts by year. Groups go by number, since arquero must never be given the user's names. */
function pivoted(groups: GroupResult[], of: (year: CashFlowYear) => number): (number | undefined)[][] {
  const long = groups.flatMap(({ cashFlows }, group) => cashFlows.map((year) => ({ group, year })));
  const amount = long.map(({ year }) => of(year));
  requireNumbers(amount);
  const wide = table({ t: long.map(({ year }) => year.t), group: long.map(({ group }) => group), amount })
    .groupby('t')
    .pivot('group', { amount: op.sum('amount') });
  return groups.map((_, group) => [...wide.array(String(group))]);
}

function columnTitle({ groupColumns, language }: Valuation, column: number): string {
  const builtIn = builtInColumn(groupColumns[column]);
  return builtIn ? TERMS[language].heading[builtIn] : groupColumns[column];
}

function labelsOf(valuation: Valuation, { values }: GroupResult): string[] {
  return values.map((value, column) => valueLabel(valuation, column, value));
}

function valueLabel({ groupColumns, language }: Valuation, column: number, value: string): string {
  const builtIn = builtInColumn(groupColumns[column]);
  if (builtIn === 'status') return TERMS[language].statuses[value as Status];
  return builtIn === 'sex' ? TERMS[language].sexes[value as Sex] : value || RESULTS[language].groups.empty;
}
