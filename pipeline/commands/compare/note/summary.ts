import type { Language } from '../../../../src/language.js';
import { DATES } from '../../../../src/statement/statement.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell, Column, Table } from '../../../io/workbook/types.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import type { Noted } from './draw-up.js';
import type { LineName, RollForwards } from './roll-forwards.js';
import { NOTE } from './words.js';

/**
 * The balance sheet, profit or loss, OCI and their tie. Every amount refers to the roll-forwards.
 * @param periods The note's own, and any comparative one.
 */
export function summaryBlocks(comparison: Noted, periods: RollForwards[]): Block[] {
  const { language } = comparison;
  const { item, summary: words, lines } = NOTE[language];
  const columns: Column[] = [{ heading: item, format: 'text' }, ...amountColumns(periods, language)];
  const table = (rows: Cell[][], total: Cell[]): Table => ({ kind: 'table', columns, rows, total });
  const links = (...line: Parameters<RollForwards['link']>): Cell[] => periods.map((from) => from.link(...line));
  const line = (name: LineName): Cell[] => [lines[name], ...links(name)];
  const interest = (['obligation', 'assets', 'ceiling'] as const).map((balance) => [
    { value: lines.interestOn[balance], indent: true },
    ...links('interest', balance, balance === 'assets' ? -1 : 1),
  ]);
  return [
    heading(words.position),
    positionTable(comparison, periods[0]),
    heading(words.expense),
    table(
      [
        ...(['serviceCost', 'pastServiceCost', 'settlementLoss', 'expenses'] as const).map(line),
        [lines.netInterest, ...links('interest')],
        ...interest,
      ],
      line('profitOrLoss'),
    ),
    heading(words.oci),
    table((['demographic', 'financial', 'experience', 'return', 'ceiling'] as const).map(line), line('oci')),
    heading(words.tie),
    tieTable(periods, language),
    note(words.signs),
  ];
}

function positionTable({ dates, language }: Noted, from: RollForwards): Table {
  const { item, balances, summary: words } = NOTE[language];
  const latestFirst = DATES.toReversed();
  const deficits = latestFirst.map((date, column): Cell => ({
    value: from.link(date, 'obligation').value - from.link(date, 'assets').value,
    formula: (at) => `SUM(${at.column(table, 1 + column, 0, 1)})`,
    strong: true,
  }));
  const table: Table = {
    kind: 'table',
    columns: [
      { heading: item, format: 'text' },
      ...latestFirst.map((date): Column => ({ heading: displayed(dates[date], 'date', language), format: 'money' })),
    ],
    rows: [
      [balances.obligation, ...latestFirst.map((date) => from.link(date, 'obligation'))],
      [balances.assets, ...latestFirst.map((date) => from.link(date, 'assets', -1))],
      [{ value: words.deficit, strong: true }, ...deficits],
      [balances.ceiling, ...latestFirst.map((date) => from.link(date, 'ceiling'))],
    ],
    total: [balances.net, ...latestFirst.map((date) => from.link(date))],
  };
  return table;
}

export function tieTable(periods: RollForwards[], language: Language): Table {
  const { balances, lines } = NOTE[language];
  const [{ period }] = periods;
  const at = (date: (typeof DATES)[number]): string =>
    periods.length > 1 ? lines[date] : lines.at(displayed(period.dates[date], 'date', language));
  const row = (label: string, name: LineName): Cell[] => [label, ...periods.map((from) => from.link(name))];
  const table: Table = {
    kind: 'table',
    columns: [{ heading: balances.net, format: 'text' }, ...amountColumns(periods, language)],
    rows: [
      row(at('opening'), 'opening'),
      row(lines.profitOrLoss, 'profitOrLoss'),
      row(lines.oci, 'oci'),
      row(period.note.isFunded ? lines.employer : lines.employerDirect, 'employer'),
    ],
    total: [
      at('closing'),
      ...periods.map(({ period: { note } }, column): Cell => ({
        value: note.statement.net_liability.closing,
        formula: (to) => `SUM(${to.column(table, 1 + column)})`,
      })),
    ],
  };
  return table;
}

function amountColumns(periods: RollForwards[], language: Language): Column[] {
  const { amount, between } = NOTE[language];
  const shown = (date: string): string => displayed(date, 'date', language);
  return periods.map(({ period: { dates } }) => ({
    heading: periods.length > 1 ? between(shown(dates.opening), shown(dates.closing)) : amount,
    format: 'money',
  }));
}

export function basisBlocks({ note: drawn, period, dates, measure, language }: Noted): Block[] {
  const words = NOTE[language].basis;
  const percent = (rate: number): string => displayed(rate, 'fine-percent', language);
  const isCurve = typeof drawn.bases.opening.economy.discountRate !== 'number';
  const { obligation } = drawn.statement;
  const date = drawn.accounts.closing.statement?.amendment_date ?? dates.closing;
  const amended = words.amended(date < dates.closing ? displayed(date, 'date', language) : undefined);
  const interest = [
    words.interest(percent(period.rate)),
    isCurve && words.curve[drawn.accounts.closing.statement?.interest ?? 'equivalent'],
    period.inflation !== 0 && words.inflation(percent(period.inflation)),
  ];
  return [
    heading(words.heading),
    note(words.method(measure === 'reserve' ? TERMS[language].reserve : TERMS[language].method[measure])),
    note(interest.filter(Boolean).join(' ')),
    ...(Math.abs(obligation.past_service_cost) >= 0.005 ? [note(amended)] : []),
    ...(drawn.hasSettledMembers ? [note(words.settled)] : []),
    ...(drawn.isFunded ? [] : [note(words.unfunded)]),
    note(words.left),
  ];
}
