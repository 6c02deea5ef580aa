import { paymentPattern } from '../../../../src/life/interest/payment-pattern.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { ASSUMPTIONS } from '../../../stages/reports/words/assumptions.js';
import { displayed } from '../../../io/workbook/formats.js';
import { Grid, span, type Column, type Heading, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, plus, type Term } from '../live/term.js';
import type { Subject } from '../subject.js';
import type { Inputs } from './inputs.js';
import { SHEETS } from './words.js';

/** When a year's instalments fall, from the start of the valuation year in which that year begins. */
export interface Dates {
  time: Series;
  /** The part of that time in the same valuation year, and in the next. */
  inThisYear: Series;
  inNextYear: Series | 0;
}

/** The parts in which a yearly amount is paid. A SUMPRODUCT over them values a year payment by payment. */
export class Instalments {
  readonly weight: Series;
  readonly fraction: Series;
  private readonly grid: Grid;
  private readonly byStart = new Map<number, Dates>();

  constructor(
    private readonly subject: Subject,
    private readonly inputs: Inputs,
  ) {
    const words = SHEETS[subject.language].instalments;
    const pattern = paymentPattern(subject.basis.payments);
    this.grid = new Grid(span(0, pattern.length - 1));
    this.grid.add({ heading: words.number, format: 'whole' }, (row) => row + 1);
    this.weight = this.grid.add({ heading: words.weight, format: 'factor' }, (row) => pattern[row].weight);
    this.fraction = this.grid.add({ heading: words.fraction, format: 'factor' }, (row) => pattern[row].fraction);
    this.byStart.set(0, { time: this.fraction, inThisYear: this.fraction, inNextYear: 0 });
  }

  /** For a year of payments that begins at `start`, a fraction of the valuation year. */
  dates(start: number): Dates {
    const known = this.byStart.get(start);
    if (known) return known;
    const { language } = this.subject;
    const words = SHEETS[language].instalments;
    const add = (heading: string, content: (row: number) => Term): Series =>
      this.grid.add(
        { heading, format: 'factor', group: words.starting(displayed(start, 'number', language)) },
        content,
      );
    const time = add(words.time, (row) => {
      const sum = fx`${start} + ${this.fraction.at(row)}`;
      // A sum such as 7/12 + 5/12 must land on the year's boundary, not beside it.
      return start === 0.5 ? sum : fx`IF(ABS(${sum} - 1) < 1e-9, 1, ${sum})`;
    });
    const inThisYear = add(words.inThisYear, (row) => fx`MIN(${time.at(row)}, 1)`);
    const inNextYear = add(words.inNextYear, (row) => fx`MAX(${time.at(row)} - 1, 0)`);
    this.byStart.set(start, { time, inThisYear, inNextYear });
    return this.dates(start);
  }

  /** The discount of each instalment, for use in a SUMPRODUCT. With a curve, it will `add` the spot rates. */
  discounts(
    t: (row: number) => Term,
    start: number,
    add: (heading: Heading, content: (row: number) => Term) => Column,
  ): (row: number) => Term {
    const { inputs } = this;
    const { time } = this.dates(start);
    if (!inputs.hasCurve) return (row) => fx`(1 + ${inputs.spot(0)}) ^ -(${t(row)} + ${time})`;

    const group = ASSUMPTIONS[this.subject.language].spotRate;
    const spot = (ahead: number): Column =>
      add({ heading: ahead === 0 ? 't' : `t + ${ahead}`, format: 'fine-percent', group }, (row) =>
        inputs.spot(fx`${t(row)} + ${ahead}`),
      );
    const [upToDate, afterDate] = start === 0 ? [spot(0), spot(1)] : [spot(1), spot(2)];
    const date = start === 0 ? 0 : 1;
    return (row) => {
      const rate = [fx`${upToDate.at(row)} * (${time} <= ${date})`, fx`${afterDate.at(row)} * (${time} > ${date})`];
      return fx`${plus([1, ...rate])} ^ -(${t(row)} + ${time})`;
    };
  }

  sheet(): LiveSheet {
    const { language, basis } = this.subject;
    const { timing, method } = ASSUMPTIONS[language];
    const terms = `${timing[basis.payments.timing]}. ${method[basis.payments.method]}.`;
    return { ...SHEETS[language].instalments, blocks: [this.grid, note(terms)] };
  }
}
