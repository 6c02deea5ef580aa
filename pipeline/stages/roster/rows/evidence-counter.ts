import type { Evidence } from '../../../io/input/evidence.js';
import { Scanner } from '../../../io/input/scanner.js';
import type { Layout } from '../layout/layout.js';
import type { ColumnEvidence, Example, FormatKind } from './findings.js';

/** A column has a count for each `Evidence`, and then these, for a workbook's dates. */
export const DateCell = { earlyDay: 4, lateDay: 5, serial: 6 } as const;
const COUNTS = 7;
const NOWHERE = 2 ** 30;

/** Counts what the cells of each column show of its format. */
export class EvidenceCounter {
  private readonly kinds: (FormatKind | undefined)[];
  private readonly counts: Int32Array;
  /** For each count, where its first record starts, and on which line. */
  private readonly starts: Int32Array;
  private readonly lines: Int32Array;

  constructor(
    private readonly scanner: Scanner,
    private readonly layout: Layout,
  ) {
    const { length } = layout.headings;
    this.kinds = layout.headings.map(() => undefined);
    this.counts = new Int32Array(length * COUNTS);
    this.starts = new Int32Array(length * COUNTS).fill(NOWHERE);
    this.lines = this.starts.slice();
  }

  /** Examples are fetched later. A branch for a chunk's first would make V8 optimise every caller a second time. */
  add(kind: FormatKind, column: number, shown: Evidence | (typeof DateCell)[keyof typeof DateCell]): void {
    const { scanner, kinds, starts, lines } = this;
    const at = column * COUNTS + shown;
    kinds[column] = kinds[column] ?? kind;
    this.counts[at]++;
    starts[at] = Math.min(starts[at], scanner.start);
    lines[at] = Math.min(lines[at], scanner.line);
  }

  byColumn(): (ColumnEvidence | undefined)[] {
    return this.kinds.map((kind, column) => {
      if (!kind) return undefined;
      const all = [...this.counts.subarray(column * COUNTS, (column + 1) * COUNTS)];
      const counts = all.slice(0, DateCell.earlyDay);
      return {
        kind,
        counts,
        examples: counts.map((count, evidence) => (count > 0 ? this.example(column, evidence) : undefined)),
        earlyDays: all[DateCell.earlyDay],
        lateDays: all[DateCell.lateDay],
        serials: all[DateCell.serial],
      };
    });
  }

  private example(column: number, evidence: number): Example {
    const at = column * COUNTS + evidence;
    const scanner = new Scanner(this.scanner.bytes.subarray(this.starts[at]), this.layout.dialect);
    scanner.next();
    return { line: this.lines[at], value: scanner.text(column) };
  }
}
