import { survivors } from '../mortality/survivors.js';
import { LIVES, type Basis, type Life } from '../valuation/basis.js';
import type { Sex } from '../valuation/member.js';
import { inputsOfRate, rateAt } from '../valuation/rates.js';
import { CLOSING_AGE, PAST_YEARS } from '../valuation/time.js';
import type { Person } from './pension.js';

/** The survival of pensioners and spouses under a basis, worked out once for each kind of person. */
export class Lifetimes {
  private readonly known = new Map<number, Float64Array>();
  private readonly generational: boolean[];
  /** The youngest age at which each mortality has been read. */
  readonly youngest: Record<Life, Record<Sex, number>> = {
    healthy: { F: Infinity, M: Infinity },
    disabled: { F: Infinity, M: Infinity },
    spouse: { F: Infinity, M: Infinity },
  };

  constructor(private readonly basis: Basis) {
    this.generational = LIVES.map((life) => inputsOfRate(basis.mortality[life]).has('year'));
  }

  /** The chance of dying in year `t` for someone alive at its start. */
  rate({ life, sex, age }: Person, t: number): number {
    return rateAt(this.basis.mortality[life], { sex, age: age + t, year: this.basis.firstYear + t }, 'probability');
  }

  /** Of those alive at the whole time `t`, the share alive 0, 1, 2, … years later, ending with 0. */
  survivorsFrom(person: Person, t: number): Float64Array {
    const { life, sex } = person;
    const age = person.age + t;
    const table = LIVES.indexOf(life);
    const when = this.generational[table] ? t + PAST_YEARS : 0;
    const key = ((when * 1024 + age + 512) * LIVES.length + table) * 2 + (sex === 'M' ? 1 : 0);
    let alive = this.known.get(key);
    if (!alive) {
      alive = Float64Array.from(survivors((year) => this.rate(person, t + year), CLOSING_AGE + 1 - age));
      this.known.set(key, alive);
      this.youngest[life][sex] = Math.min(this.youngest[life][sex], age);
    }
    return alive;
  }

  /** The chance that someone alive at time `from` lives to time `to`. Survivors fall linearly within each year. */
  survival(person: Person, from: number, to: number): number {
    if (to === from) return 1;
    const origin = Math.floor(from);
    const alive = this.survivorsFrom(person, origin);
    return between(alive, to - origin) / between(alive, from - origin);
  }
}

function between(alive: Float64Array, time: number): number {
  const year = Math.floor(time);
  return year + 1 >= alive.length ? 0 : alive[year] + (time - year) * (alive[year + 1] - alive[year]);
}
