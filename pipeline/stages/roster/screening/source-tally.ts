import { sayRecordFault } from '../../../io/input/faults.js';
import { say } from '../../../messages/catalogue.js';
import {
  addTotals,
  noTotals,
  type BadRow,
  type ChunkFindings,
  type ColumnSums,
  type Sighting,
  type TotalRow,
} from '../rows/findings.js';
import { addEvidence, type SourceEvidence } from './formats.js';
import type { Log } from './log.js';
import type { SourcePlan } from '../layout/plan-source.js';
import type { RejectedRow } from '../types.js';
import { addSightings, reportSightings } from './unread-columns.js';

const AMOUNTS = ['salary', 'benefit'] as const;

/** Adds up the findings of one source's chunks, in order. */
export class SourceTally {
  readonly valued = noTotals();
  readonly rejected = noTotals();
  readonly excluded = noTotals();
  readonly evidence: SourceEvidence = [];
  /** Of each chunk. */
  readonly kinds: ChunkFindings['kinds'][] = [];
  readonly defaults: ChunkFindings['defaults'] = [];
  /** Of the next chunk. */
  firstLine: number;
  private sums: ColumnSums = { rows: 0, salary: 0, benefit: 0 };
  private atLastTotal = this.sums;
  private sawNoteBeside = false;
  private readonly sightings: Sighting[] = [];
  private firstPresumed?: { line: number; column: string; value: string };
  private presumedCount = 0;
  private groupTitle?: { line: number; rowsAbove: number; reported: boolean };

  constructor(
    readonly plan: SourcePlan,
    private readonly log: Log,
  ) {
    this.firstLine = plan.heading.nextLine;
  }

  /** Gives the chunk's bad rows, with any supposed total that is not one. */
  add(findings: ChunkFindings): BadRow[] {
    const { plan, log, firstLine } = this;
    addTotals(this.valued, findings.valued);
    addTotals(this.rejected, findings.rejected);
    addTotals(this.excluded, findings.excluded);
    addSightings(this.sightings, findings.sightings, firstLine);
    for (const row of findings.excludedRows)
      if (row.presumed && this.presumedCount++ === 0)
        this.firstPresumed = { line: firstLine + row.line, column: row.column, value: row.value };
    this.kinds.push(findings.kinds);
    findings.defaults.forEach((rows, index) => (this.defaults[index] = (this.defaults[index] ?? 0) + rows));
    addEvidence(this.evidence, findings.evidence, firstLine);
    for (const { line, reason, text, count } of findings.skipped) {
      if (reason !== 'beside' || !this.sawNoteBeside)
        log.skip({ ...plan.place, line: firstLine + line }, reason, text, count);
      this.sawNoteBeside ||= reason === 'beside';
    }
    const badRows = findings.badRows
      .concat(findings.totalRows.flatMap((row) => this.judgeTotal(row)))
      .sort((a, b) => a.line - b.line);
    for (const { issues, id } of badRows)
      for (const issue of issues) log.addIssue('error', { id, ...issue }, plan, firstLine);
    for (const issue of findings.warnings) log.addIssue('warning', issue, plan, firstLine);
    if (findings.fault) {
      const { line, kind } = findings.fault;
      const fault = kind === 'secondTable' ? say.roster.secondTable() : sayRecordFault(kind);
      log.fault({ ...plan.place, line: firstLine + line }, fault);
    }
    this.watchGroupTitle(findings);
    this.sums = combine(this.sums, findings.sums, 1);
    this.firstLine += findings.lines;
    return badRows;
  }

  /** The warnings that only the whole source can give. */
  finish(): void {
    const { plan, log, firstPresumed: first } = this;
    reportSightings(plan, this.sightings, this.valued.rows, log);
    if (first)
      log.warn({ ...plan.place, ...first }, say.roster.presumedGone({ count: this.presumedCount, cell: first.value }));
  }

  describe({ line, id, issues, cells }: BadRow, firstLine: number): RejectedRow {
    const { plan, log } = this;
    const problems = issues.map((issue) => log.describe('error', issue, plan, firstLine));
    return { line: firstLine + line, id, problems, headings: plan.layout.headings, cells, ...plan.place };
  }

  private watchGroupTitle({ groupTitle: found, sums }: ChunkFindings): void {
    const { rows } = this.sums;
    const title = (this.groupTitle ??= found && {
      line: this.firstLine + found.line,
      rowsAbove: rows + found.rowsAbove,
      reported: false,
    });
    if (!title || title.reported || rows + sums.rows === title.rowsAbove) return;
    title.reported = true;
    this.log.fault({ ...this.plan.place, line: title.line }, say.roster.secondGroup());
  }

  /** A total with no label must be the sum of the rows above, or of those since the last total. */
  private judgeTotal(row: TotalRow): BadRow[] {
    const { plan, log, firstLine } = this;
    const { line, id, cells, labelled } = row;
    const all = combine(this.sums, row.above, 1);
    const since = combine(all, this.atLastTotal, -1);
    const agrees = (name: (typeof AMOUNTS)[number], sums: ColumnSums): boolean =>
      !(Math.abs(row[name] - sums[name]) > 0.011 + 0.005 * Math.sqrt(sums.rows) + 1e-11 * sums[name]);
    // A total may have the number of rows where the ids are.
    const isSum = [all, since].some(
      (sums) =>
        sums.rows > 0 &&
        AMOUNTS.every((name) => agrees(name, sums)) &&
        (id === '' || (sums.rows > 1 && Number(id) === sums.rows)),
    );
    if (!labelled && !isSum) {
      addTotals(this.rejected, {
        rows: 1,
        salaries: row.salary || 0,
        benefits: Number.isNaN(row.salary) ? row.benefit || 0 : 0,
      });
      return [{ line, id, cells, issues: [{ kind: 'notATotal', line }] }];
    }
    const text = cells.filter(Boolean).join(' ');
    log.skip({ ...plan.place, line: firstLine + line }, 'total', text);
    for (const name of /m[eé]dia|average|promedio|moyenne/i.test(text) ? [] : AMOUNTS) {
      if (agrees(name, all) || agrees(name, since) || all.rows === 0 || plan.layout.fields[name].formula) continue;
      const { column } = plan.layout.fields[name];
      const details = { sum: (since.rows > 0 ? since : all)[name] };
      log.addIssue(
        'warning',
        { kind: 'totalDiffers', line, name, column, value: cells[column], details },
        plan,
        firstLine,
      );
    }
    this.atLastTotal = all;
    return [];
  }
}

function combine(a: ColumnSums, b: ColumnSums, sign: 1 | -1): ColumnSums {
  return { rows: a.rows + sign * b.rows, salary: a.salary + sign * b.salary, benefit: a.benefit + sign * b.benefit };
}
