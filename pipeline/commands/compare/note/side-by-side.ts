import type { Language } from '../../../../src/language.js';
import type { Statement } from '../../../../src/statement/statement.js';
import type { Cell, Column, Table } from '../../../io/workbook/types.js';
import { NOTE } from './words.js';

/** A group's statement, or a period's. */
export interface Side {
  heading: string;
  /** Above the heading. */
  group?: string;
  statement: Statement;
}

type Line = [label: string, of: (statement: Statement) => number];

/** A column for each statement. Each section's lines add up to its last. */
export function sideBySide(sides: Side[], language: Language): Table {
  const { item, balances, lines: words, summary } = NOTE[language];
  const section = (title: string, lines: Line[], last: Line): Cell[][] => {
    const amounts = ([, of]: Line): number[] => sides.map(({ statement }) => of(statement));
    const isShown = (line: Line): boolean =>
      line[0] === words.opening || amounts(line).some((amount) => Math.abs(amount) >= 0.005);
    return [
      [{ value: title, strong: true }],
      ...lines.filter(isShown).map((line) => [{ value: line[0], indent: true }, ...amounts(line)]),
      [{ value: last[0], indent: true, strong: true }, ...amounts(last).map((value) => ({ value, strong: true }))],
    ];
  };
  const rolled = (
    key: 'obligation' | 'assets' | 'ceiling_effect' | 'net_liability',
    title: string,
    lines: Line[],
  ): Cell[][] =>
    section(title, [[words.opening, (all) => all[key].opening], ...lines], [words.closing, (all) => all[key].closing]);
  const hasCeiling = sides.some(({ statement: { ceiling_effect: effect } }) => effect.opening + effect.closing > 0);
  const ceiling = rolled('ceiling_effect', balances.ceiling, [
    [words.interest, (all) => all.ceiling_effect.interest],
    [words.ceiling, (all) => all.ceiling_effect.remeasurement],
  ]);
  return {
    kind: 'table',
    keyColumns: 1,
    columns: [
      { heading: item, format: 'text' },
      ...sides.map(({ heading, group }): Column => ({ heading, group, format: 'money' })),
    ],
    rows: [
      ...rolled('obligation', balances.obligation, [
        [words.serviceCost, ({ obligation }) => obligation.service_cost],
        [words.pastServiceCost, ({ obligation }) => obligation.past_service_cost],
        [words.interest, ({ obligation }) => obligation.interest],
        [words.member, ({ obligation }) => obligation.member_contributions],
        [words.benefits, ({ obligation }) => -obligation.benefits_paid],
        [words.settled, ({ obligation }) => -obligation.settlements],
        [words.demographic, ({ obligation }) => obligation.demographic],
        [words.financial, ({ obligation }) => obligation.financial],
        [words.experience, ({ obligation }) => obligation.experience],
        [words.transfers, ({ obligation }) => obligation.transfers],
      ]),
      ...rolled('assets', balances.assets, [
        [words.interest, ({ assets }) => assets.interest],
        [words.return, ({ assets }) => assets.return],
        [words.employer, ({ assets }) => assets.employer_contributions],
        [words.member, ({ assets }) => assets.member_contributions],
        [words.benefits, ({ assets }) => -assets.benefits_paid],
        [words.settlements, ({ assets }) => -assets.settlements],
        [words.expenses, ({ assets }) => -assets.expenses],
        [words.transfers, ({ assets }) => assets.transfers],
      ]),
      ...(hasCeiling ? ceiling : []),
      ...section(
        summary.expense,
        [
          [words.serviceCost, (all) => all.profit_or_loss_items.service_cost],
          [words.pastServiceCost, (all) => all.profit_or_loss_items.past_service_cost],
          [words.settlementLoss, (all) => all.profit_or_loss_items.settlements],
          [words.netInterest, (all) => all.profit_or_loss_items.net_interest],
          [words.expenses, (all) => all.profit_or_loss_items.expenses],
        ],
        [words.profitOrLoss, (all) => all.profit_or_loss],
      ),
      ...rolled('net_liability', balances.net, [
        [words.profitOrLoss, (all) => all.profit_or_loss],
        [words.oci, (all) => all.oci],
        [words.employer, ({ assets }) => -assets.employer_contributions],
        [words.transfers, ({ obligation, assets }) => obligation.transfers - assets.transfers],
      ]),
    ],
  };
}
