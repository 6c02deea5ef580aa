import { MOST_MONTHS, OLDEST_MEMBER } from '../../../../src/basis/member.js';
import type { MonthCounter } from '../../../io/input/calendar.js';
import { BAD, BLANK, type CellReader } from './cell-reader.js';
import type { Slot } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';

export const YOUNGEST_WORKER = 14;
/** Rosters keep spouses on after their death. Only past this age is the date itself surely wrong. */
const OLDEST_SPOUSE = 140;
/** What spreadsheets and databases show for an empty date. */
export const ZERO_DATES = [1899_12_30, 1899_12_31, 1900_01_01];

/** Completed months from a birth date, or `BAD` once reported. */
export function monthsOfLife(
  cells: CellReader,
  counter: MonthCounter,
  born: number,
  slot: Slot,
  oldest = OLDEST_MEMBER,
): number {
  if (born === BAD) return BAD;
  const months = counter.since(born);
  if (born > counter.end) cells.fail('afterValuation', slot);
  else if (months >= 12 * (oldest + 1)) cells.fail('tooOld', slot, { oldest: OLDEST_MEMBER });
  else return months;
  return BAD;
}

export function spouseMonths(cells: CellReader, counter: MonthCounter, born: number, slot: Slot): number {
  const oldest = born <= ZERO_DATES[2] && ZERO_DATES.includes(born) ? OLDEST_MEMBER : OLDEST_SPOUSE;
  const months = monthsOfLife(cells, counter, born, slot, oldest);
  if (months >= 0 && months < 12 * YOUNGEST_WORKER) cells.warn('tooYoung', slot, { age: YOUNGEST_WORKER });
  if (months > MOST_MONTHS) cells.warn('oldSpouse', slot, { oldest: OLDEST_MEMBER });
  return Math.min(months, MOST_MONTHS);
}

/** The field that a row's age came from. */
export function ageSlot({ layout: { fields } }: CellReader, { birthDate }: RosterBatch, row: number): Slot {
  return birthDate[row] === BLANK ? fields.age : fields.birth_date;
}
