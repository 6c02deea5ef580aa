import { inYears, originOf } from '../../../src/formula/dates.js';

/** The date, as YYYY-MM-DD, that formulas see as this time. None if Excel's calendar does not have it. */
export function dateAt(time: number, valuationDate: string): string | undefined {
  const years = time + originOf(valuationDate);
  const months = Math.floor(12 * years + 1e-6);
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  if (!(year > 1900 && year < 9999)) return undefined;
  for (let day = 1; day <= 31; day++)
    if (Math.abs(inYears(year, month, day) - years) < 1e-9)
      return new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
  return undefined;
}
