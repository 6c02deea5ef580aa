import type { Addresses, Format, Line, Lines, Prose, RichCell, Table } from '../../../io/workbook/types.js';
import { formatFor } from '../format-for.js';
import { calculate, isError } from './calculate.js';
import { formulaText } from './formula-text.js';
import { fx, type LiveCell, type Range, type Term } from './term.js';

/** Without a format, one is chosen from the values. */
export interface Heading {
  heading: string;
  group?: string;
  format?: Format;
}

/** One step of a calculation, for each of its rows. */
export interface Column {
  at(row: number): LiveCell;
  total(): LiveCell;
  range(): Term;
}

/** Where the steps of a calculation go: across a grid, or down a list if there is only one row. */
export interface Steps {
  readonly rows: number[];
  /** An empty column, at the end or `before` another. Its cells may be referred to before they are filled. */
  declare(heading: Heading, before?: Column): Column;
}

export interface LiveSheet {
  name: string;
  title?: string;
  /** A sentence for the top of the sheet, and for the list of sheets. */
  about: string;
  blocks: (Prose | Grid | CellList)[];
}

export function fill(column: Column, { rows }: Steps, content: (row: number) => Term | undefined): Column {
  for (const row of rows) column.at(row).content = content(row);
  return column;
}

/** A column of a grid. As a term, it is the range of all its rows. */
export class Series implements Range, Column {
  readonly kind = 'range';
  private readonly byRow = new Map<number, LiveCell>();
  private sum?: LiveCell;

  constructor(
    private readonly grid: Grid,
    readonly heading: Heading,
  ) {}

  at(row: number): LiveCell {
    let cell = this.byRow.get(row);
    if (!cell) this.byRow.set(row, (cell = this.cellAt(() => this.grid.position(row))));
    return cell;
  }

  fill(content: (row: number) => Term | undefined): this {
    fill(this, this.grid, content);
    return this;
  }

  range(): Term {
    return this;
  }

  /** The column's sum, which asking for it adds to the grid. */
  total(): LiveCell {
    return (this.sum ??= { ...this.cellAt(() => this.grid.rows.length), content: fx`SUM(${this})` });
  }

  totalIfAny(): LiveCell | undefined {
    return this.sum;
  }

  cells(): LiveCell[] {
    return this.grid.rows.map((row) => this.at(row));
  }

  address(at: Addresses): string {
    return at.column(this.grid.table, this.grid.columns.indexOf(this));
  }

  private cellAt(position: () => number): LiveCell {
    const { grid } = this;
    return { kind: 'cell', address: (at) => at.cell(grid.table, position(), grid.columns.indexOf(this)) };
  }
}

/** A table of formulas, built a column at a time. Rows go by a number of the caller's choosing, such as t. */
export class Grid implements Steps {
  readonly columns: Series[] = [];
  readonly table: Table = { kind: 'table', columns: [], rows: [] };

  constructor(
    public rows: number[],
    private readonly keyColumns = 1,
  ) {}

  declare(heading: Heading, before?: Column): Series {
    const series = new Series(this, heading);
    this.columns.splice(before ? this.columns.indexOf(before as Series) : Infinity, 0, series);
    return series;
  }

  move(series: Series, place: number): void {
    this.columns.splice(place, 0, ...this.columns.splice(this.columns.indexOf(series), 1));
  }

  /** It comes after any columns that making its content adds. */
  add(heading: Heading, content: (row: number, self: Series) => Term | undefined): Series {
    const series = new Series(this, heading);
    this.columns.push(series.fill((row) => content(row, series)));
    return series;
  }

  position(row: number): number {
    const position = this.rows.indexOf(row);
    if (position < 0) throw new RangeError(`A formula refers to row ${row}, which its table does not have.`);
    return position;
  }

  /** Call it once every cell of the workbook has been filled. */
  finish(totalLabel: string): Table {
    const cells = this.columns.map((series) => series.cells().map(written));
    const totals = this.columns.map((series) => series.totalIfAny());
    return Object.assign(this.table, {
      columns: this.columns.map(({ heading }, column) => ({
        ...heading,
        format: heading.format ?? formatFor(cells[column].map(({ value }) => value)),
      })),
      rows: this.rows.map((_, row) => cells.map((column) => column[row])),
      total: totals.some(Boolean) ? [totalLabel, ...totals.slice(1).map((cell) => cell && written(cell))] : undefined,
      keyColumns: this.keyColumns,
    });
  }
}

/** Labelled cells, one to a line. */
export class CellList implements Steps {
  readonly rows = [0];
  readonly items: { line: Line; cell: LiveCell }[] = [];

  line(label: Omit<Line, 'value'>, content: Term | undefined, input = false): LiveCell {
    const line: Line = { ...label, value: undefined };
    const cell: LiveCell = { kind: 'cell', content, input, address: (at) => at.line(line) };
    this.items.push({ line, cell });
    return cell;
  }

  declare({ heading, group, format }: Heading, before?: Column): Column {
    const cell = this.line({ label: group === undefined ? heading : `${group} · ${heading}`, format }, undefined);
    const place = this.items.findIndex((item) => item.cell === before?.at(0));
    if (place >= 0) this.items.splice(place, 0, ...this.items.splice(-1));
    return singleCell(cell);
  }

  finish(): Lines {
    return { kind: 'lines', lines: this.items.map(({ line, cell }) => Object.assign(line, { value: written(cell) })) };
  }
}

export function singleCell(cell: LiveCell): Column {
  return { at: () => cell, total: () => cell, range: () => cell };
}

export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function written(cell: LiveCell): RichCell {
  const { content, input } = cell;
  if (typeof content !== 'object') return { value: content, input };
  const result = calculate(cell);
  const formula = (at: Addresses): string => formulaText(content, at);
  return isError(result) ? { value: undefined, unknown: true, formula, input } : { value: result, formula, input };
}
