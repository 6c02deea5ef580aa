import { sum } from '../sum.js';
import type { Member } from '../basis/member.js';
import { indexBy, type Census, type ListedMember } from './matched-member.js';
import { LARGEST_RISE } from './queries.js';
import { monthsIn } from './period.js';
import { everyRow } from './roster.js';

/** The closing roster gives the same money in other units, as when monthly amounts become annual. */
export interface UnitChange {
  /** Each roster's `per_year`. */
  from: number;
  to: number;
  /** The roster columns that changed units with the salaries and benefits. */
  columns: string[];
}

/** Converts an amount of the closing roster to the opening one's units. */
export function restate({ from, to }: UnitChange, amount: number): number {
  return (amount * to) / from;
}

/** A rise that is within this of the change of `per_year` is no coincidence. */
const CLOSE = 0.005;

/**
 * A new `per_year` is either a change of units or one of plan, such as a 13th payment. The amounts tell which.
 * @param assumed A row as the closing roster would list it, had the time between gone as assumed.
 * @returns Undefined unless they moved to make up for it.
 */
export function changeOfUnits(
  opening: Census,
  closing: Census,
  years: number,
  assumed: (member: Member) => Member,
): UnitChange | undefined {
  const [from, to] = [opening, closing].map(({ basis }) => basis.payments.perYear);
  if (from === to) return undefined;
  const [earlier, later] = [opening, closing].map(({ members }) => everyRow(members));
  const pairs = samePeople(earlier, later, years);
  const rise = (before: (row: ListedMember) => number, after: (row: ListedMember) => number): number =>
    median(pairs.map(([old, now]) => after(now) / before(old))) ?? mean(later.map(after)) / mean(earlier.map(before));
  const isRescaled = (rises: number[]): boolean => {
    const miss = (factor: number): number => Math.min(...rises.map((each) => Math.abs(Math.log(each / factor))));
    // From 13 payments to 12, a rise of about 8% may well be a rise.
    const mayBeRise = from > to && from / to < 1 + LARGEST_RISE;
    return miss(from / to) < miss(1) && (!mayBeRise || miss(from / to) < CLOSE);
  };

  const expected = new Map(earlier.map((member) => [member, assumed(member)]));
  const amount = (row: Member): number => row.amount;
  const riseOver = (value: (row: Member) => number): number => rise((row) => value(expected.get(row) as Member), value);
  if (!isRescaled([rise(amount, amount), riseOver(amount)])) return undefined;
  const columns = [...new Set(earlier.flatMap(({ numbers }) => Object.keys(numbers)))].filter((name) => {
    // Balances, dates and years left move of their own accord.
    return isRescaled([riseOver((row) => row.numbers[name])]);
  });
  return { from, to, columns };
}

/** Those who can be told on both rosters without their amounts, and whose status did not change. */
function samePeople(opening: ListedMember[], closing: ListedMember[], years: number): [ListedMember, ListedMember][] {
  const keyAfter = (months: number) => (row: ListedMember) =>
    `${row.status} ${row.sex} ${row.ageMonths + months} ${row.id}`;
  const later = indexBy(closing, keyAfter(0));
  return [...indexBy(opening, keyAfter(monthsIn(years)))].flatMap(([key, rows]): [ListedMember, ListedMember][] => {
    const found = later.get(key);
    return rows.length === 1 && found?.length === 1 ? [[rows[0], found[0]]] : [];
  });
}

export function median(ratios: number[]): number | undefined {
  const sorted = Float64Array.from(ratios.filter((ratio) => ratio > 0 && ratio < Infinity)).sort();
  return sorted[sorted.length >> 1];
}

function mean(values: number[]): number {
  const given = values.filter(Number.isFinite);
  return sum(given) / given.length;
}
