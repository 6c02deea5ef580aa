import { note } from '../../../stages/reports/sheets/parts.js';
import { displayed } from '../../../io/workbook/formats.js';
import { Grid, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, times, type Term } from '../live/term.js';
import type { Book } from './book.js';
import type { Life, Lives } from './lives.js';
import { SHEETS } from './words.js';

/** Tables of annuities, one for each fraction of the year at which a pension can start. */
export class Annuities {
  private readonly tables = new Map<number, AnnuityTable>();

  constructor(
    private readonly book: Book,
    readonly lives: Lives,
  ) {}

  /** The table for pensions that start at the same point of a year as `time`. */
  startingLike(time: number): AnnuityTable {
    const start = Math.round((time - Math.floor(time)) * 1e9) / 1e9;
    if (!this.tables.has(start)) this.tables.set(start, new AnnuityTable(this.book, this.lives.years, start));
    return this.tables.get(start) as AnnuityTable;
  }

  sheets(): LiveSheet[] {
    return [...[...this.tables.values()].map((table) => table.sheet()), ...this.lives.sheets()];
  }
}

/** In row t, the value at time t + `start` of 1 a year from then on, while some lives all survive. */
export class AnnuityTable {
  private readonly grid: Grid;
  private readonly t: Series;
  private readonly discount: Series;
  private readonly discounts: (row: number) => Term;
  private readonly known = new Map<string, { p: Series; annuity: Series; endowment?: Series }>();

  constructor(
    private readonly book: Book,
    years: number[],
    private readonly start: number,
  ) {
    const {
      inputs,
      instalments,
      subject: { language },
    } = book;
    const grid = (this.grid = new Grid(years));
    this.t = grid.add({ heading: 't', format: 'whole' }, (t) => t);
    const time =
      start === 0 ? this.t : grid.add({ heading: SHEETS[language].start, format: 'number' }, (t) => t + start);
    this.discount = grid.add({ heading: SHEETS[language].discount, format: 'rate' }, (t) =>
      inputs.discount(time.at(t)),
    );
    this.discounts = instalments.discounts(
      (t) => this.t.at(t),
      start,
      (heading, content) => grid.add(heading, content),
    );
  }

  on(lives: Life[], indexation: Term): Series {
    return this.columns(lives, indexation).annuity;
  }

  /** The annuity for a start that depends on an input. */
  lookUp(lives: Life[], indexation: Term, time: Term): Term {
    return fx`LOOKUP(${time}, ${this.t}, ${this.on(lives, indexation)})`;
  }

  /** The value at `time` of the payments from some whole `years` later on. */
  deferred(lives: Life[], indexation: Term, time: Term, years: Term): Term {
    const { grid, t } = this;
    const known = this.columns(lives, indexation);
    const heading = SHEETS[this.book.subject.language].annuities.endowment;
    known.endowment ??= grid.add({ heading, format: 'rate', group: known.p.heading.group }, (row, self) =>
      row === grid.rows[0] ? 1 : fx`${self.at(row - 1)} * ${this.carry(known.p, indexation, row - 1)}`,
    );
    const later = fx`${time} + ${years}`;
    const [now, then] = [time, later].map((when) => fx`LOOKUP(${when}, ${t}, ${known.endowment as Series})`);
    return fx`IF(${later} >= ${grid.rows[0] + grid.rows.length} or ${then} == 0, 0, ${this.lookUp(lives, indexation, later)} * ${then} / ${now})`;
  }

  sheet(): LiveSheet {
    const { language } = this.book.subject;
    const words = SHEETS[language].annuities;
    const when = this.start === 0 ? 't' : `t + ${displayed(this.start, 'number', language)}`;
    return { name: `${words.name} ${when}`, about: words.about(when), blocks: [this.grid, ...words.notes.map(note)] };
  }

  private columns(lives: Life[], indexation: Term): { p: Series; annuity: Series; endowment?: Series } {
    const group = lives.map(({ name }) => name).join(' + ');
    if (!this.known.has(group)) this.known.set(group, this.add(lives, indexation, group));
    return this.known.get(group) as { p: Series; annuity: Series };
  }

  /** What takes a value from the next row back to row t. */
  private carry(p: Series, indexation: Term, t: number): Term {
    return fx`(1 + ${indexation}) * ${p.at(t)} * ${this.discount.at(t + 1)} / ${this.discount.at(t)}`;
  }

  /** It works back from the last year, by chances that start afresh in each row: so no row divides by zero survivors. */
  private add(lives: Life[], indexation: Term, group: string): { p: Series; annuity: Series } {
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
    const annuity = grid.add({ heading: words.annuity, format: 'factor', group }, (t, self) => {
      const later = grid.rows.includes(t + 1) ? fx`${this.carry(p, indexation, t)} * ${self.at(t + 1)}` : 0;
      return fx`${year.at(t)} + ${later}`;
    });
    return { p, annuity };
  }
}
