import { OLDEST_MEMBER } from '../../src/valuation/member.js';
import type { MonthCounter } from '../input/calendar.js';
import { BAD, type CellReader } from './cell-reader.js';
import type { Slot } from './layout.js';

export const YOUNGEST_WORKER = 14;

/** Completed months from a birth date, or `BAD` once reported. */
export function monthsOfLife(cells: CellReader, counter: MonthCounter, born: number, slot: Slot): number {
  if (born === BAD) return BAD;
  const months = counter.since(born);
  if (born > counter.end) cells.fail('afterValuation', slot);
  else if (months >= 12 * (OLDEST_MEMBER + 1)) cells.fail('tooOld', slot, OLDEST_MEMBER);
  else return months;
  return BAD;
}

export function spouseMonths(cells: CellReader, counter: MonthCounter, born: number, slot: Slot): number {
  const months = monthsOfLife(cells, counter, born, slot);
  if (months >= 0 && months < 12 * YOUNGEST_WORKER) cells.warn('tooYoung', slot, YOUNGEST_WORKER);
  return months;
}
