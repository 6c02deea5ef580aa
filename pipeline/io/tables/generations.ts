// What the years of a table are: calendar years, years of birth, or years since entry.
import { fold } from '../../../src/fold.js';
import { say } from '../../messages/catalogue.js';
import { groupBy, range, type Figure, type Findings, type Place } from './figures.js';
import type { ValueKind } from './options.js';
import type { TableReference } from './reference.js';
import { checkRun } from './run.js';

export const FIRST_CALENDAR_YEAR = 1700;

/** Whether a list's "years" count from entry, as policy years do. Any other that is no calendar year is refused. */
export function withoutCalendar(years: number[], place: Place, findings: Findings): boolean {
  const first = years.reduce((least, year) => Math.min(least, year), Infinity);
  if (first >= FIRST_CALENDAR_YEAR || findings.inputVersion === 1) return false;
  if (first > 1) {
    findings.refuse({ ...place, ...say.tableSheet.oddYears({ first }) });
  }
  findings.warn({ ...place, ...say.tableSheet.yearsSinceEntry({ first }) });
  return true;
}

const BIRTH = /birth ?year|year of birth|born in|anos? de nasci?mi?ento|annees? de naissance/;
/** Rates that are called so are as often laid out by calendar year. Survivors can only follow their own generation. */
const GENERATION = /birth|cohort|nascimento|coorte|geraca?o|geracoes|generations?\b|generacion/;
const CALENDAR = /calendar|period|ano civil|calendario/;
/** Survivors from before this year are more likely of people born then than of use as a calendar year's. */
const RECENT_YEAR = 2000;

interface Labels {
  /** The title and headings. */
  words: string;
  /** The heading of the rows. */
  key: string;
  values?: ValueKind;
}

/** Whether a table's years are years of birth. */
export function isByBirth(
  figures: Figure[],
  labels: Labels,
  years: TableReference['years'],
  findings: Findings,
): boolean {
  if (figures[0]?.year === undefined || findings.inputVersion === 1) return years === 'birth';
  if (years) return years === 'birth';
  const words = fold(labels.words);
  if (BIRTH.test(words) && !CALENDAR.test(words)) return true;
  const ask = (): never => findings.refuse(say.tableSheet.calendarOrBirth());
  if (labels.values !== 'lx') return GENERATION.test(fold(labels.key)) || BIRTH.test(words) ? ask() : false;
  if (CALENDAR.test(words)) return GENERATION.test(words) && ask();
  if (GENERATION.test(words) || startInOneYear(figures)) return true;
  if (figures.some(({ year = 0 }) => year < RECENT_YEAR)) ask();
  findings.warn(say.tableSheet.takenAsCalendar());
  return false;
}

/** Older generations start at older ages, those that they had reached when the table begins. */
function startInOneYear(survivors: Figure[]): boolean {
  const alive = survivors
    .filter(({ value }) => value > 0)
    .sort((a, b) => (a.year ?? 0) - (b.year ?? 0) || a.age - b.age);
  const [oldest, next] = [...groupBy(alive, ({ year }) => year).values()].map(([{ age, year = 0 }]) => year + age);
  return oldest === next;
}

/** Rates by year of birth, as rates by calendar year. A generation that has none at an age takes the nearest one's. */
export function byCalendarYear(rates: Figure[], findings: Findings): Figure[] {
  const years = rates.map(({ age, year = 0 }) => year + age);
  const all = range(
    years.reduce((a, b) => Math.min(a, b)),
    years.reduce((a, b) => Math.max(a, b)),
  );
  return [...groupBy(rates, ({ age }) => age)].flatMap(([age, row]) => {
    const run = checkRun(row, 'year', findings);
    const first = (run[0].year as number) + age;
    return all.map((year) => ({ ...run[Math.min(Math.max(year - first, 0), run.length - 1)], year }));
  });
}
