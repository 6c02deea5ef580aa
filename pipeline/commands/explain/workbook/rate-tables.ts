import { inputsOfRate, type TableRate } from '../../../../src/basis/rates.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { rateInWords } from '../../../stages/reports/sheets/rate-words.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import type { LiveCell } from '../live/term.js';
import type { Subject } from '../subject.js';
import { SHEETS } from './words.js';

/** The rates that come from tables, by age. Each is there once, so that changing it moves everything that reads it. */
export class RateTables {
  private readonly grid = new Grid([]);
  private readonly ages: Series;
  private readonly columns = new Map<string, Series>();
  private readonly notes: string[] = [];

  constructor(private readonly subject: Subject) {
    this.ages = this.grid.declare({ heading: TERMS[subject.language].heading.age, format: 'whole' });
  }

  /** The rate for someone who is `age` in year `t`. */
  cell(rate: TableRate, age: number, t: number, content: number): LiveCell {
    const { rows } = this.grid;
    if (!rows.includes(age)) this.grid.rows = span(Math.min(age, ...rows), Math.max(age, ...rows));
    return Object.assign(this.column(rate, age - t).at(age), { content, input: true });
  }

  sheets(): LiveSheet[] {
    this.ages.fill((age) => age);
    const words = SHEETS[this.subject.language].tables;
    return this.columns.size === 0 ? [] : [{ ...words, blocks: [this.grid, ...this.notes.map(note)] }];
  }

  private column(rate: TableRate, age: number): Series {
    const { language } = this.subject;
    // Rates that move with the calendar or with service differ from one generation to the next.
    const ofCohort = inputsOfRate(rate).size > 1;
    const heading = rate.key.replaceAll('.', ' ') + (ofCohort ? `, ${SHEETS[language].tables.cohort(age)}` : '');
    if (!this.columns.has(heading)) {
      this.columns.set(heading, this.grid.declare({ heading, format: 'rate' }));
      this.notes.push(`${heading}: ${rateInWords(rate, language)}`);
    }
    return this.columns.get(heading) as Series;
  }
}
