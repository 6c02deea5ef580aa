import { CAUSES } from '../../../src/basis/basis.js';
import type { ServiceTable } from '../../../src/basis/results.js';
import { cashFlowColumns } from '../../../src/fund/cash-flow-columns.js';
import type { GroupResult, Valuation } from '../valuation/result.js';
import { csvDialect, csvWithNames, toCsv, type CsvValue } from '../../io/output/csv.js';

/** A row as pairs of heading and value. */
export type NamedRow = [heading: string, value: string | number][];

function table(rows: NamedRow[]): CsvValue[][] {
  return [(rows[0] ?? []).map(([heading]) => heading), ...rows.map((row) => row.map(([, value]) => value))];
}

function prefixed(prefix: string, values: Record<string, number>): NamedRow {
  return Object.entries(values).map(([name, value]) => [`${prefix}_${name}`, value]);
}

/** Enough that a century of rounded years, or the rounded groups, still add up to the members' total to the cent. */
const FINE = 4;

function flowsCsv(
  { basis, language }: Valuation,
  headings: readonly string[],
  groups: Pick<GroupResult, 'values' | 'cashFlows'>[],
): string {
  const columns = cashFlowColumns(basis);
  const rows = groups.flatMap(({ values, cashFlows }) =>
    cashFlows.map((year) => [...values, ...columns.map(([, of]) => of(year))]),
  );
  const all = [...headings, ...columns.map(([heading]) => heading)];
  return csvWithNames(
    [all, ...rows],
    language,
    all.map((_, column) => (column < headings.length + 2 ? 0 : FINE)),
  );
}

export function cashFlowsCsv(valuation: Valuation): string {
  return flowsCsv(valuation, [], [{ values: [], cashFlows: valuation.cashFlows }]);
}

export function cashFlowsByGroupCsv(valuation: Valuation): string {
  return flowsCsv(valuation, valuation.groupColumns, valuation.byGroup);
}

export function groupsCsv({ groupColumns, byGroup, totals, language }: Valuation): string {
  const money = Object.keys(totals);
  const rows = byGroup.map((group) => [
    ...group.values,
    Number(group.members.toFixed(FINE)),
    ...money.map((column) => group.totals[column]),
  ]);
  const headings = [...groupColumns, 'members', ...money];
  return csvWithNames(
    [headings, ...rows],
    language,
    headings.map((_, column) => (column > groupColumns.length ? FINE : undefined)),
  );
}

export function serviceTableRows(tables: ServiceTable[]): NamedRow[] {
  return tables.flatMap(({ sex, rows }) =>
    rows.map((row): NamedRow => [
      ['sex', sex],
      ['age', row.age],
      ['service', row.service],
      ...prefixed('independent', row.independent),
      ...prefixed('q', row.dependent),
      ['l', row.l],
      ...prefixed('d', row.d),
      ['D', row.D],
      ['N', row.N],
      ['S', row.S],
      ...(['C', 'M', 'R'] as const).flatMap((column) =>
        CAUSES.map((cause): NamedRow[0] => [`${column}_${cause}`, row[column][cause]]),
      ),
    ]),
  );
}

export function serviceTableCsv({ serviceTables, language }: Valuation): string {
  return toCsv(table(serviceTableRows(serviceTables)), csvDialect(language));
}

/** A column that only some scenarios have, such as a new benefit's, is empty in the others. */
export function scenariosCsv({ totals, scenarios, language }: Valuation): string {
  const all = [{ name: 'base', totals }, ...scenarios];
  const columns = [...new Set(all.flatMap((scenario) => Object.keys(scenario.totals)))];
  const rows = all.map((scenario) => [scenario.name, ...columns.map((column) => scenario.totals[column])]);
  return csvWithNames([['scenario', ...columns], ...rows], language, 2);
}
