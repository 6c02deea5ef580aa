import type { Person } from '../../../src/benefits/pension.js';
import { formulasOfRate, rateAt } from '../../../src/valuation/rates.js';
import { CLOSING_AGE } from '../../../src/valuation/time.js';
import { note } from '../../reports/valuation/parts.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { Grid, span, type Series } from '../live/blocks.js';
import { fx, type Term } from '../live/term.js';
import { definitionsIn, rateFor } from '../subject.js';
import type { LiveSheet, Model } from './model.js';
import { Translator } from './translate.js';
import { SHEETS } from './words.js';

/** One person's mortality, year by year. */
export interface Life {
  name: string;
  age: Series;
  q: Series;
  /** Those left at any time, of 1 at the first row. */
  survivors(time: Term): Term;
}

/** The mortality of everyone who may be paid a pension that starts from time `first` to time `lastStart`. */
export class Lives {
  /** The years in which anyone can be alive. */
  readonly years: number[];
  private readonly grid: Grid;
  private readonly t: Series;
  private readonly year: Series;
  private readonly known = new Map<string, Life>();
  private readonly notes: string[] = [];

  constructor(
    private readonly model: Model,
    people: Person[],
    first: number,
    lastStart: number,
  ) {
    const { basis, language } = model;
    const lastYear = ({ life, sex, age }: Person): number => {
      const closes = (t: number): boolean =>
        age + t >= CLOSING_AGE || rateAt(basis.mortality[life], { sex, age: age + t, year: basis.firstYear + t }) >= 1;
      let t = Math.floor(lastStart);
      while (!closes(t)) t++;
      return t;
    };
    const last = Math.max(0, ...people.map(lastYear));
    this.years = span(first, last);
    this.grid = new Grid(span(first, last + 1));
    this.t = this.grid.add({ heading: 't', format: 'whole' }, (t) => t);
    this.year = this.grid.add({ heading: TERMS[language].heading.year, format: 'whole' }, (t) => basis.firstYear + t);
  }

  of(person: Person): Life {
    const { language } = this.model;
    const name = `${SHEETS[language].mortality.life[person.life]} (${person.sex}, ${person.age})`;
    if (!this.known.has(name)) this.known.set(name, this.add(person, name));
    return this.known.get(name) as Life;
  }

  sheets(): LiveSheet[] {
    const words = SHEETS[this.model.language].mortality;
    return this.known.size === 0
      ? []
      : [{ ...words, blocks: [this.grid, ...[...this.notes, words.closing].map(note)] }];
  }

  private add(person: Person, group: string): Life {
    const { grid, model, t } = this;
    const { basis, language } = model;
    const rate = basis.mortality[person.life];
    const age = grid.add({ heading: TERMS[language].heading.age, format: 'whole', group }, (row) => person.age + row);
    const translator = new Translator(model, grid, {
      sex: person.sex,
      variables: { age: (row) => age.at(row), year: (row) => this.year.at(row) },
      cohort: { age: person.age, t: (row) => row },
      group,
    });
    const q = grid.add({ heading: 'q', format: 'rate', group }, (row) =>
      person.age + row >= CLOSING_AGE || !this.years.includes(row) ? 1 : translator.rate(rate, row),
    );
    const alive = grid.add({ heading: SHEETS[language].mortality.survivors, format: 'rate', group }, (row, self) =>
      row === grid.rows[0] ? 1 : fx`${self.at(row - 1)} * (1 - ${q.at(row - 1)})`,
    );
    this.notes.push(`${group}: ${rateFor(rate, person.sex, language)}`, ...definitionsIn(basis, formulasOfRate(rate)));
    return {
      name: group,
      age,
      q,
      survivors: (time) =>
        fx`LOOKUP(${time}, ${t}, ${alive}) * (1 - (${time} - INT(${time})) * LOOKUP(${time}, ${t}, ${q}))`,
    };
  }
}
