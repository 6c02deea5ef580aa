// A date is the whole number YYYYMMDD, as in a roster.

const MONTH_STARTS = [0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
const LEAP_DAY = 229;

function isLeap(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function yearOf(date: number): number {
  return (date / 10_000) | 0;
}

/** One more for each day. */
export function dayNumber(date: number): number {
  const year = yearOf(date);
  const month = ((date / 100) | 0) - year * 100;
  const past = month > 2 ? year : year - 1;
  return 365 * year + (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) + MONTH_STARTS[month] + (date % 100);
}

/** That of 29 February is 28 February in a common year, as it is for a roster's ages. */
export function anniversary(date: number, years: number): number {
  const same = date + 10_000 * years;
  return same % 10_000 === LEAP_DAY && !isLeap(yearOf(same)) ? same - 1 : same;
}

export function completedYears(since: number, date: number): number {
  const years = yearOf(date) - yearOf(since);
  return anniversary(since, years) > date ? years - 1 : years;
}
