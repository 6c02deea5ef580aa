import { untranslated } from '../../../../src/language.js';
import { mortalityOf } from '../../../../src/model/mortality.js';
import type { Person } from '../../../../src/pensions/legs.js';
import { CLOSING_AGE } from '../../../../src/basis/time.js';
import { Evaluation } from '../../../../src/worksheet/evaluate.js';
import type { Table } from '../../../../src/worksheet/graph.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, type Term } from '../live/term.js';
import { mortalityInWords, nameOf, pensionsOf } from '../subject.js';
import { unlessFaulty } from '../../../../src/basis/fault.js';
import type { Book } from './book.js';
import { LiveTable } from './live-table.js';
import { SHEETS } from './words.js';

/** One person's mortality, year by year. */
export interface Life {
  name: string;
  q: Series;
  /** Those left at any time, of 1 at the first row. */
  survivors(time: Term): Term;
}

/** The mortality of everyone who may be paid a pension. */
export class Lives {
  /** The years in which anyone can be alive. */
  readonly years: number[];
  private readonly grid: Grid;
  private readonly t: Series;
  private readonly known = new Map<string, Life>();
  private readonly notes: string[] = [];

  constructor(
    private readonly book: Book,
    rowsOf: (table: Table) => number[],
  ) {
    const { basis, language, evaluation, method } = book.subject;
    const lastYear = (person: Person, from: number): number => {
      const closes = (t: number): boolean =>
        person.age + t >= CLOSING_AGE || Number(unlessFaulty(() => method.prices.lifetimes.rate(person, t)) ?? 1) >= 1;
      let t = Math.floor(from);
      while (!closes(t)) t++;
      return t;
    };
    let [first, last] = [0, 0];
    for (const { table, pension, people } of pensionsOf(book.subject)) {
      const rows = rowsOf(table);
      const lastStart = Math.max(evaluation.number(pension.start, rows.at(-1)), 0);
      first = Math.min(first, rows[0]);
      last = Math.max(last, ...people.map((person) => lastYear(person, lastStart)));
    }
    this.years = span(first, last);
    this.grid = new Grid(span(first, last + 1));
    this.t = this.grid.add({ heading: 't', format: 'whole' }, (t) => t);
    this.grid.add({ heading: TERMS[language].heading.year, format: 'whole' }, (t) => basis.firstYear + t);
  }

  of(person: Person): Life {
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

  private add(person: Person, group: string): Life {
    const { grid, book, t } = this;
    const { basis, language } = book.subject;
    const rate = mortalityOf(basis, person, untranslated(group));
    const evaluation = new Evaluation({ facts: { male: person.male, age: person.age } });
    const q = grid.declare({ heading: 'q', format: 'rate', group });
    const table = new LiveTable(book, rate.table, grid, { evaluation, given: [[rate, q]] }).fill();
    grid.move(q, Infinity);
    q.fill((row) => (person.age + row >= CLOSING_AGE || !this.years.includes(row) ? 1 : table.content(rate, row)));
    const alive = grid.add({ heading: SHEETS[language].mortality.survivors, format: 'rate', group }, (row, self) =>
      row === grid.rows[0] ? 1 : fx`${self.at(row - 1)} * (1 - ${q.at(row - 1)})`,
    );
    this.notes.push(...mortalityInWords(person, book.subject));
    return {
      name: group,
      q,
      survivors: (time) =>
        fx`LOOKUP(${time}, ${t}, ${alive}) * (1 - (${time} - INT(${time})) * LOOKUP(${time}, ${t}, ${q}))`,
    };
  }
}
