import { untranslated } from '../../../../src/language.js';
import { mortalityOf } from '../../../../src/model/mortality.js';
import { CLOSING_AGE, FUTURE_YEARS } from '../../../../src/basis/time.js';
import { Evaluation } from '../../../../src/worksheet/evaluate.js';
import type { Node, Table } from '../../../../src/worksheet/graph.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, type Term } from '../live/term.js';
import { mortalityInWords, nameOf, pensionsOf, type Annuitant } from '../subject.js';
import { unlessFaulty } from '../../../../src/basis/fault.js';
import type { Book } from './book.js';
import { LiveTable } from './live-table.js';
import { SHEETS } from './words.js';

/** One person's mortality, year by year. */
export interface Life {
  name: string;
  q: Series;
  /** Those left at the start of each year, of 1 at the first row, and at any time. */
  alive: Series;
  survivors(time: Term): Term;
  survival(from: Term, to: Term): Term;
  /**
   * Only for someone who may be taken as alive after their table has closed, and whose survivors then start again
   * from 1: the year in which one who is alive at this time is sure to die.
   */
  lastYear?(time: Term): Term;
}

/** The mortality of everyone who may be paid a pension. */
export class Lives {
  /** The years in which anything can be paid. */
  readonly years: number[];
  private readonly lastStart: number;
  private readonly grid: Grid;
  private readonly t: Series;
  private readonly known = new Map<string, Life>();
  private readonly notes: string[] = [];

  constructor(
    private readonly book: Book,
    rowsOf: (table: Table) => number[],
  ) {
    const { basis, language, evaluation, trace } = book.subject;
    const { childAgeLimit = 0, children } = basis.family;
    let [first, last, lastStart] = [0, childAgeLimit + Math.max(0, ...children.map((age) => age - trace.age)), 0];
    for (const { table, pension, legs, people } of pensionsOf(book.subject)) {
      const rows = rowsOf(table);
      const most = (node: Node): number =>
        Math.max(0, ...rows.map((t) => unlessFaulty(() => evaluation.number(node, t)) ?? 0));
      const start = most(pension.start);
      const certain = legs.filter(({ alive, until }) => alive.length === 0 && until === Infinity);
      const ends = certain.map(({ end }) => Math.min(FUTURE_YEARS - 1, Math.ceil(start) + most(end)));
      [first, lastStart] = [Math.min(first, rows[0]), Math.max(lastStart, start)];
      last = Math.max(last, ...ends, ...people.map((person) => lastYear(person, start)));
    }
    this.lastStart = lastStart;
    this.years = span(first, last);
    this.grid = new Grid(span(first, last + 1));
    this.t = this.grid.add({ heading: 't', format: 'whole' }, (t) => t);
    this.grid.add({ heading: TERMS[language].heading.year, format: 'whole' }, (t) => basis.firstYear + t);
  }

  of(person: Annuitant): Life {
    const name = nameOf(person, this.book.subject.language);
    if (!this.known.has(name)) this.known.set(name, this.add(person, name));
    return this.known.get(name) as Life;
  }

  sheets(): LiveSheet[] {
    const words = SHEETS[this.book.subject.language].mortality;
    return this.known.size === 0
      ? []
      : [{ ...words, blocks: [this.grid, ...[...this.notes, words.closing].map(note)] }];
  }

  private add(person: Annuitant, group: string): Life {
    const { grid, book, t } = this;
    const { language } = book.subject;
    const words = SHEETS[language].mortality;
    const rate = mortalityOf(person.prices.basis, person, untranslated(group));
    const evaluation = new Evaluation({ facts: { male: person.male, age: person.age } });
    const q = grid.declare({ heading: 'q', format: 'rate', group });
    const table = new LiveTable(book, rate.table, grid, { evaluation, given: [[rate, q]] }).fill();
    grid.move(q, Infinity);
    q.fill((row) => (person.age + row >= CLOSING_AGE || !this.years.includes(row) ? 1 : table.content(rate, row)));
    const restarts = lastYear(person, grid.rows[0]) + 1 <= this.lastStart;
    const alive = grid.add({ heading: words.survivors, format: 'rate', group }, (row, self) => {
      if (row === grid.rows[0]) return 1;
      const left = fx`${self.at(row - 1)} * (1 - ${q.at(row - 1)})`;
      return restarts ? fx`IF(${q.at(row - 1)} == 1, 1, ${left})` : left;
    });
    this.notes.push(...mortalityInWords(person, book.subject), ...(restarts ? [words.restarts(group)] : []));
    const survivors = (time: Term): Term =>
      time === grid.rows[0]
        ? 1
        : fx`LOOKUP(${time}, ${t}, ${alive}) * (1 - (${time} - INT(${time})) * LOOKUP(${time}, ${t}, ${q}))`;
    const survival = (from: Term, to: Term): Term => fx`${survivors(to)} / ${survivors(from)}`;
    if (!restarts) return { name: group, q, alive, survivors, survival };

    const closing = grid.add({ heading: words.lastYear, format: 'whole', group }, (row, self) =>
      this.years.includes(row) ? fx`IF(${q.at(row)} == 1, ${t.at(row)}, ${self.at(row + 1)})` : t.at(row),
    );
    const closes = (time: Term): Term => fx`LOOKUP(${time}, ${t}, ${closing})`;
    return {
      ...{ name: group, q, alive, survivors, lastYear: closes },
      survival: (from, to) => fx`IF(${to} >= ${closes(from)} + 1, 0, ${survival(from, to)})`,
    };
  }
}

/** The one in which someone who is alive at the time `from` is sure to die. */
function lastYear(person: Annuitant, from: number): number {
  const closes = (t: number): boolean =>
    person.age + t >= CLOSING_AGE || Number(unlessFaulty(() => person.prices.lifetimes.rate(person, t)) ?? 1) >= 1;
  let t = Math.floor(from);
  while (!closes(t)) t++;
  return t;
}
