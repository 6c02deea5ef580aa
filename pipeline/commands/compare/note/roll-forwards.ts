import { EXPERIENCE } from '../../../../src/gain-loss/sources.js';
import type { Language } from '../../../../src/language.js';
import type { AtEachDate, Statement } from '../../../../src/statement/statement.js';
import { sum } from '../../../../src/sum.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Addresses, Cell, RichCell, Table } from '../../../io/workbook/types.js';
import type { Noted } from './draw-up.js';
import { reportedLosses } from '../report/statement.js';
import { WORDS } from '../report/words.js';
import { NOTE } from './words.js';

const BALANCES = ['obligation', 'assets', 'ceiling', 'net'] as const;
export type Balance = (typeof BALANCES)[number];

/** What a line adds to the obligation, the assets and the effect of the ceiling. */
type Amounts = (number | undefined)[];
type Words = (typeof NOTE)['en']['lines'];
export type LineName = { [Name in keyof Words]: Words[Name] extends string ? Name : never }[keyof Words];

/** A period whose amounts the note shows: its own, or the one before. */
export interface Shown {
  dates: AtEachDate<string>;
  note: { statement: Statement; isFunded: boolean };
}

/** The three balances and the net liability, side by side. Totals and the net column are formulas. */
export class RollForwards {
  readonly table: Table;
  private readonly lines = new Map<LineName, { row: number; amounts: Amounts }>();

  constructor(
    readonly period: Shown,
    language: Language,
  ) {
    const { note, dates } = period;
    const { item, balances, lines: words } = NOTE[language];
    const { obligation, assets, ceiling_effect: ceiling, profit_or_loss_items: expense } = note.statement;
    this.table = {
      kind: 'table',
      columns: [
        { heading: item, format: 'text' },
        ...BALANCES.map((balance) => ({ heading: balances[balance], format: 'money' as const })),
      ],
      rows: [],
    };
    const { rows } = this.table;
    const at = (date: keyof AtEachDate): string => words.at(displayed(dates[date], 'date', language));
    const section = (name: LineName, parts: [LineName, Amounts, label?: string][]): void => {
      const first = rows.length;
      for (const [part, amounts, label = words[part]] of parts)
        rows.push(this.line(part, { value: label, indent: true }, amounts));
      const totals = [0, 1, 2].map((column) => sum(parts, ([, amounts]) => amounts[column] ?? 0));
      const last = rows.length - 1;
      const formula = (to: Addresses, column: number): string => `SUM(${to.column(this.table, column, first, last)})`;
      rows.push(this.line(name, { value: words[name], strong: true }, totals, formula));
    };

    const none = undefined;
    const opening = [obligation.opening, assets.opening, ceiling.opening];
    rows.push(this.line('opening', { value: at('opening'), strong: true }, opening));
    section('profitOrLoss', [
      ['serviceCost', [obligation.service_cost]],
      ['pastServiceCost', [obligation.past_service_cost]],
      ['settlementLoss', [expense.settlements]],
      ['interest', [obligation.interest, assets.interest, ceiling.interest]],
      ['expenses', [none, -assets.expenses]],
    ]);
    section('oci', [
      ['demographic', [obligation.demographic]],
      ['financial', [obligation.financial]],
      ['experience', [obligation.experience]],
      ['return', [none, assets.return]],
      ['ceiling', [none, none, ceiling.remeasurement]],
    ]);
    section('payments', [
      ['employer', [none, assets.employer_contributions], note.isFunded ? words.employer : words.employerDirect],
      ['member', [obligation.member_contributions, assets.member_contributions]],
      ['benefits', [-obligation.benefits_paid, -assets.benefits_paid]],
      ['settlements', [-assets.settlements, -assets.settlements]],
    ]);
    const closing = [obligation.closing, assets.closing, ceiling.closing];
    this.table.total = this.line('closing', { value: at('closing') }, closing, (to, column) =>
      (['opening', 'profitOrLoss', 'oci', 'payments'] as const)
        .map((name) => to.cell(this.table, this.find(name).row, column))
        .join('+'),
    );
  }

  /** A cell of another table that shows one of these amounts. */
  link(name: LineName, balance: Balance = 'net', sign: 1 | -1 = 1): RichCell & { value: number } {
    const { row, amounts } = this.find(name);
    const column = BALANCES.indexOf(balance);
    return {
      value: sign * ([...[0, 1, 2].map((at) => amounts[at]), netOf(amounts)][column] ?? 0),
      formula: (at) => `${sign < 0 ? '-' : ''}${at.cell(this.table, row, 1 + column)}`,
    };
  }

  private find(name: LineName): { row: number; amounts: Amounts } {
    return this.lines.get(name) as { row: number; amounts: Amounts };
  }

  private line(
    name: LineName,
    label: RichCell,
    amounts: Amounts,
    formula?: (at: Addresses, column: number) => string,
  ): Cell[] {
    const [row, { strong }] = [this.table.rows.length, label];
    this.lines.set(name, { row, amounts });
    const cell = (at: Addresses, column: number): string => at.cell(this.table, row, column);
    return [
      label,
      ...[1, 2, 3].map((column) => ({
        value: amounts[column - 1],
        strong,
        formula: formula && ((at: Addresses) => formula(at, column)),
      })),
      { value: netOf(amounts), strong, formula: (at) => `${cell(at, 1)}-${cell(at, 2)}+${cell(at, 3)}` },
    ];
  }
}

function netOf([obligation = 0, assets = 0, ceiling = 0]: Amounts): number {
  return obligation - assets + ceiling;
}

/** The sources of `movement.xlsx`, and what the books add to them. */
export function experienceTable(comparison: Noted): Table {
  const { note, movement, language } = comparison;
  const { item, amount, lines, movements: words } = NOTE[language];
  const { obligation, experience_items: parts } = note.statement;
  const { losses } = movement;
  const sources = EXPERIENCE.filter((source) => reportedLosses(comparison).includes(source));
  const other = losses.method_changes + losses.unexplained;
  const rare: [string, number][] = [
    [words.settled, parts.members - sum(sources, (source) => losses[source]) - other],
    [words.other, other],
  ];
  return {
    kind: 'table',
    columns: [
      { heading: item, format: 'text' },
      { heading: amount, format: 'money' },
    ],
    rows: [
      ...sources.map((source) => [WORDS[language].sources.described[source][0], losses[source]]),
      ...rare.filter(([, loss]) => Math.abs(loss) >= 0.005),
      [words.paid, parts.benefits_paid],
    ],
    total: [lines.experience, obligation.experience],
  };
}
