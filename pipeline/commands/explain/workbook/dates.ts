import { originOf } from '../../../../src/formula/dates.js';
import { fx, type Term } from '../live/term.js';

/** The time that formulas see for a date in a cell. The years are taken apart first, so that no digit is lost. */
export function timeOfDate(date: Term, valuationDate: string): Term {
  const first = Math.floor(originOf(valuationDate));
  const origin = new Date(Date.parse(valuationDate) + 86_400_000);
  const monthDays = new Date(Date.UTC(first, origin.getUTCMonth() + 1, 0)).getUTCDate();
  const monthsBefore = fx`${origin.getUTCMonth() + 1} + ${origin.getUTCDate() - 1} / ${monthDays}`;
  const months = fx`MONTH(${date}) + (DAY(${date}) - 1) / DAY(DATE(YEAR(${date}), MONTH(${date}) + 1, 0))`;
  return fx`YEAR(${date}) - ${first} + (${months} - ${monthsBefore}) / 12`;
}

/** Excel's own DATE takes 31 February for a day in March. */
export function existingDate([year, month, day]: Term[]): Term {
  const date = fx`DATE(${year}, ${month}, ${day})`;
  return fx`IF(YEAR(${date}) == ${year} and MONTH(${date}) == ${month} and DAY(${date}) == ${day}, ${date}, NA())`;
}
