import type { Sex } from '../basis/member.js';

/**
 * `annual` and `distributed` expose an exit under study to the end of its year, so that actual / exposure is a
 * probability, q, and the exits are binomial. `central` stops at the exit: it gives a force, and they are Poisson.
 */
export const EXPOSURE_METHODS = ['annual', 'distributed', 'central'] as const;
export type ExposureMethod = (typeof EXPOSURE_METHODS)[number];

/** What a study's years run between: birthdays, or anniversaries of entry. */
export const AXES = ['age', 'service'] as const;
export type Axis = (typeof AXES)[number];

/** Where a cell lies. A key is left out if the input lacks it, or if neither the study nor any table goes by it. */
export interface CellKey {
  /** One text for each of the study's `groupBy`. */
  group: string[];
  sex?: Sex;
  /** Completed years. */
  age?: number;
  service?: number;
  /** The calendar year in which the exposure falls. */
  year?: number;
}

export interface Observed {
  /** Exits by the cause under study. */
  actual: number;
  /** In years. */
  exposure: number;
  /** The same, with each life weighted by its amount. Either every cell of a study has it, or none. */
  amount?: {
    actual: number;
    exposure: number;
    /** Σ exposure × amount². The variance of `actual` is this times q(1 − q), or times the force. */
    exposureSquares: number;
  };
}

/** The lives in a cell share one rate under each table. */
export interface Cell extends CellKey, Observed {
  /** Each table's yearly probability, in the order of the study's `tables`. See `expectedOf`. */
  rates: number[];
}

export interface Experience {
  /** One of the four causes of a valuation where it is one, and otherwise the user's own word. */
  cause: string;
  method: ExposureMethod;
  /** Every cell has this key. */
  by: Axis;
  /** The names of the columns that the study is split by. */
  groupBy: string[];
  /** The names of the tables under test. */
  tables: string[];
  /** The first and last days observed, as 2024-12-31. Counts by age may have none. */
  period?: { from: string; to: string };
  /** In order of group, sex, and `by`. Several may share those three: `addUp` joins them. */
  cells: Cell[];
}

/** A table's closing rate of 1 has no finite force. It is given that of deaths spread evenly over the year. */
const CLOSING_FORCE = 2;

/** The exits that a year of exposure is expected to bring, where the yearly probability is `q`. */
export function perExposure(q: number, method: ExposureMethod): number {
  if (method !== 'central') return q;
  return q < 1 ? -Math.log1p(-q) : CLOSING_FORCE;
}

/** The exits that the table at this place in the study's `tables` expects, by number and by amount. */
export function expectedOf(cell: Cell, table: number, method: ExposureMethod): { count: number; amount: number } {
  const rate = perExposure(cell.rates[table], method);
  return { count: rate * cell.exposure, amount: rate * (cell.amount?.exposure ?? 0) };
}

export interface Total extends Observed {
  /** The first of its cells, for the keys that they share. */
  key: CellKey;
  /** For each table. */
  expected: { count: number; amount: number }[];
}

/** Joins the cells that `keyOf` gives the same values, in the order in which each first comes. */
export function addUp({ cells, tables, method }: Experience, keyOf: (cell: CellKey) => unknown[]): Total[] {
  const totals = new Map<string, Total>();
  for (const cell of cells) {
    const name = JSON.stringify(keyOf(cell));
    const total = totals.get(name) ?? {
      key: cell,
      actual: 0,
      exposure: 0,
      amount: cell.amount && { actual: 0, exposure: 0, exposureSquares: 0 },
      expected: tables.map(() => ({ count: 0, amount: 0 })),
    };
    totals.set(name, total);
    total.actual += cell.actual;
    total.exposure += cell.exposure;
    if (total.amount && cell.amount) {
      total.amount.actual += cell.amount.actual;
      total.amount.exposure += cell.amount.exposure;
      total.amount.exposureSquares += cell.amount.exposureSquares;
    }
    total.expected.forEach((sum, table) => {
      const { count, amount } = expectedOf(cell, table, method);
      sum.count += count;
      sum.amount += amount;
    });
  }
  return [...totals.values()];
}
