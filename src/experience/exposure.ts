// Exposure by the day count of the Society of Actuaries' Experience Study Calculations: an interval holds its first
// day and not its last, and counts as its days over the days in that year of age or of service.
import type { Axis, ExposureMethod, Observed } from './cells.js';
import { anniversary, completedYears, dayNumber, yearOf } from './days.js';

/** The exit date of someone who has not left. */
export const NO_EXIT = 9999_12_31;

/** One unbroken time in the fund. Dates are YYYYMMDD. */
export interface Spell {
  /** Which lives it shares its cells with. */
  cohort: number;
  birth: number;
  /** Where service starts: at the entry or before it. */
  hire: number;
  entry: number;
  exit: number;
  /** Whether the exit is by the cause under study. */
  isStudied: boolean;
  count: number;
  amount: number;
}

export interface Window {
  from: number;
  /** The day after the last one observed. */
  end: number;
  method: ExposureMethod;
  by: Axis;
  /** What cells are also told apart by. */
  split: Record<Axis | 'year', boolean>;
}

export interface Exposed extends Required<Observed> {
  cohort: number;
  age?: number;
  service?: number;
  year?: number;
}

/** More than any age or service. */
const MOST_YEARS = 128;

/** Adds up spells into cells. It allocates for each cell, and for no spell. */
export class Exposure {
  readonly cells: Exposed[] = [];
  private readonly places = new Map<number, Exposed>();
  /** How many values each key can have: 1 if cells do not go by it. */
  private readonly ages: number;
  private readonly services: number;
  private readonly years: number;

  constructor(private readonly window: Window) {
    const { by, split, from, end } = window;
    this.ages = by === 'age' || split.age ? MOST_YEARS : 1;
    this.services = by === 'service' || split.service ? MOST_YEARS : 1;
    this.years = split.year ? yearOf(end) - yearOf(from) + 2 : 1;
  }

  /** Returns whether the spell has any part in the study. */
  add(spell: Spell): boolean {
    const { from, end, method, by } = this.window;
    const { birth, hire, exit, count, amount } = spell;
    const isCounted = spell.isStudied && exit >= from && exit < end;
    let stop = Math.min(exit, end);
    if (method === 'annual' ? isCounted : method === 'distributed' && spell.isStudied && exit < end) {
      const origin = by === 'age' ? birth : hire;
      const yearEnd = anniversary(origin, completedYears(origin, exit) + 1);
      stop = method === 'annual' ? yearEnd : Math.min(yearEnd, end);
    }
    const start = Math.max(spell.entry, from);
    if (start < stop) this.expose(spell, start, stop);
    if (isCounted) {
      const cell = this.cellAt(spell.cohort, completedYears(birth, exit), completedYears(hire, exit), yearOf(exit));
      cell.actual += count;
      cell.amount.actual += count * amount;
    }
    return isCounted || start < stop;
  }

  private expose({ cohort, birth, hire, count, amount }: Spell, start: number, stop: number): void {
    const byAge = this.window.by === 'age';
    let age = completedYears(birth, start);
    let service = completedYears(hire, start);
    for (let at = start; at < stop;) {
      const birthday = this.ages > 1 ? anniversary(birth, age + 1) : NO_EXIT;
      const serviceDay = this.services > 1 ? anniversary(hire, service + 1) : NO_EXIT;
      const newYear = this.years > 1 ? (yearOf(at) + 1) * 10_000 + 101 : NO_EXIT;
      const next = Math.min(stop, birthday, serviceDay, newYear);
      const yearStart = byAge ? anniversary(birth, age) : anniversary(hire, service);
      const yearEnd = byAge ? birthday : serviceDay;
      const isWhole = at === yearStart && next === yearEnd;
      const part = isWhole ? 1 : (dayNumber(next) - dayNumber(at)) / (dayNumber(yearEnd) - dayNumber(yearStart));
      const cell = this.cellAt(cohort, age, service, yearOf(at));
      cell.exposure += count * part;
      cell.amount.exposure += count * part * amount;
      cell.amount.exposureSquares += count * part * amount * amount;
      if (next === birthday) age++;
      if (next === serviceDay) service++;
      at = next;
    }
  }

  private cellAt(cohort: number, age: number, service: number, year: number): Exposed {
    const { ages, services, years } = this;
    const place = (cohort * ages + (ages > 1 ? age : 0)) * services + (services > 1 ? service : 0);
    const key = place * years + (years > 1 ? year - yearOf(this.window.from) : 0);
    let cell = this.places.get(key);
    if (cell === undefined) {
      cell = {
        cohort,
        age: ages > 1 ? age : undefined,
        service: services > 1 ? service : undefined,
        year: years > 1 ? year : undefined,
        actual: 0,
        exposure: 0,
        amount: { actual: 0, exposure: 0, exposureSquares: 0 },
      };
      this.places.set(key, cell);
      this.cells.push(cell);
    }
    return cell;
  }
}
