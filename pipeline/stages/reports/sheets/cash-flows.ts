import { sum } from '../../../../src/sum.js';
import { CAUSES } from '../../../../src/basis/basis.js';
import { isGranted } from '../../../../src/basis/member.js';
import type { CashFlowYear } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import type { Chart, Sheet, Table } from '../../../io/workbook/types.js';
import { field, fundedInAdvance, inactiveStatuses, opening, tableOf, type Field } from './parts.js';
import { RESULTS } from '../words/results.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

type Flow = Field<CashFlowYear>;

/** The sheet, and the charts of it that other sheets show. */
export function cashFlowsSheet(valuation: Valuation): { sheet: Sheet; overview: Chart; byBenefit: Chart } {
  const { basis, cashFlows, language } = valuation;
  const [terms, words, results] = [TERMS[language], RESULTS[language].cashFlows, RESULTS[language]];
  const money = (group: string, title: string, of: Flow['of']): Flow => field(title, 'money', of, group);
  const benefits = money(words.expected, terms.benefits, (year) => year.benefits);
  const contributions = money(words.expected, terms.contributions, (year) => year.contributions);
  const ofStatuses = (granted: boolean): Flow[] =>
    inactiveStatuses(valuation)
      .filter((status) => isGranted(status) === granted)
      .map((status) =>
        money(
          results.benefits[granted ? 'granted' : 'toBeGranted'],
          terms.statuses[status],
          (year) => year.byStatus[status],
        ),
      );
  const split = [
    ...ofStatuses(true),
    ...ofStatuses(false),
    ...fundedInAdvance(valuation).map((name) =>
      money(results.benefits.toBeGranted, name, (year) => year.byBenefit[name]),
    ),
  ];
  const fields: Flow[] = [
    field(terms.heading.year, 'whole', ({ year }) => year),
    field('t', 'whole', ({ t }) => t),
    money(words.expected, terms.salaries, (year) => year.salaries),
    benefits,
    contributions,
    money(words.expected, words.net, (year) => year.contributions - year.benefits),
    money(terms.presentValue, terms.salaries, (year) => year.pvSalaries),
    money(terms.presentValue, terms.benefits, (year) => year.pvBenefits),
    money(terms.presentValue, terms.contributions, (year) => year.pvContributions),
    ...split,
    ...basis.plan.contributions.map(({ name }) =>
      money(terms.contributions, name, (year) => year.byContribution[name]),
    ),
    money(words.paidTo, words.toMembers, (year) => year.toMembers),
    money(words.paidTo, words.toSurvivors, (year) => year.toSurvivors),
  ];
  const table = { ...withTotal(tableOf(fields, cashFlows), terms.total), keyColumns: 1 };
  const chart = (type: 'line' | 'stacked-column', title: string, flows: Flow[]): Chart => {
    const series = flows.map((flow) => fields.indexOf(flow)).filter((column) => table.total?.[column] !== 0);
    return { kind: 'chart', type, title, table, categories: 0, series };
  };
  return {
    sheet: { name: words.sheet, blocks: [...opening(words.title, valuation, words.note), table] },
    overview: chart('line', SUMMARY[language].chart, [benefits, contributions]),
    byBenefit: chart('stacked-column', results.benefits.chart, split),
  };
}

/** None for a fund with no actives. */
export function exitsSheet(valuation: Valuation): Sheet | undefined {
  const { cashFlows, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].exits];
  const leavers = ({ exits }: CashFlowYear): number => sum(CAUSES, (cause) => exits[cause]);
  const years = cashFlows.slice(0, cashFlows.findLastIndex((year) => leavers(year) > 0) + 1);
  if (years.length === 0) return undefined;
  const fields: Flow[] = [
    field(terms.heading.year, 'whole', ({ year }) => year),
    field(words.atStart, 'decimal', (year) => sum(years.slice(years.indexOf(year)), leavers)),
    ...CAUSES.map((cause): Flow => field(terms.cause[cause], 'decimal', ({ exits }) => exits[cause], words.leavers)),
    field(terms.total, 'decimal', leavers, words.leavers),
  ];
  const table = withTotal(tableOf(fields, years), terms.total);
  const series = CAUSES.map((_, index) => index + 2).filter((column) => table.total?.[column] !== 0);
  const chart: Chart = { kind: 'chart', type: 'stacked-column', title: words.chart, table, categories: 0, series };
  return { name: words.sheet, blocks: [...opening(words.title, valuation), chart, table] };
}

/** Adds up every column but the first two, which say where the year stands. */
function withTotal(table: Table, label: string): Table {
  const sums = table.columns.map((_, column) => sum(table.rows, (row) => Number(row[column] ?? 0)));
  return { ...table, total: [label, undefined, ...sums.slice(2)] };
}
