import { OLDEST_MEMBER } from '../../../../src/basis/member.js';
import { inputsOfRate, type TableRate } from '../../../../src/basis/rates.js';
import { partsOf, type Supplied } from '../../../../src/worksheet/graph.js';
import { note } from '../../../stages/reports/sheets/parts.js';
import { rateInWords } from '../../../stages/reports/sheets/rate-words.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, type LiveCell, type Term } from '../live/term.js';
import type { Subject } from '../subject.js';
import type { LiveTable } from './live-table.js';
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

  /** The cell that has a row's rate, or a search for it if an input decides the age. */
  read(rate: TableRate, node: Supplied, table: LiveTable, row: number): Term {
    const { basis, trace } = this.subject;
    const [{ evaluation }, t, [age, year]] = [table, table.yearOf(row), node.operands];
    if (!partsOf([age]).some(({ kind }) => kind === 'input' || kind === 'column' || kind === 'supplied')) {
      const [then, years] = [evaluation.number(age, t), evaluation.number(year, t) - basis.firstYear];
      return this.cell(rate, then, then - years, evaluation.number(node, t));
    }
    // It is the member's, when a pension starts.
    for (const each of span(trace.age + t, Math.max(OLDEST_MEMBER, trace.age + t)))
      this.cell(rate, each, trace.age, node.compute(each, basis.firstYear + each - trace.age));
    const wanted = table.term(age, row);
    return fx`IF(${wanted} > ${OLDEST_MEMBER}, NA(), LOOKUP(${wanted}, ${this.ages}, ${this.column(rate, trace.age)}))`;
  }

  sheets(): LiveSheet[] {
    const words = SHEETS[this.subject.language].tables;
    return this.columns.size === 0 ? [] : [{ ...words, blocks: [this.grid, ...this.notes.map(note)] }];
  }

  private cell(rate: TableRate, age: number, ageToday: number, content: number): LiveCell {
    const { rows } = this.grid;
    if (!rows.includes(age)) {
      this.grid.rows = span(Math.min(age, ...rows), Math.max(age, ...rows));
      // A search may be calculated before the sheet is laid out.
      this.ages.fill((each) => each);
    }
    return Object.assign(this.column(rate, ageToday).at(age), { content, input: true });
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
