import {
  checkChoice,
  checkNotNegative,
  checkOptions,
  checkProbability,
  checkSpan,
  checkWhole,
  refusal,
} from '../check.js';
import { snap, type LifeOptions, type SurvivalModel } from '../status/status.js';
import { adjustedRate, type Adjustments } from './adjusted-rate.js';
import type { Cohort } from './commutation.js';
import { lastAge, tableRate, type RateTable, type SelectTable } from './rate-table.js';
import { survivors } from './survivors.js';
import { tableOfColumn, type TableColumn } from './table-columns.js';
import {
  FRACTIONAL_ASSUMPTIONS,
  nobodyAlive,
  pastTheEnd,
  tableStatus,
  type Fractional,
  type YearlySurvival,
} from './table-status.js';

export interface LifeTableOptions extends Adjustments {
  /** `udd` unless given. */
  fractional?: Fractional;
  /** The calendar year in which lives have the age given. Generational tables and improvement need it. */
  year?: number;
  /** Whether rates that stop short of 1 are followed by a 1. Unless given, only if they reach age 100. */
  close?: boolean;
}

export interface CohortOptions extends LifeOptions {
  /** The whole age to start at: the table's first, unless given. */
  age?: number;
  /** l at that age: 100,000 unless given. */
  radix?: number;
}

export interface LifeTable extends SurvivalModel {
  /** q, l and d by age until nobody is left, as `commutationColumns` takes them. */
  cohort(options?: CohortOptions): Cohort<'death'> & { rates: readonly number[] };
}

/** Closing a table any younger would cut off enough lives to understate an annuity. */
const YOUNGEST_CLOSING_AGE = 100;

/**
 * A survival model from yearly rates: a column of qx, px or lx, or an aggregate, select or generational table.
 *
 * @example lifeTable({ firstAge: 60, qx: [0.25, 1] }).cohort({ radix: 100 }).survivors // [100, 75]
 * @example lifeTable(rp2000, { improvement: { scale: scaleAa, baseYear: 2000 }, year: 2026 })
 */
export function lifeTable(source: RateTable | TableColumn, options: LifeTableOptions = {}): LifeTable {
  const table = 'shape' in source ? source : tableOfColumn(source);
  checkTableOptions(table, options);
  const { fractional = 'udd', shift = 0 } = options;
  const follow = cohortFollower(table, options);
  return {
    name: table.name,
    statusAt: (age, sinceSelection) => tableStatus(table.name, age, follow(age, sinceSelection), fractional),
    cohort(cohortOptions = {}) {
      checkOptions(cohortOptions, ['age', 'radix', 'sinceSelection']);
      const { sinceSelection = 0, radix = 100_000 } = cohortOptions;
      const { age = Math.max(0, youngestAge(table, sinceSelection) - shift) } = cohortOptions;
      checkWhole('age', age);
      checkNotNegative('radix', radix);
      checkSpan('sinceSelection', sinceSelection);
      const { rates, alive } = follow(age, sinceSelection);
      if (alive[rates.length] > 0) pastTheEnd(table.name, age, { rates, alive });
      const counts = rates.map((_, year) => radix * alive[year]);
      const death = rates.map((rate, year) => counts[year] * rate);
      return { firstAge: age, rates: [...rates], survivors: counts, exits: { death } };
    },
  };
}

function checkTableOptions(table: RateTable, options: LifeTableOptions): void {
  checkOptions(options, ['fractional', 'year', 'close', 'shift', 'scale', 'improvement']);
  const { fractional = 'udd', shift = 0, scale = 1, year, improvement } = options;
  checkChoice('fractional', fractional, FRACTIONAL_ASSUMPTIONS);
  checkWhole('shift', shift);
  checkNotNegative('scale', scale);
  if (improvement) checkWhole('baseYear', improvement.baseYear);
  if (year !== undefined) checkWhole('year', year);
  else if (table.shape === 'by-year' || improvement) {
    throw refusal('noYear', { name: table.name }, 'year');
  }
  const rates = [table.rates, table.shape === 'select' ? table.selectRates : []].flat(2);
  for (const rate of rates) if (rate !== null) checkProbability(`A rate of ${table.name}`, rate);
}

function selectPeriod(table: SelectTable): number {
  return Math.max(...table.selectRates.map((row) => row.length));
}

function isSelect(table: RateTable, sinceSelection: number): table is SelectTable {
  return table.shape === 'select' && sinceSelection < selectPeriod(table);
}

function youngestAge(table: RateTable, sinceSelection: number): number {
  if (!isSelect(table, sinceSelection)) return table.firstAge;
  const duration = Math.ceil(sinceSelection);
  return table.firstSelectAge + table.selectRates.findIndex((row) => row[duration] !== null) + duration;
}

/** Follows each whole age and duration once, however many lives share it. */
function cohortFollower(table: RateTable, options: LifeTableOptions): (age: number, since: number) => YearlySurvival {
  const { shift = 0, year = 0, close: closes = lastAge(table) >= YOUNGEST_CLOSING_AGE } = options;
  const rateAt = adjustedRate(table, 'mortality', options);

  const followed = new Map<string, YearlySurvival>();

  const follow = (age: number, duration: number): YearlySurvival => {
    const rateIn = (elapsed: number): number => rateAt(age + elapsed, year + elapsed, duration + elapsed);
    const published = lastAge(table) - shift - age + 1;
    const alive = survivors(rateIn, published + 1);
    if (!closes) alive.length = Math.min(alive.length, published + 1);
    return { alive, rates: alive.slice(1).map((_, elapsed) => rateIn(elapsed)) };
  };

  return (exactAge, sinceSelection) => {
    const age = Math.floor(exactAge);
    const duration = isSelect(table, sinceSelection) ? age - Math.floor(snap(exactAge - sinceSelection)) : Infinity;
    const key = `${age} ${duration}`;
    let cohort = followed.get(key);
    if (!cohort) {
      checkCovered(table, exactAge, shift, duration, closes);
      followed.set(key, (cohort = follow(age, duration)));
    }
    return cohort;
  };
}

function checkCovered(table: RateTable, age: number, shift: number, duration: number, closes: boolean): void {
  const tableAge = Math.floor(age) + shift;
  const life = { name: table.name, age, readAt: shift ? tableAge : undefined, entry: tableAge - duration };
  if (isSelect(table, duration) && !table.selectRates[tableAge - duration - table.firstSelectAge]) {
    const from = table.firstSelectAge;
    throw refusal('unselected', { ...life, from, to: from + table.selectRates.length - 1 }, 'age');
  }
  if (isSelect(table, duration) && table.selectRates[tableAge - duration - table.firstSelectAge][duration] === null) {
    throw refusal('noRate', life, 'age');
  }
  if (tableRate(table, tableAge, 0, duration) !== undefined) return;
  if (closes && tableAge === lastAge(table) + 1) {
    if (tableRate(table, tableAge - 1, Infinity) === 1) throw nobodyAlive(table.name, age);
    return;
  }
  throw refusal('outside', { ...life, from: table.firstAge, to: lastAge(table) }, 'age');
}
