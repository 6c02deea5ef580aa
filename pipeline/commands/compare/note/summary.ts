import { DATES } from '../../../../src/statement/statement.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell, Column, Table } from '../../../io/workbook/types.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import type { Noted } from './draw-up.js';
import type { RollForwards } from './roll-forwards.js';
import { NOTE } from './words.js';

/** The balance sheet, profit or loss, OCI and their tie. Every amount refers to the roll-forwards. */
export function summaryBlocks(comparison: Noted, from: RollForwards): Block[] {
  const { language } = comparison;
  const { item, amount, summary: words, lines } = NOTE[language];
  const columns: Column[] = [
    { heading: item, format: 'text' },
    { heading: amount, format: 'money' },
  ];
  const table = (rows: Cell[][], total: Cell[]): Table => ({ kind: 'table', columns, rows, total });
  const line = (name: Parameters<RollForwards['link']>[0]): Cell[] => [lines[name], from.link(name)];
  const interest = (['obligation', 'assets', 'ceiling'] as const).map((balance) => [
    { value: lines.interestOn[balance], indent: true },
    from.link('interest', balance, balance === 'assets' ? -1 : 1),
  ]);
  return [
    heading(words.position),
    positionTable(comparison, from),
    heading(words.expense),
    table(
      [
        ...(['serviceCost', 'pastServiceCost', 'settlementLoss', 'expenses'] as const).map(line),
        [lines.netInterest, from.link('interest')],
        ...interest,
      ],
      line('profitOrLoss'),
    ),
    heading(words.oci),
    table((['demographic', 'financial', 'experience', 'return', 'ceiling'] as const).map(line), line('oci')),
    heading(words.tie),
    tieTable(comparison, from),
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

export function tieTable({ note, dates, language }: Noted, from: RollForwards): Table {
  const { amount, balances, lines } = NOTE[language];
  const at = (date: string): string => lines.at(displayed(date, 'date', language));
  const table: Table = {
    kind: 'table',
    columns: [
      { heading: balances.net, format: 'text' },
      { heading: amount, format: 'money' },
    ],
    rows: [
      [at(dates.opening), from.link('opening')],
      [lines.profitOrLoss, from.link('profitOrLoss')],
      [lines.oci, from.link('oci')],
      [note.isFunded ? lines.employer : lines.employerDirect, from.link('employer')],
    ],
    total: [
      at(dates.closing),
      { value: note.statement.net_liability.closing, formula: (to) => `SUM(${to.column(table, 1)})` },
    ],
  };
  return table;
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
