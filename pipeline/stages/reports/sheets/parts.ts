import { memberMethods, methodColumn } from '../../../../src/basis/basis.js';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import type { Figures } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell, Column, Format, Prose, Table } from '../../../io/workbook/types.js';
import { TERMS } from '../words/terms.js';

/** A column, and how to fill it from an item. */
export interface Field<Item> extends Column {
  of: (item: Item) => Cell;
}

export function field<Item>(heading: string, format: Format, of: (item: Item) => Cell, group?: string): Field<Item> {
  return { heading, format, of, group };
}

/** A row for each item, and a total row made in the same way. */
export function tableOf<Item>(fields: Field<Item>[], items: readonly Item[], total?: Item): Table {
  const cells = (item: Item): Cell[] => fields.map(({ of }) => of(item));
  return { kind: 'table', columns: fields, rows: items.map(cells), total: total && cells(total) };
}

export const heading = (text: string): Prose => ({ kind: 'heading', text });
export const note = (text: string): Prose => ({ kind: 'note', text });

/** Every sheet says whose it is, since it may be printed or sent alone. */
export function opening(
  title: string,
  { name, valuationDate, language }: Pick<Valuation, 'name' | 'valuationDate' | 'language'>,
  ...notes: string[]
): Block[] {
  const date = TERMS[language].valuationAt(displayed(valuationDate, 'date', language));
  return [{ kind: 'title', text: title }, note(`${name} · ${date}`), ...notes.map(note)];
}

/** Undefined, so an empty cell, where there is nothing to divide by. */
export function ratio(part: number, whole: number): number | undefined {
  return whole === 0 ? undefined : part / whole;
}

/** Of the present value of the first year's pay. Undefined without the cost, or without pay. */
export function shareOfPay({ measures }: Valuation, cost: number | undefined): number | undefined {
  return cost === undefined ? undefined : ratio(cost, measures.firstYearPay);
}

/** The names of the benefits that have a liability and a normal cost. */
export function fundedInAdvance({ basis }: Valuation): string[] {
  return basis.plan.benefits.filter(({ financing }) => financing !== 'terminal').map(({ name }) => name);
}

type MoneyField = Field<{ figures: Figures }>;

export function moneyField(title: string, column: string, group?: string): MoneyField {
  return field(title, 'money', ({ figures }) => figures[column], group);
}

/** The present values, the provision and any terminal cost. `split` adds each benefit and contribution. */
export function provisionFields({ basis, totals, language }: Valuation, split = false): MoneyField[] {
  const terms = TERMS[language];
  const parts = (column: 'pvfb' | 'pvfc', items: { name: string }[]): MoneyField[] =>
    split
      ? [
          moneyField(terms.total, column, terms[column]),
          ...items.map(({ name }) => moneyField(name, `${column}_${name}`, terms[column])),
        ]
      : [moneyField(terms[column], column, terms.presentValue)];
  return [
    moneyField(terms.pvSalaries, 'pv_salaries', terms.presentValue),
    ...parts('pvfb', basis.plan.benefits),
    ...parts('pvfc', basis.plan.contributions),
    moneyField(terms.reserve, 'reserve'),
    ...('terminal_cost' in totals ? [moneyField(terms.terminalCost, 'terminal_cost')] : []),
  ];
}

export function methodFields({ basis, language }: Valuation): MoneyField[] {
  const terms = TERMS[language];
  return memberMethods(basis).flatMap((method) => [
    moneyField(terms.liability, methodColumn(method, 'liability'), terms.method[method]),
    moneyField(terms.normalCost, methodColumn(method, 'normal_cost'), terms.method[method]),
  ]);
}

/** Those that the fund has. */
export function inactiveStatuses({ ageGroups }: Valuation): Exclude<Status, 'active'>[] {
  return STATUSES.filter((status) => status !== 'active').filter((status) =>
    ageGroups.some((group) => group.status === status),
  );
}

export type Statement = [label: string, text: string | undefined];

/** A heading over labelled statements, less those that do not apply. Nothing if none does. */
export function section(title: string, statements: Statement[]): Block[] {
  const lines = statements.filter(([, text]) => text !== undefined).map(([label, value]) => ({ label, value }));
  return lines.length > 0 ? [heading(title), { kind: 'lines', lines }] : [];
}
