import { isByService, lastAge, tableRate, type RateTable } from '../../../src/life/mortality/rate-table.js';
import { say } from '../../messages/catalogue.js';
import type { Findings } from './figures.js';
import { warnOfServiceRates } from './by-service.js';
import type { TableUse } from './use.js';

/** Warns of rates that are possible, but more likely a wrong unit, padding or an open group. */
export function warnOfOddRates(table: RateTable, use: TableUse, continued: boolean, findings: Findings): void {
  if (isByService(table)) return warnOfServiceRates(table, use, continued, findings);
  const rates = table.rates.map((_, index) => tableRate(table, table.firstAge + index) as number);
  const ageOf = (index: number): number => table.firstAge + index;
  if (use === 'improvement' || use === 'growth') {
    const large = rates.findIndex((rate) => Math.abs(rate) > (use === 'growth' ? 0.5 : 0.2));
    if (large >= 0) findings.warn(say.tableRates.largeRate({ age: ageOf(large), rate: rates[large] }));
  }
  if (use !== 'mortality') return;
  const closing = rates.indexOf(1);
  if (closing >= 0 && rates.slice(closing).some((rate) => rate < 1)) {
    findings.warn(say.tableRates.ratesAfterOne({ age: ageOf(closing) }));
  } else if (!continued && endsAbruptly(closing + 1, ageOf(closing), rates[closing - 1])) {
    findings.warn(say.tableRates.jumpToOne({ age: ageOf(closing), before: rates[closing - 1] }));
  } else if (closing < 0 && lastAge(table) >= 90 && rates[rates.length - 1] < 0.01) {
    findings.warn(say.tableRates.lowLastRate({ age: lastAge(table), rate: rates[rates.length - 1] }));
  }
}

/**
 * Whether a table of so many `ages` that closes at `age` has been cut off there, rather than run out of lives. Tables
 * of a few ages are exercises, which close where they like.
 */
export function endsAbruptly(ages: number, age: number, rateBefore: number): boolean {
  return ages >= 10 && age < 100 && rateBefore < 0.25;
}

/** Wide sheets fill the ages after a table's closing 1 with zeros, on which an older life would never die. */
export function withoutPadding(table: RateTable): RateTable {
  if (table.shape === 'by-year') return table;
  const last = table.rates.findLastIndex((rate) => rate > 0);
  return table.rates[last] === 1 ? { ...table, rates: table.rates.slice(0, last + 1) } : table;
}
