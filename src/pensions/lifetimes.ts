import { survivors } from '../life/mortality/survivors.js';
import { LIVES, type Basis, type Life } from '../basis/basis.js';
import { SEXES, type Sex } from '../basis/member.js';
import { inputsOfRate } from '../basis/rates.js';
import { CLOSING_AGE, PAST_YEARS } from '../basis/time.js';
import { seldom } from '../worksheet/register.js';
import type { Person } from './legs.js';

/** The chance of dying in year `t` for someone alive at its start. */
export type Mortality = (person: Person, t: number) => number;

/** The survival of pensioners and spouses under a basis, worked out once for each kind of person. */
export class Lifetimes {
  private readonly rates = new Map<number, number>();
  private readonly known = new Map<number, Float64Array>();
  private readonly generational: boolean[];
  /** The youngest age at which each mortality has been read. */
  readonly youngest: Record<Life, Record<Sex, number>> = {
    healthy: { F: Infinity, M: Infinity },
    disabled: { F: Infinity, M: Infinity },
    spouse: { F: Infinity, M: Infinity },
  };

  constructor(
    basis: Basis,
    private readonly mortality: Mortality,
  ) {
    this.generational = LIVES.map((life) => inputsOfRate(basis.mortality[life]).has('year'));
  }

  rate(person: Person, t: number): number {
    const kind = this.kindOf(person, t);
    let rate = this.rates.get(kind);
    if (rate === undefined) this.rates.set(kind, (rate = this.mortality(person, t)));
    return rate;
  }

  /** Of those alive at the whole time `t`, the share alive 0, 1, 2, … years later, ending with 0. */
  survivorsFrom(person: Person, t: number): Float64Array {
    return this.known.get(this.kindOf(person, t)) ?? Lifetimes.follow(this, person, t);
  }

  private static readonly follow = seldom((own: Lifetimes, person: Person, t: number): Float64Array => {
    const [age, youngest, sex] = [person.age + t, own.youngest[person.mortality], SEXES[person.male]];
    const alive = new Float64Array(survivors((year) => own.rate(person, t + year), CLOSING_AGE + 1 - age));
    own.known.set(own.kindOf(person, t), alive);
    youngest[sex] = Math.min(youngest[sex], age);
    return alive;
  });

  /** The chance that someone alive at time `from` lives to time `to`. Survivors fall linearly within each year. */
  survival(person: Person, from: number, to: number): number {
    if (to === from) return 1;
    const origin = Math.floor(from);
    const alive = this.survivorsFrom(person, origin);
    return between(alive, to - origin) / between(alive, from - origin);
  }

  private kindOf({ mortality, group, male, age }: Person, t: number): number {
    const table = LIVES.indexOf(mortality);
    const when = this.generational[table] ? t + PAST_YEARS : 0;
    const kind = (((when * 1024 + age + t + 512) * LIVES.length + table) * 2 + male) | 0;
    return group === 0 ? kind : kind + group * 2 ** 22;
  }
}

function between(alive: Float64Array, time: number): number {
  const year = Math.floor(time);
  return year + 1 >= alive.length ? 0 : alive[year] + (time - year) * (alive[year + 1] - alive[year]);
}
