/** A date in years, with every month a twelfth of one: 1 July 2020 is 2020.5. NaN if there is no such date. */
export function inYears(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + Number(isLeap) : 31 - (((month - 1) % 7) % 2);
  const exists = year % 1 === 0 && month % 1 === 0 && day % 1 === 0 && month >= 1 && month <= 12 && day >= 1;
  return exists && day <= days ? year + (month - 1 + (day - 1) / days) / 12 : NaN;
}

/** Time 0 in the same measure: the day after the valuation date. A date's time in a formula is its own less this. */
export function originOf(valuationDate: string): number {
  const next = new Date(Date.parse(valuationDate) + 86_400_000);
  return inYears(next.getUTCFullYear(), next.getUTCMonth() + 1, next.getUTCDate());
}
