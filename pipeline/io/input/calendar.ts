// A date is the whole number YYYYMMDD, which sorts as dates do and needs no object or time zone.

const MONTH_DAYS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** Days from 1 March of the year 0 to 30 December 1899, and to 1 January 1904. */
const [EPOCH_1900, EPOCH_1904] = [693_899, 695_361];

export function daysInMonth(year: number, month: number): number {
  return month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : MONTH_DAYS[month];
}

/** The date, or 0 if the calendar has no such day. */
export function makeDate(year: number, month: number, day: number): number {
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
  return exists ? year * 10_000 + month * 100 + day : 0;
}

export function dayAfter(date: number): number {
  const [year, month, day] = [Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100];
  return makeDate(year, month, day + 1) || makeDate(year, month + 1, 1) || makeDate(year + 1, 1, 1);
}

export function isoDate(date: number): string {
  const digits = String(date).padStart(8, '0');
  return `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`;
}

export function fromIsoDate(text: string): number {
  return Number(text.replaceAll('-', ''));
}

/** The date of a spreadsheet's serial number, or 0. Excel's calendar has a 29 February 1900, which never was. */
export function serialToDate(serial: number, date1904: boolean): number {
  // Half a second absorbs the rounding of a midnight that was computed.
  const days = Math.floor(serial + 0.5 / 86_400);
  if (!(days >= -36_500 && days <= 2_900_000) || days === 0 || (!date1904 && days === 60)) return 0;
  return daysAfterMarchOfYearZero(days + (date1904 ? EPOCH_1904 : EPOCH_1900 + (days > 0 && days < 60 ? 1 : 0)));
}

/** Years counted from March end with their leap day, and their months' lengths repeat every 153 days. */
function daysAfterMarchOfYearZero(days: number): number {
  const centuries = ((4 * days + 3) / 146_097) | 0;
  const inCentury = days - ((146_097 * centuries) >> 2);
  const years = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - ((1461 * years) >> 2);
  const months = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * months + 2) / 5) | 0) + 1;
  return (100 * centuries + years + (months < 10 ? 0 : 1)) * 10_000 + (((months + 2) % 12) + 1) * 100 + day;
}

/** Counts completed months up to `end`. The last day of a month completes any month. */
export class MonthCounter {
  private readonly months: number;
  private readonly day: number;

  constructor(readonly end: number) {
    const [year, month, day] = [Math.floor(end / 10_000), Math.floor(end / 100) % 100, end % 100];
    this.months = year * 12 + month;
    this.day = day === daysInMonth(year, month) ? 31 : day;
  }

  since(date: number): number {
    const yearAndMonth = (date / 100) | 0;
    const year = (yearAndMonth / 100) | 0;
    return this.months - (year * 12 + yearAndMonth - year * 100) - (date - yearAndMonth * 100 > this.day ? 1 : 0);
  }
}
