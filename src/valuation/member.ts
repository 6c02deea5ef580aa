export const STATUSES = ['active', 'deferred', 'retired', 'disabled', 'beneficiary'] as const;
export type Status = (typeof STATUSES)[number];

export const SEXES = ['F', 'M'] as const;
export type Sex = (typeof SEXES)[number];

export type AgeRule = 'nearest-birthday' | 'last-birthday';

/** No member or spouse on a roster may be older, in completed years. */
export const OLDEST_MEMBER = 120;

/** Marks an optional whole number that a row of a `MemberBatch` does not have. */
export const ABSENT = -1;

/** A roster column that formulas use, and how they use it. */
export interface FormulaColumn {
  name: string;
  type: 'number' | 'text';
}

/** One roster row, as the valuation sees it. */
export interface Member {
  status: Status;
  sex: Sex;
  /** Completed months. The basis decides how they round to an age. */
  ageMonths: number;
  /** Years; 0 unless active. */
  service: number;
  /** Salary if active, otherwise benefit, in roster units. */
  amount: number;
  count: number;
  spouse?: { sex: Sex; ageMonths: number };
  startAge?: number;
  endAge?: number;
  /** The values of the columns that formulas use. An empty cell is NaN among numbers and '' among texts. */
  numbers: Record<string, number>;
  texts: Record<string, string>;
}

/** Many members, column by column, so that reading and valuing them allocates nothing for each. */
export interface MemberBatch {
  /** The arrays may be longer. */
  length: number;
  /** Index into `STATUSES`. */
  status: Uint8Array;
  /** Index into `SEXES`. */
  sex: Uint8Array;
  ageMonths: Int16Array;
  service: Float64Array;
  amount: Float64Array;
  count: Float64Array;
  /** `ABSENT` when the roster names no spouse. */
  spouseAgeMonths: Int16Array;
  /** Index into `SEXES`; the other sex when the roster does not say. */
  spouseSex: Uint8Array;
  /** Whole years, or `ABSENT`. */
  startAge: Int16Array;
  endAge: Int16Array;
  numbers: Map<string, Float64Array>;
  /** For each text column, its distinct values and each row's index among them. */
  texts: Map<string, { values: string[]; index: Int32Array }>;
}

export function ageInYears(months: number, rule: AgeRule): number {
  return Math.floor((rule === 'nearest-birthday' ? months + 6 : months) / 12);
}

export function otherSex(sex: Sex): Sex {
  return sex === 'F' ? 'M' : 'F';
}

export function memberAt(batch: MemberBatch, row: number): Member {
  const optional = (value: number): number | undefined => (value === ABSENT ? undefined : value);
  const spouseAgeMonths = batch.spouseAgeMonths[row];
  return {
    status: STATUSES[batch.status[row]],
    sex: SEXES[batch.sex[row]],
    ageMonths: batch.ageMonths[row],
    service: batch.service[row],
    amount: batch.amount[row],
    count: batch.count[row],
    spouse: spouseAgeMonths === ABSENT ? undefined : { sex: SEXES[batch.spouseSex[row]], ageMonths: spouseAgeMonths },
    startAge: optional(batch.startAge[row]),
    endAge: optional(batch.endAge[row]),
    numbers: Object.fromEntries([...batch.numbers].map(([name, values]) => [name, values[row]])),
    texts: Object.fromEntries([...batch.texts].map(([name, { values, index }]) => [name, values[index[row]]])),
  };
}
