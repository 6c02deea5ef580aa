import { lastAge, tableRate, type RateTable } from './rate-table.js';

export interface Adjustments {
  /** Reads the table, and its improvement scale, at age + shift. */
  shift?: number;
  /** Multiplies every rate. The result is capped at 1. */
  scale?: number;
  /** Yearly falls in the rates, which are those of `baseYear`. */
  improvement?: { scale: RateTable; baseYear: number };
  /** A floor and a cap, applied last. */
  min?: number;
  max?: number;
}

/**
 * What a table's rates are of. Mortality gives 1 past the last age and the first rate below the first, and its 1 stays
 * 1 under any adjustment, so that the table still closes. Other tables give 0 outside their ages.
 */
export type TableRole = 'mortality' | 'other';

/** The rate at a whole age in a calendar year, `duration` completed years after selection. */
export type YearlyRate = (age: number, year: number, duration?: number) => number;

/**
 * A table as a function of any whole age, shifted, scaled and improved.
 *
 * @example adjustedRate(at2000, 'mortality', { scale: 0.9 })(65, 2026)
 */
export function adjustedRate(table: RateTable, role: TableRole, adjustments: Adjustments = {}): YearlyRate {
  const { shift = 0, scale = 1, improvement, min = -Infinity, max = 1 } = adjustments;
  const improved = improvement ? improvementFactor(improvement.scale, improvement.baseYear) : () => 1;
  return (age, year, duration) => {
    const tableAge = age + shift;
    let rate = tableRate(table, tableAge, year, duration);
    if (role === 'mortality') {
      rate ??= tableAge > lastAge(table) ? 1 : youngestRate(table, tableAge, year, duration);
      if (rate === 1) return 1;
    }
    return Math.min(1, max, Math.max(min, (rate ?? 0) * scale * improved(tableAge, year)));
  };
}

/** The rate that stands in for an age below the table. */
function youngestRate(table: RateTable, age: number, year: number, duration = Infinity): number {
  if (table.shape === 'select') {
    const first = table.selectRates.findIndex((row) => typeof row[duration] === 'number');
    if (first >= 0 && age - duration < table.firstSelectAge + first)
      return table.selectRates[first][duration] as number;
  }
  return tableRate(table, table.firstAge, year) as number;
}

/** ∏ (1 − s(age, y)) over the years after the base year, or its inverse over the years back to an earlier one. */
function improvementFactor(scale: RateTable, baseYear: number): (age: number, year: number) => number {
  const running = new Map<number, { after: number[]; before: number[] }>();
  return (age, year) => {
    const scaleAge = Math.min(Math.max(age, scale.firstAge), lastAge(scale));
    const kept = (inYear: number): number => 1 - (tableRate(scale, scaleAge, inYear) as number);
    let products = running.get(scaleAge);
    if (!products) running.set(scaleAge, (products = { after: [1], before: [1] }));
    const { after, before } = products;
    for (let n = after.length; n <= year - baseYear; n++) after.push(after[n - 1] * kept(baseYear + n));
    for (let n = before.length; n <= baseYear - year; n++) before.push(before[n - 1] / kept(baseYear - n + 1));
    return year >= baseYear ? after[year - baseYear] : before[baseYear - year];
  };
}
