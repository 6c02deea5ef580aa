import { refusal } from '../check.js';
import { isByService, lastAge, tableRate, type RateTable, type SelectTable } from './rate-table.js';

/** How many of a table's last ages the Gompertz tail is fitted to. */
const FITTED_AGES = 10;
/** The age at which a fitted tail closes with a rate of 1. */
const CLOSING_AGE = 120;

/** Whether a mortality table stops before age 100 without reaching 1, and so would understate a pension. */
export function stopsEarly(table: RateTable): boolean {
  return lastAge(table) < 100 && !table.rates.some((rates) => [rates].flat().every((rate) => rate === 1));
}

/**
 * A table that goes on with the rates of another after its own last age. A closing rate of 1 only marks where the
 * first table stopped, so it gives way too.
 *
 * @example continueWithTable(ibge2024, at2000) // IBGE to age 89, AT-2000 from 90
 */
export function continueWithTable(table: RateTable, sequel: RateTable): RateTable {
  if (isByService(sequel)) throw refusal('byService', { name: sequel.name });
  if (isByService(table)) return thenByAge(table, sequel);
  const from = lastOpenAge(table) + 1;
  if (sequel.firstAge > from || lastAge(sequel) < from) {
    throw refusal('noJoin', { name: table.name, from, sequel: sequel.name });
  }
  const name = `${table.name}, then ${sequel.name} from age ${from}`;
  const rate = (age: number, year?: number): number => tableRate(age < from ? table : sequel, age, year) as number;
  return rebuilt(table, name, lastAge(sequel), yearsOf(table, sequel), rate);
}

/**
 * A table that goes on by Gompertz's law, and closes at age 120. The force of mortality grows from that of the last
 * rate, so there is no jump, at the pace that fits the last ten rates by least squares on its logarithm. As in
 * `continueWithTable`, a closing rate of 1 gives way.
 *
 * @example continueWithGompertz(ibge2024)
 */
export function continueWithGompertz(table: RateTable): RateTable {
  if (isByService(table)) throw refusal('noTail', { name: table.name });
  const last = lastOpenAge(table);
  if (last >= CLOSING_AGE - 1) return table;
  const rate = (age: number, year?: number): number => {
    if (age <= last) return tableRate(table, age, year) as number;
    if (age === CLOSING_AGE) return 1;
    const { force, growth } = fitGompertz(table, last, year);
    return -Math.expm1(-force * Math.exp(growth * (age - last)));
  };
  return rebuilt(table, `${table.name}, then Gompertz from age ${last + 1}`, CLOSING_AGE, yearsOf(table), rate);
}

/** Rates by service for the first years, and by age after them. */
function thenByAge({ name, firstSelectAge, selectRates, rates }: SelectTable, sequel: RateTable): SelectTable {
  if (rates[0] !== 0) throw refusal('endless', { name });
  if (sequel.shape !== 'aggregate') throw refusal('notByAge', { name, sequel: sequel.name });
  const whole = `${name}, then ${sequel.name} from service ${selectRates[0].length}`;
  return { ...sequel, shape: 'select', name: whole, firstSelectAge, selectRates };
}

function fitGompertz(table: RateTable, last: number, year?: number): { force: number; growth: number } {
  const ages = range(last - FITTED_AGES + 1, last);
  if (ages[0] < table.firstAge) {
    throw refusal('tooFew', { count: FITTED_AGES, name: table.name });
  }
  const forces = ages.map((age) => -Math.log1p(-(tableRate(table, age, year) as number)));
  const offsets = ages.map((age) => age - (ages[0] + last) / 2);
  const growth =
    offsets.reduce((sum, offset, index) => sum + offset * Math.log(forces[index] / forces[0]), 0) /
    offsets.reduce((sum, offset) => sum + offset ** 2, 0);
  if (!(growth > 0 && Number.isFinite(growth))) {
    throw refusal('noRise', { name: table.name, from: ages[0], to: last });
  }
  return { force: forces[FITTED_AGES - 1], growth };
}

/** The last age before the closing rates of 1. */
export function lastOpenAge(table: RateTable): number {
  return table.firstAge + table.rates.findLastIndex((rates) => [rates].flat().some((rate) => rate < 1));
}

/** The calendar years that any of the tables tells apart. */
function yearsOf(...tables: RateTable[]): number[] {
  const edges = tables.flatMap((table) =>
    table.shape === 'by-year' ? [table.firstYear, table.firstYear + table.rates[0].length - 1] : [],
  );
  return edges.length > 0 ? range(Math.min(...edges), Math.max(...edges)) : [];
}

function rebuilt(
  table: RateTable,
  name: string,
  last: number,
  years: number[],
  rate: (age: number, year?: number) => number,
): RateTable {
  const { firstAge } = table;
  const ages = range(firstAge, last);
  if (years.length > 0) {
    if (table.shape === 'select') throw refusal('select', { name: table.name });
    const rates = ages.map((age) => years.map((year) => rate(age, year)));
    return { shape: 'by-year', name, firstAge, firstYear: years[0], rates };
  }
  const rates = ages.map((age) => rate(age));
  if (table.shape !== 'select') return { shape: 'aggregate', name, firstAge, rates };
  const selectRates = table.selectRates.map((row) =>
    row.slice(0, row.findLastIndex((select) => (select ?? 0) < 1) + 1),
  );
  return { ...table, name, selectRates, rates };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
