import { check, checkChoice, checkNotNegative, checkOptions, checkProbability, checkWhole } from '../check.js';
import type { Cohort } from '../mortality/commutation.js';
import { lifeTable } from '../mortality/life-table.js';
import { snap, type SurvivalModel } from '../status/status.js';
import { dependentRates, type Conversion } from './dependent-rates.js';
import { CONVERSIONS, totalRate } from './independent-rates.js';

export interface DecrementTableOptions<Cause extends string> {
  name?: string;
  firstAge: number;
  /** Each cause's yearly rates from `firstAge`, all of one length. */
  rates: Record<Cause, readonly number[]>;
  /** How the rates become dependent: `udd` unless given, and `none` if they already are. */
  conversion?: Conversion | 'none';
  /** l at the first age: 100,000 unless given. */
  radix?: number;
}

/** A survival model, and also a cohort that `commutationColumns` takes. */
export interface DecrementTable<Cause extends string = string> extends SurvivalModel, Cohort<Cause> {
  /** The dependent rates. */
  rates: Record<Cause, number[]>;
}

/**
 * A multiple-decrement table. Within a year of age, each cause's exits fall evenly.
 *
 * @example decrementTable({ firstAge: 60, rates: { death: [0.1, 0.1], retirement: [0.2, 1] }, radix: 100 }).exits.death
 * // [9, 3.6]
 */
export function decrementTable<Cause extends string>(options: DecrementTableOptions<Cause>): DecrementTable<Cause> {
  checkOptions(options, ['name', 'firstAge', 'rates', 'conversion', 'radix']);
  const { name = 'the decrement table', firstAge, conversion = 'udd', radix = 100_000 } = options;
  checkWhole('firstAge', firstAge);
  checkNotNegative('radix', radix);
  const causes = Object.keys(options.rates) as Cause[];
  const rows = dependentRows(Object.values(options.rates), conversion);
  const totals = rows.map(totalRate);
  const anyCause = lifeTable({ name, firstAge, qx: totals }, { close: false });

  const fromFirstAge = anyCause.statusAt(firstAge, 0);
  const survivors = totals.map((_, year) => radix * fromFirstAge.survival(year));
  const byCause = (cell: (rate: number, year: number) => number): Record<Cause, number[]> =>
    Object.fromEntries(causes.map((cause, index) => [cause, rows.map((row, year) => cell(row[index], year))])) as never;
  const rates = byCause((rate) => rate);

  return {
    name,
    firstAge,
    rates,
    survivors,
    exits: byCause((rate, year) => rate * survivors[year]),
    statusAt(age) {
      const status = anyCause.statusAt(age, 0);
      const densityBy = (chosen: readonly string[]): ((time: number) => number) => {
        for (const cause of chosen) checkChoice('causes', cause, causes);
        const shares = totals.map((total, year) =>
          total === 0 ? 0 : chosen.reduce((sum, cause) => sum + rates[cause as Cause][year], 0) / total,
        );
        return (time) => status.density(time) * (shares[Math.floor(snap(age + time)) - firstAge] ?? 0);
      };
      return { ...status, densityBy };
    },
  };
}

function dependentRows(columns: (readonly number[])[], conversion: Conversion | 'none'): number[][] {
  checkChoice('conversion', conversion, [...CONVERSIONS, 'none']);
  const lengths = columns.map((column) => column.length);
  check(new Set(lengths).size === 1 && lengths[0] > 0, 'rates', 'lengths', `[${lengths.join(', ')}]`);
  return columns[0].map((_, year) => {
    const row = columns.map((column) => column[year]);
    for (const rate of row) checkProbability('rates', rate);
    return conversion === 'none' ? row : dependentRates(row, conversion);
  });
}
