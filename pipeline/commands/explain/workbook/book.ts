import type { LegSource, Source } from '../../../../src/model/model.js';
import {
  isImplicit,
  type Node,
  type Series,
  type Step,
  type Supplied,
  type Table,
  type Total,
} from '../../../../src/worksheet/graph.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { CellList, Grid, span, type Column, type LiveSheet } from '../live/blocks.js';
import { calculate } from '../live/calculate.js';
import { fx, type Term } from '../live/term.js';
import { sheetInWords, tablesOf, totalsOf, type Subject } from '../subject.js';
import { Annuities } from './annuities.js';
import { extent } from './extent.js';
import { Inputs } from './inputs.js';
import { Instalments } from './instalments.js';
import { LiveLegs } from './legs.js';
import { LiveTable } from './live-table.js';
import { Lives } from './lives.js';
import { LookupTables } from './lookup-tables.js';
import { RateTables } from './rate-tables.js';
import { SHEETS } from './words.js';

/** How often a past value is re-estimated when it depends on itself. Each time gains a digit or two. */
const ESTIMATES = 16;

/** A member's worksheet as live sheets, with those that its supplied values need. */
export class Book {
  readonly inputs: Inputs;
  readonly instalments: Instalments;
  readonly annuities: Annuities;
  /** The totals that the figures come from, by their columns. */
  readonly totals: Map<Step, Total>;
  private readonly rates: RateTables;
  private readonly lookups: LookupTables;
  private readonly tables = new Map<Table, LiveTable>();
  private readonly estimated = new Map<Step, { grid: Grid; better: Column }>();

  constructor(readonly subject: Subject) {
    this.inputs = new Inputs(subject);
    this.instalments = new Instalments(subject);
    this.lookups = new LookupTables(subject.language);
    this.totals = new Map(totalsOf(subject).map((total) => [total.of, total]));
    this.rates = new RateTables(subject);
    const rowsOf = extent(subject, this.inputs);
    this.annuities = new Annuities(this, new Lives(this, rowsOf));
    for (const table of tablesOf(subject)) {
      const steps = table.rows === 'one' ? new CellList() : new Grid(rowsOf(table), table.keyColumns);
      this.tables.set(table, new LiveTable(this, table, steps));
    }
    for (const table of this.tables.values()) table.fill();
  }

  column(step: Step): Column {
    return (this.tables.get(step.table) as LiveTable).column(step);
  }

  supplied(node: Exclude<Node, number>, table: LiveTable, row: number): Term {
    if (node.kind === 'looked-up') return new LiveLegs(node.source as LegSource, table).value(row);
    const { source, operands } = node as Supplied<Source>;
    const interest = this.inputs.interest();
    switch (source.kind) {
      case 'discount':
        return interest.discount(table.term(operands[0], row));
      case 'lookup': {
        const { name, keys } = source.table;
        // Each key is used many times over, and so is worked out in a column of its own.
        const keysIn = (each: number): Term[] =>
          operands.map((key, at) => table.cellOf(key, `${name}: ${keys[at].name}`, each));
        return table.apart(node, `${name}(…)`, row, (each) => this.lookups.value(source.table, keysIn(each)));
      }
      case 'rate':
        return this.rates.read(source.rate, node as Supplied, table, row);
      case 'instalments': {
        const { weight, fraction } = this.instalments;
        const discounts = this.instalments.discounts(
          interest,
          (each) => table.term(operands[0], each),
          { time: fraction, start: 0 },
          (title, content) => table.extra(title.heading, title, content),
        );
        return fx`SUMPRODUCT(${weight} * ${source.byFraction ? fraction : 1} * ${discounts(row)})`;
      }
    }
  }

  /** A spreadsheet cannot solve for the value that leads to next year's, so it is approached in steps. */
  estimates(series: Step): ((t: number) => Term) | undefined {
    if (!isImplicit(series)) return undefined;
    if (!this.estimated.has(series)) {
      const words = SHEETS[this.subject.language].pastPay;
      const first = (this.tables.get(series.table) as LiveTable).steps.rows[0];
      const grid = new Grid(span(0, -first * ESTIMATES - 1));
      const yearOf = (row: number): number => -1 - Math.floor(row / ESTIMATES);
      const guess = grid.declare({ heading: words.guess, format: 'money' });
      const table = new LiveTable(this, series.table, grid, { yearOf, given: [[series, guess]] }).fill();
      grid.move(guess, series.table.steps.indexOf(series));
      const better = grid.add({ heading: words.better, format: 'money' }, (row) =>
        table.term((series.body as Series).previous, row),
      );
      guess.fill((row) => (row % ESTIMATES === 0 ? this.column(series).at(yearOf(row) + 1) : better.at(row - 1)));
      this.estimated.set(series, { grid, better });
    }
    return (t) => (this.estimated.get(series) as { better: Column }).better.at(-t * ESTIMATES - 1);
  }

  /** Call it once nothing more will be asked of the tables. */
  sheets(): LiveSheet[] {
    const { subject, estimated } = this;
    // In order from today, so that a long chain of estimates does not overflow the stack.
    for (const { grid, better } of estimated.values()) for (const row of grid.rows) calculate(better.at(row));
    const own = subject.model.sheets.flatMap((sheet): LiveSheet[] => {
      const { name, title, about, notes } = sheetInWords(sheet, subject);
      const tables = sheet.tables.flatMap((table) => [
        ...(table.title && table.title !== sheet.title ? [heading(table.title[subject.language])] : []),
        (this.tables.get(table) as LiveTable).steps as Grid | CellList,
      ]);
      const pasts = [...estimated].filter(([series]) => sheet.tables.includes(series.table));
      return [
        { name, title, about, blocks: [...tables, ...notes.map(note)] },
        ...pasts.map(([, { grid }]) => ({ ...SHEETS[subject.language].pastPay, blocks: [grid] })),
      ];
    });
    const tables = [this.annuities, this.rates, this.lookups].flatMap((source) => source.sheets());
    return [this.inputs.sheet(), ...own, ...tables, this.instalments.sheet()];
  }
}
