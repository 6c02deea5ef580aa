import type { Row } from '../input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import { readService } from './by-service.js';
import { OLDEST_AGE, range, type Figure, type Findings } from './figures.js';
import { keyRole, readSpan, SERVICE_ROLES, type KeyRole, type Span } from './headings.js';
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
      if (!this.readKey(label, key) && (!hasNumber || keyRole(label, this.findings.inputVersion))) return [];
      if (/^(total|totais|soma|sum)\b/i.test(label)) {
        this.findings.warn({ line: row.line, ...say.tableSheet.totals() });
        return [];
      }
      const span = this.span(row, key);
      if (!span) return [];
      const each = span.band || span.exclusive ? this.yearsOf(span, key) : [span.from];
      return each.flatMap((from) => columns.flatMap((column) => this.entry(row, column, { ...span, from })));
    });
  }

  /** Bands are written both as 0-4, 5-9 and as 0-5, 5-10, where each stops short of its end. */
  private yearsOf({ from, to = from, exclusive }: Span, key: Column): number[] {
    const spans = this.layout.body.flatMap((row) => this.readKey(textAt(row, key.index), key) ?? []);
    const touch = spans.some((span) => span.band && spans.some((next) => !next.exclusive && next.from === span.to));
    if (exclusive)
      return [spans.some((span) => !span.open && (span.to ?? span.from) === from) && !touch ? from + 1 : from];
    return range(from, Math.min(touch ? to - 1 : to, from + OLDEST_AGE));
  }

  private readKey(text: string, { role }: Column): Span | undefined {
    return SERVICE_ROLES.includes(role as KeyRole) ? readService(text) : readSpan(text);
  }

  /** The whole age or year in a row's cell. */
  span(row: Row, column: Column): Span | undefined {
    const value = textAt(row, column.index);
    const span = this.readKey(value, column);
    const place = { line: row.line, column: column.heading, value };
    const isService = SERVICE_ROLES.includes(column.role as KeyRole);
    // A band of ages may hold one probability for all its years. A band of service or of entry ages cannot.
    if (span?.band && !isService && column.role !== 'entry-age') {
      this.findings.refuse({ ...place, ...say.tableSheet.band() });
    }
    if (!span)
      this.findings.error({ ...place, ...say.tableSheet.notWhole({ year: column.role === 'year' || isService }) });
    return span;
  }

  private entry(row: Row, column: Column, { from: age, open }: Span): Entry[] {
    const value = this.numbers.at(row, column.index, column.heading);
    if (value === undefined) return [];
    const percent = textAt(row, column.index).endsWith('%');
    return [{ figure: { age, open, value, percent, line: row.line, column: column.heading }, row, column }];
  }
}
