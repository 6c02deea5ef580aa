export type Day = [year: number, month: number, day: number];

/** In days: far more than the rounding of a sum of dates, and far less than any real part of a day. */
const ROUNDING = 1e-7;

function daysIn(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** A date in years, with every month a twelfth of one: 1 July 2020 is 2020.5. NaN if there is no such date. */
export function inYears(year: number, month: number, day: number): number {
  const days = daysIn(year, month);
  const exists =
    Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day) && month >= 1 && month <= 12 && day >= 1;
  return exists && day <= days ? year + (month - 1 + (day - 1) / days) / 12 : NaN;
}

/** Time 0 in the same measure: the day after the valuation date. A date's time in a formula is its own less this. */
export function originOf(valuationDate: string): number {
  const next = new Date(Date.parse(valuationDate) + 86_400_000);
  return inYears(next.getUTCFullYear(), next.getUTCMonth() + 1, next.getUTCDate());
}

/** The first day on or after a date in years. An anniversary in February keeps its day in a leap year too. */
export function dayFrom(years: number): Day {
  const months = Math.floor(12 * years);
  const [year, month, part] = [Math.floor(months / 12), (months % 12) + 1, 12 * years - months];
  const days = daysIn(year, month);
  const isAnniversary = days === 29 && part < 0.99 && Math.abs(28 * part - Math.round(28 * part)) < ROUNDING;
  const day = 1 + Math.ceil(part * (isAnniversary ? 28 : days) - ROUNDING);
  return day <= days ? [year, month, day] : month < 12 ? [year, month + 1, 1] : [year + 1, 1, 1];
}
