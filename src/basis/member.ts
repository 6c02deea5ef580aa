export const STATUSES = ['active', 'deferred', 'retired', 'disabled', 'beneficiary'] as const;
export type Status = (typeof STATUSES)[number];

/** Whether a member's benefit has been granted (PMBC), or is still to be (PMBaC), as a deferred pension is. */
export function isGranted(status: Status): boolean {
  return status !== 'active' && status !== 'deferred';
}

export const SEXES = ['F', 'M'] as const;
export type Sex = (typeof SEXES)[number];

export type AgeRule = 'nearest-birthday' | 'last-birthday';

/** No member or spouse on a roster may be older, in completed years. */
export const OLDEST_MEMBER = 120;
/** The same limit, in completed months. */
export const MOST_MONTHS = 12 * OLDEST_MEMBER + 11;

/** Marks an optional whole number that a row of a `MemberBatch` does not have. */
export const ABSENT = -1;

/** How many of a member's children are kept, from the youngest. The roster refuses more who are still dependants. */
export const MOST_CHILDREN = 10;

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
  /** The ages in completed months of those on the roster, from the youngest. */
  children?: number[];
  startAge?: number;
  endAge?: number;
  /** The values of the columns that formulas use. An empty cell is NaN among numbers and '' among texts. */
  numbers: Record<string, number>;
  texts: Record<string, string>;
  /** Those of its `numbers` that are dates, as times from the valuation date. */
  dates?: readonly string[];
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
  /** `MOST_CHILDREN` for each row, from the youngest and then `ABSENT`. Left out if no row has any. */
  childAgeMonths?: Int16Array;
  /** Whole years, or `ABSENT`. */
  startAge: Int16Array;
  endAge: Int16Array;
  numbers: Map<string, Float64Array>;
  /** For each text column, its distinct values and each row's index among them. */
  texts: Map<string, { values: string[]; index: Int32Array }>;
  dates?: readonly string[];
}

export function ageInYears(months: number, rule: AgeRule): number {
  // The rules differ in length. A string that came from another thread would be compared letter by letter.
  return Math.floor((rule.length === 'nearest-birthday'.length ? months + 6 : months) / 12);
}

/**
 * A copy of a member with other amounts. V8 gives each spread a shape of its own, and reads slowly from many shapes, so
 * those that are made for every member of a roster come from here.
 */
export function withAmounts(member: Member, amount: number, numbers = member.numbers): Member {
  const { status, sex, ageMonths, service, count, spouse, children, startAge, endAge, texts, dates } = member;
  return { status, sex, ageMonths, service, amount, count, spouse, children, startAge, endAge, numbers, texts, dates };
}

/** The same, with the member and their family so many months older. */
export function olderBy(months: number, member: Member, amount: number, numbers: Member['numbers']): Member {
  const { spouse, children } = member;
  const later = withAmounts(member, amount, numbers);
  later.ageMonths = Math.min(member.ageMonths + months, MOST_MONTHS);
  if (spouse) later.spouse = { sex: spouse.sex, ageMonths: Math.min(spouse.ageMonths + months, MOST_MONTHS) };
  if (children) later.children = agesAfter(months, children);
  return later;
}

function agesAfter(months: number, ages: number[]): number[] {
  return ages.map((age) => Math.min(age + months, MOST_MONTHS));
}

/** Undefined for a member who has none. */
export function childrenAt({ childAgeMonths: ages }: MemberBatch, row: number): number[] | undefined {
  if (!ages || ages[row * MOST_CHILDREN] === ABSENT) return undefined;
  const children: number[] = [];
  for (let child = row * MOST_CHILDREN; child < (row + 1) * MOST_CHILDREN && ages[child] !== ABSENT; child++)
    children.push(ages[child]);
  return children;
}

export function memberAt(batch: MemberBatch, row: number): Member {
  const optional = (value: number): number | undefined => (value === ABSENT ? undefined : value);
  const spouseAgeMonths = batch.spouseAgeMonths[row];
  const children = childrenAt(batch, row);
  return {
    ...(children && { children }),
    ...(batch.dates?.length && { dates: batch.dates }),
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

/** The other way: members as one batch. They must all have the same roster columns. */
export function batchOf(members: readonly Member[]): MemberBatch {
  const column = <Values extends { [row: number]: number }>(
    Type: new (length: number) => Values,
    of: (member: Member, row: number) => number,
  ): Values => {
    const values = new Type(members.length);
    members.forEach((member, row) => (values[row] = of(member, row)));
    return values;
  };
  const names = (kind: 'numbers' | 'texts'): string[] => Object.keys(members[0]?.[kind] ?? {});
  return {
    length: members.length,
    status: column(Uint8Array, ({ status }) => STATUSES.indexOf(status)),
    sex: column(Uint8Array, ({ sex }) => SEXES.indexOf(sex)),
    ageMonths: column(Int16Array, ({ ageMonths }) => ageMonths),
    service: column(Float64Array, ({ service }) => service),
    amount: column(Float64Array, ({ amount }) => amount),
    count: column(Float64Array, ({ count }) => count),
    spouseAgeMonths: column(Int16Array, ({ spouse }) => spouse?.ageMonths ?? ABSENT),
    spouseSex: column(Uint8Array, ({ spouse }) => SEXES.indexOf(spouse?.sex ?? 'F')),
    childAgeMonths: members.some(({ children }) => children)
      ? Int16Array.from(
          { length: members.length * MOST_CHILDREN },
          (_, at) => members[Math.floor(at / MOST_CHILDREN)].children?.[at % MOST_CHILDREN] ?? ABSENT,
        )
      : undefined,
    dates: members[0]?.dates,
    startAge: column(Int16Array, ({ startAge }) => startAge ?? ABSENT),
    endAge: column(Int16Array, ({ endAge }) => endAge ?? ABSENT),
    numbers: new Map(names('numbers').map((name) => [name, column(Float64Array, ({ numbers }) => numbers[name])])),
    texts: new Map(
      names('texts').map((name) => [
        name,
        { values: members.map(({ texts }) => texts[name]), index: column(Int32Array, (_, row) => row) },
      ]),
    ),
  };
}
