import { CAUSES } from '../../../src/basis/basis.js';
import type { CashFlowYear, ServiceTable } from '../../../src/basis/results.js';
import type { Valuation } from '../valuation/result.js';
import { csvDialect, csvWithNames, toCsv, type CsvValue } from '../../io/output/csv.js';

/** A row as pairs of heading and value. */
export type NamedRow = [heading: string, value: string | number][];

function table(rows: NamedRow[]): CsvValue[][] {
  return [(rows[0] ?? []).map(([heading]) => heading), ...rows.map((row) => row.map(([, value]) => value))];
}

function prefixed(prefix: string, values: Record<string, number>): NamedRow {
  return Object.entries(values).map(([name, value]) => [`${prefix}_${name}`, value]);
}

function cashFlowRow(year: CashFlowYear): NamedRow {
  return [
    ['t', year.t],
    ['year', year.year],
    ['salaries', year.salaries],
    ['benefits', year.benefits],
    ['contributions', year.contributions],
    ['pv_salaries', year.pvSalaries],
    ['pv_benefits', year.pvBenefits],
    ['pv_contributions', year.pvContributions],
    ...prefixed('benefit', year.byBenefit),
    ...prefixed('inactive', year.byStatus),
    ...prefixed('contribution', year.byContribution),
  ];
}

/** To four decimals, so that a century of rounded years still adds up to the members' total to the cent. */
export function cashFlowsCsv({ cashFlows, language }: Valuation): string {
  const rows = table(cashFlows.map(cashFlowRow));
  return csvWithNames(
    rows,
    language,
    rows[0].map((_, column) => (column < 2 ? 0 : 4)),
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
