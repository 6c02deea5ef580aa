import { note } from '../../../stages/reports/sheets/parts.js';
import { displayed } from '../../../io/workbook/formats.js';
import { Grid, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, times, type Term } from '../live/term.js';
import type { Book } from './book.js';
import type { Interest } from './inputs.js';
import type { Life, Lives } from './lives.js';
import { PaymentYears } from './payment-years.js';
import { SHEETS } from './words.js';

/** The increases of a pension, and what tells them from other pensions' in a heading. */
interface Indexation {
  rate: Term;
  name: string;
}

/** The sheets from which pensions are valued, for each fraction of the year at which one can start. */
export class Annuities {
  private readonly tables = new Map<string, AnnuityTable>();
  private readonly payments = new Map<string, PaymentYears>();

  constructor(
    private readonly book: Book,
    readonly lives: Lives,
  ) {}

  /** The annuities for pensions that start at the same point of a year as `time`. */
  startingLike(time: number, interest: Interest): AnnuityTable {
    return this.once(this.tables, AnnuityTable, time, interest);
  }

  /** Their years of payment. */
  years(time: number, interest: Interest): PaymentYears {
    return this.once(this.payments, PaymentYears, time, interest);
  }

  sheets(): LiveSheet[] {
    return [...[...this.tables, ...this.payments].map(([when, table]) => table.sheet(when)), ...this.lives.sheets()];
  }

  private once<Kind>(
    known: Map<string, Kind>,
    Table: new (book: Book, years: number[], start: number, interest: Interest) => Kind,
    time: number,
    interest: Interest,
  ): Kind {
    const start = (Math.round((time - Math.floor(time)) * 1e9) / 1e9) % 1;
    const when = start === 0 ? 't' : `t + ${displayed(start, 'number', this.book.subject.language)}`;
    const key = interest.factor === undefined ? when : `${when} (${interest.factor})`;
    if (!known.has(key)) known.set(key, new Table(this.book, this.lives.years, start, interest));
    return known.get(key) as Kind;
  }
}

/** In row t, the value at time t + `start` of 1 a year from then on, while some lives all survive. */
class AnnuityTable {
  private readonly grid: Grid;
  private readonly t: Series;
  private readonly discount: Series;
  private readonly discounts: (row: number) => Term;
  private readonly known = new Map<string, Series>();

  constructor(
    private readonly book: Book,
    years: number[],
    private readonly start: number,
    interest: Interest,
  ) {
    const {
      instalments,
      subject: { language },
    } = book;
    const grid = (this.grid = new Grid(years));
    this.t = grid.add({ heading: 't', format: 'whole' }, (t) => t);
    const time =
      start === 0 ? this.t : grid.add({ heading: SHEETS[language].start, format: 'number' }, (t) => t + start);
    this.discount = grid.add({ heading: SHEETS[language].discount, format: 'rate' }, (t) =>
      interest.discount(time.at(t)),
    );
    this.discounts = instalments.discounts(
      interest,
      (t) => this.t.at(t),
      { time: instalments.dates(start).time, start },
      (heading, content) => grid.add(heading, content),
    );
  }

  on(lives: Life[], { rate, name }: Indexation): Series {
    const group = lives.map((life) => life.name).join(' + ') + (name && ` · ${name}`);
    if (!this.known.has(group)) this.known.set(group, this.add(lives, rate, group));
    return this.known.get(group) as Series;
  }

  /** The annuity for a start that depends on an input. */
  lookUp(lives: Life[], indexation: Indexation, time: Term): Term {
    return fx`LOOKUP(${time}, ${this.t}, ${this.on(lives, indexation)})`;
  }

  sheet(when: string): LiveSheet {
    const words = SHEETS[this.book.subject.language].annuities;
    return { name: `${words.name} ${when}`, about: words.about(when), blocks: [this.grid, ...words.notes.map(note)] };
  }

  /** It works back from the last year, by chances that start afresh in each row: so no row divides by zero survivors. */
  private add(lives: Life[], indexation: Term, group: string): Series {
    const { grid, start, discount } = this;
    const { subject, instalments } = this.book;
    const words = SHEETS[subject.language].annuities;
    const { inThisYear, inNextYear } = instalments.dates(start);
    const reaching = (t: number, inThis: Term, inNext: Term): Term[] =>
      lives.flatMap(({ q }) => [fx`1 - ${inThis} * ${q.at(t)}`, fx`1 - ${inNext} * ${q.at(t + 1)}`]);
    const atStart = (t: number): Term => times(reaching(t, start, 0));

    const p = grid.add(
      { heading: words.survival, format: 'rate', group },
      (t) => fx`${times(reaching(t, 1, start))} / ${atStart(t)}`,
    );
    const year = grid.add({ heading: words.year, format: 'factor', group }, (t) => {
      const paid = times([instalments.weight, this.discounts(t), ...reaching(t, inThisYear, inNextYear)]);
      return fx`SUMPRODUCT(${paid}) / ${discount.at(t)} / ${atStart(t)}`;
    });
    return grid.add({ heading: words.annuity, format: 'factor', group }, (t, self) => {
      if (!grid.rows.includes(t + 1)) return year.at(t);
      return fx`${year.at(t)} + (1 + ${indexation}) * ${p.at(t)} * ${discount.at(t + 1)} / ${discount.at(t)} * ${self.at(t + 1)}`;
    });
  }
}
