import type { Row } from '../input/read-sheets.js';
import type { Figure, Findings } from './figures.js';
import { keyRole, readSpan, type KeyRole, type Span } from './headings.js';
import { textAt, type Column, type Layout } from './layout.js';
import type { SheetNumbers } from './sheet-numbers.js';

/** A cell's figure, at the age (or year) that heads its row. */
export interface Entry {
  figure: Figure;
  row: Row;
  column: Column;
}

/** The rows of a table in a sheet, and how to read them. */
export class SheetBody {
  constructor(
    readonly layout: Layout,
    readonly numbers: SheetNumbers,
    readonly findings: Findings,
  ) {}

  /** The column in the first of `roles` that the sheet has. Tables side by side each have their own, on their left. */
  key(roles: KeyRole[], beside: Column): Column | undefined {
    for (const role of roles) {
      const found = this.layout.columns.filter((column) => column.role === role);
      if (found.length > 0) return found.findLast(({ index }) => index < beside.index) ?? found[0];
    }
    return undefined;
  }

  /** The figures of `columns`. Notes and repeated headings are passed over, but no row that has a number. */
  entries(key: Column, columns: Column[]): Entry[] {
    return this.layout.body.flatMap((row) => {
      const label = textAt(row, key.index);
      const hasNumber = columns.some(({ index }) => this.numbers.isNumber(row, index));
      if (!readSpan(label) && (!hasNumber || keyRole(label))) return [];
      if (/^(total|totais|soma|sum)\b/i.test(label)) {
        this.findings.warn({ line: row.line, message: 'A row of totals is left out.' });
        return [];
      }
      const span = this.span(row, key);
      return span ? columns.flatMap((column) => this.entry(row, column, span)) : [];
    });
  }

  /** The whole age or year in a row's cell. */
  span(row: Row, column: Column): Span | undefined {
    const value = textAt(row, column.index);
    const span = readSpan(value);
    const place = { line: row.line, column: column.heading, value };
    if (span?.band) {
      const cure = 'A rate is needed for every single year. In a config, a map of ages can give one rate to a group.';
      this.findings.refuse({ ...place, message: 'This is an abridged table: it has a group of years.', cure });
    }
    if (!span) this.findings.error({ ...place, message: `Not a whole ${column.role === 'year' ? 'year' : 'age'}.` });
    return span;
  }

  private entry(row: Row, column: Column, { from: age, open }: Span): Entry[] {
    const value = this.numbers.at(row, column.index, column.heading);
    if (value === undefined) return [];
    const percent = textAt(row, column.index).endsWith('%');
    return [{ figure: { age, open, value, percent, line: row.line, column: column.heading }, row, column }];
  }
}
