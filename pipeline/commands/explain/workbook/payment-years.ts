import { NEVER } from '../../../../src/model/family.js';
import { FUTURE_YEARS } from '../../../../src/basis/time.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, times, type Term } from '../live/term.js';
import type { Book } from './book.js';
import type { Interest } from './inputs.js';
import type { Life } from './lives.js';
import { SHEETS } from './words.js';

/** Someone who is taken as alive at some time: the `survivors` then, and any year by whose end they are dead. */
export interface Followed {
  life: Life;
  survivors: Term;
  lastYear?: Term;
}

/** A leg in one row, of a pension that starts in the year `first`. */
export interface Run extends Record<'first' | 'start' | 'end' | 'from' | 'until' | 'indexation', Term> {
  alive: Followed[];
  dead: Followed[];
  onDeath: boolean;
}

/**
 * The value at time 0 of each year's instalments, for pensions that start at one fraction of a year. Such a pension's
 * own year lies in two valuation years, and has a row for each: terms go by the one, and children's ages by the other.
 */
export class PaymentYears {
  private readonly grid: Grid;
  private readonly anniversary: Series;
  private readonly year: Series;
  private readonly discounts: (row: number) => Term;
  private readonly known = new Map<string, Series>();
  private readonly words: (typeof SHEETS)['en']['payments'];
  private readonly rowsInYear: number;

  constructor(
    private readonly book: Book,
    private readonly years: number[],
    private readonly start: number,
    private readonly interest: Interest,
  ) {
    const words = (this.words = SHEETS[book.subject.language].payments);
    this.rowsInYear = start === 0 ? 1 : 2;
    const grid = (this.grid = new Grid(span(0, this.rowsInYear * years.length - 1), this.rowsInYear));
    this.anniversary = grid.add({ heading: 't', format: 'whole' }, (row) => this.place(row).t);
    this.year =
      start === 0
        ? this.anniversary
        : grid.add({ heading: words.year, format: 'whole' }, (row) => this.place(row).year);
    this.discounts = book.instalments.discounts(
      interest,
      (row) => this.year.at(row),
      { time: book.instalments.inYears(start).fraction, start: 0 },
      (heading, content) => grid.add(heading, content),
    );
  }

  /** At time 0, of 1 a year. */
  value({ first, start, end, from, until, indexation, alive, dead, onDeath }: Run): Term {
    const { anniversary, year, years } = this;
    const age = fx`${anniversary} - ${first}`;
    const conditions = [
      first === years[0] && start === 0 ? 1 : fx`${age} >= ${start}`,
      end === Infinity ? 1 : fx`${age} < ${end}`,
      from === NEVER ? 1 : fx`${year} >= ${from}`,
      until === Infinity ? 1 : fx`${year} < ${until}`,
    ];
    const paid = onDeath ? this.given(alive, this.deaths(alive[0].life)) : this.whileAlive(alive, dead);
    const value = fx`SUMPRODUCT(${times([...conditions, indexation === 0 ? 1 : fx`(1 + ${indexation}) ^ ${age}`, paid])})`;
    // What depends on no life and no child can outlast the rows.
    const last = years[years.length - 1] + 1;
    if (alive.length > 0 || until !== Infinity || last >= FUTURE_YEARS) return value;
    return fx`IF(${first} + ${end} + ${Math.ceil(this.start)} > ${last}, NA(), ${value})`;
  }

  sheet(when: string): LiveSheet {
    const { words } = this;
    const notes = [...(this.start === 0 ? [] : [words.straddles(when)]), ...words.notes];
    return { name: `${words.name} ${when}`, about: words.about(when), blocks: [this.grid, ...notes.map(note)] };
  }

  private place(row: number): { t: number; year: number } {
    const t = this.years[Math.floor(row / this.rowsInYear)];
    return { t, year: t + (row % this.rowsInYear) };
  }

  /** What needs a death is what is paid anyway, less what is paid while that person lives. */
  private whileAlive(alive: Followed[], [dead, ...others]: Followed[]): Term {
    if (dead) return fx`${this.whileAlive(alive, others)} - ${this.whileAlive([...alive, dead], others)}`;
    return this.given(alive, this.instalments(alive.map(({ life }) => life)));
  }

  private given(people: Followed[], column: Series): Term {
    return people.reduce<Term>(
      (term, { survivors, lastYear }) =>
        fx`${term} * ${lastYear === undefined ? 1 : fx`${this.year} <= ${lastYear}`} / ${survivors}`,
      column,
    );
  }

  private instalments(lives: Life[]): Series {
    const names = lives.map(({ name }) => name).sort();
    const { weight } = this.book.instalments;
    const { fraction, later } = this.book.instalments.inYears(this.start);
    return this.column(this.words.instalments, names.join(' + ') || this.words.certain, (row) => {
      const { t, year } = this.place(row);
      const inYear = later === undefined ? 1 : fx`${later} == ${year - t}`;
      const living = lives.map(({ q }) => fx`1 - ${fraction} * ${q.at(year)}`);
      const value = fx`SUMPRODUCT(${times([weight, inYear, this.discounts(row), ...living])})`;
      return times([...lives.map(({ alive }) => alive.at(year)), value]);
    });
  }

  /** 1 in the middle of the pension's year, for each death in it. */
  private deaths({ name, q, alive }: Life): Series {
    const { start, interest } = this;
    const paidAfter = interest.point === undefined ? start + 0.5 : Math.floor(start + 0.5) + interest.point;
    return this.column(this.words.deaths, name, (row) => {
      const { t, year } = this.place(row);
      if (year > t) return 0;
      const dying = fx`(1 - ${start}) * ${q.at(t)} + ${start} * (1 - ${q.at(t)}) * ${q.at(t + 1)}`;
      return fx`${alive.at(t)} * ${dying} * ${interest.discount(fx`${this.anniversary.at(row)} + ${paidAfter}`)}`;
    });
  }

  private column(group: string, heading: string, content: (row: number) => Term): Series {
    const key = `${group} ${heading}`;
    if (!this.known.has(key)) this.known.set(key, this.grid.add({ heading, group, format: 'rate' }, content));
    return this.known.get(key) as Series;
  }
}
