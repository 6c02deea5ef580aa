import { note } from '../../reports/valuation/parts.js';
import { displayed } from '../../reports/workbook/formats.js';
import { Grid, type Series } from '../live/blocks.js';
import { fx, times, type Term } from '../live/term.js';
import { WORDS } from '../words.js';
import type { Life, Lives } from './lives.js';
import type { LiveSheet, Model } from './model.js';
import { SHEETS } from './words.js';

/** Whether a temporary pension is still paid in year t. */
export type StillPaid = (t: number) => Term;

/** Tables of annuities, one for each fraction of the year at which a pension can start. */
export class Annuities {
  private readonly tables = new Map<number, AnnuityTable>();

  constructor(
    private readonly model: Model,
    readonly lives: Lives,
    private readonly stillPaid?: StillPaid,
  ) {}

  /** The table for pensions that start at the same point of a year as `time`. */
  startingLike(time: number): AnnuityTable {
    const start = Math.round((time - Math.floor(time)) * 1e9) / 1e9;
    if (!this.tables.has(start))
      this.tables.set(start, new AnnuityTable(this.model, this.lives.years, start, this.stillPaid));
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
  private readonly known = new Map<string, Series>();

  constructor(
    private readonly model: Model,
    years: number[],
    private readonly start: number,
    private readonly stillPaid?: StillPaid,
  ) {
    const { language, inputs, instalments } = model;
    const grid = (this.grid = new Grid(years));
    this.t = grid.add({ heading: 't', format: 'whole' }, (t) => t);
    const time =
      start === 0 ? this.t : grid.add({ heading: SHEETS[language].start, format: 'number' }, (t) => t + start);
    this.discount = grid.add({ heading: WORDS[language].discount, format: 'rate' }, (t) => inputs.discount(time.at(t)));
    this.discounts = instalments.discounts(grid, this.t, start);
  }

  on(lives: Life[]): Series {
    const group = lives.map(({ name }) => name).join(' + ');
    if (!this.known.has(group)) this.known.set(group, this.add(lives, group));
    return this.known.get(group) as Series;
  }

  /** The annuity for a start that depends on an input. */
  lookUp(lives: Life[], time: Term): Term {
    return fx`LOOKUP(${time}, ${this.t}, ${this.on(lives)})`;
  }

  sheet(): LiveSheet {
    const { language } = this.model;
    const words = SHEETS[language].annuities;
    const when = this.start === 0 ? 't' : `t + ${displayed(this.start, 'number', language)}`;
    return { name: `${words.name} ${when}`, about: words.about(when), blocks: [this.grid, ...words.notes.map(note)] };
  }

  /** It works back from the last year, by chances that start afresh in each row: so no row divides by zero survivors. */
  private add(lives: Life[], group: string): Series {
    const { grid, start, discount, stillPaid } = this;
    const { language, inputs, instalments } = this.model;
    const words = SHEETS[language].annuities;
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
      const later = grid.rows.includes(t + 1)
        ? fx`(1 + ${inputs.indexation()}) * ${p.at(t)} * ${discount.at(t + 1)} / ${discount.at(t)} * ${self.at(t + 1)}`
        : 0;
      const annuity = fx`${year.at(t)} + ${later}`;
      return stillPaid ? fx`IF(${stillPaid(t)}, ${annuity}, 0)` : annuity;
    });
  }
}
