import { paymentPattern } from '../../../../src/life/interest/payment-pattern.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { ASSUMPTIONS } from '../../../stages/reports/words/assumptions.js';
import { displayed } from '../../../io/workbook/formats.js';
import { Grid, span, type Column, type Heading, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, plus, type Term } from '../live/term.js';
import type { Subject } from '../subject.js';
import type { Interest } from './inputs.js';
import { SHEETS } from './words.js';

/** When a year's instalments fall, from the start of the valuation year in which that year begins. */
export interface Dates {
  time: Series;
  /** The part of that time in the same valuation year, and in the next. */
  inThisYear: Series;
  inNextYear: Series | 0;
}

/** The same by cash-flow year: 1 for those that are in the `later` one, if any can be, and the fraction of their own. */
interface InYears {
  later?: Series;
  fraction: Series;
}

/** The parts in which a yearly amount is paid. A SUMPRODUCT over them values a year payment by payment. */
export class Instalments {
  readonly weight: Series;
  readonly fraction: Series;
  private readonly grid: Grid;
  private readonly byStart = new Map<number, Dates>();
  private readonly byYear = new Map<number, InYears>();

  constructor(private readonly subject: Subject) {
    const words = SHEETS[subject.language].instalments;
    const pattern = paymentPattern(subject.basis.payments);
    this.grid = new Grid(span(0, pattern.length - 1));
    this.grid.add({ heading: words.number, format: 'whole' }, (row) => row + 1);
    this.weight = this.grid.add({ heading: words.weight, format: 'factor' }, (row) => pattern[row].weight);
    this.fraction = this.grid.add({ heading: words.fraction, format: 'factor' }, (row) => pattern[row].fraction);
    this.byStart.set(0, { time: this.fraction, inThisYear: this.fraction, inNextYear: 0 });
    this.byYear.set(0, { fraction: this.fraction });
  }

  /** For a year of payments that begins at `start`, a fraction of the valuation year. */
  dates(start: number): Dates {
    const known = this.byStart.get(start);
    if (known) return known;
    const words = SHEETS[this.subject.language].instalments;
    const add = (heading: string, content: (row: number) => Term): Series => this.add(start, heading, content);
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

  inYears(start: number): InYears {
    const known = this.byYear.get(start);
    if (known) return known;
    const words = SHEETS[this.subject.language].instalments;
    const { time } = this.dates(start);
    // A payment in arrears on the boundary belongs to the year that it closes.
    const pattern = paymentPattern(this.subject.basis.payments);
    const isLater = (row: number): Term =>
      pattern[row].inArrears ? fx`${time.at(row)} > 1` : fx`${time.at(row)} >= 1`;
    const later = this.add(start, words.later, (row) => fx`IF(${isLater(row)}, 1, 0)`, 'whole');
    const fraction = this.add(start, words.ofItsYear, (row) => fx`${time.at(row)} - ${later.at(row)}`);
    this.byYear.set(start, { later, fraction });
    return { later, fraction };
  }

  /**
   * The discount of each instalment, paid a `time` from `start` to `start` + 1 after t, for use in a SUMPRODUCT. It will
   * `add` any columns that it needs.
   */
  discounts(
    interest: Interest,
    t: (row: number) => Term,
    { time, start }: { time: Series; start: number },
    add: (heading: Heading, content: (row: number) => Term) => Column,
  ): (row: number) => Term {
    const { point } = interest;
    if (point !== undefined) {
      const heading = SHEETS[this.subject.language].discount;
      const discount = add({ heading, format: 'rate' }, (row) => interest.discount(fx`${t(row)} + ${point}`));
      return (row) => discount.at(row);
    }
    if (!interest.hasCurve) return (row) => fx`(1 + ${interest.spot(0)}) ^ -(${t(row)} + ${time})`;

    const group = ASSUMPTIONS[this.subject.language].spotRate;
    const spot = (ahead: number): Column =>
      add({ heading: ahead === 0 ? 't' : `t + ${ahead}`, format: 'fine-percent', group }, (row) =>
        interest.spot(fx`${t(row)} + ${ahead}`),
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

  private add(
    start: number,
    heading: string,
    content: (row: number) => Term,
    format: Heading['format'] = 'factor',
  ): Series {
    const { language } = this.subject;
    const group = SHEETS[language].instalments.starting(displayed(start, 'number', language));
    return this.grid.add({ heading, format, group }, content);
  }
}
