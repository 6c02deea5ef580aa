import { originOf } from '../../../src/formula/dates.js';
import type { Elapsed } from '../../../src/gain-loss/period.js';
import { daysInMonth, fromIsoDate, MonthCounter } from '../../io/input/calendar.js';

/**
 * The time from one YYYY-MM-DD to another, by months of equal length. The first of a month stands for the end of the
 * month before, so that 1 January to 31 December is a year.
 */
export function yearsBetween(from: string, to: string): number {
  const [start, end] = [from, to].map(fromIsoDate);
  return (wholeMonths(start, end) ?? inMonths(end) - inMonths(start)) / 12;
}

export function elapsedBetween(from: string, to: string): Elapsed {
  const [start, end] = [from, to].map(originOf);
  return {
    years: yearsBetween(from, to),
    shift: end - start,
    calendarYears: Math.floor(end) - Math.floor(start),
    isWhole: (wholeMonths(fromIsoDate(from), fromIsoDate(to)) ?? NaN) % 12 === 0,
  };
}

/** Undefined unless the dates have the same place in their months. */
function wholeMonths(start: number, end: number): number | undefined {
  const months = new MonthCounter(end).since(start);
  return months + new MonthCounter(start).since(end) === 0 ? months : undefined;
}

function inMonths(date: number): number {
  const [year, month, day] = [Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100];
  return 12 * year + month + (day === 1 ? 0 : day / daysInMonth(year, month));
}
