import { Scanner } from '../input/scanner.js';
import { emptyBatch, idAt } from './batch.js';
import { CellReader } from './cell-reader.js';
import { noTotals, type ChunkFindings, type Issue } from './findings.js';
import { idsOf } from './chunk-ids.js';
import { ACTIVE, MemberReader } from './member-reader.js';
import type { SkipReason } from './messages.js';
import { classifyRow } from './odd-rows.js';
import { findOutliers } from './outliers.js';
import { recordFault, shapeError } from './row-shape.js';
import type { RosterBatch, RosterChunk } from './types.js';

export type { ChunkFindings } from './findings.js';

const RECORDS_AT_ONCE = 32;

/** Kept between chunks: when the last object of a class is collected, V8 throws away the code optimised for it. */
let parser: ChunkParser;

/** The good rows of a chunk, and all else that it held. The batch's arrays are reused by the next call. */
export function parseChunk(chunk: RosterChunk): { members: RosterBatch; findings: ChunkFindings } {
  parser = new ChunkParser(chunk);
  return { members: parser.batch, findings: parser.parse() };
}

class ChunkParser {
  readonly batch: RosterBatch;
  private readonly scanner: Scanner;
  private readonly cells: CellReader;
  private readonly member: MemberReader;
  private readonly found: Omit<ChunkFindings, 'lines' | 'ids' | 'evidence' | 'spouseLinks'>;
  /** The first column with no heading, or with one beside the table. */
  private readonly firstUnnamed: number;
  private sawNoteBeside = false;

  constructor({ bytes, layout }: RosterChunk) {
    this.batch = emptyBatch(bytes.length, layout.variables);
    this.scanner = new Scanner(bytes, layout.dialect);
    this.cells = new CellReader(this.scanner, layout);
    this.member = new MemberReader(this.cells, this.batch);
    this.firstUnnamed = [...layout.headings.slice(0, layout.width), ''].indexOf('');
    const sums = { rows: 0, salary: 0, benefit: 0 };
    this.found = {
      valued: noTotals(),
      rejected: noTotals(),
      sums,
      badRows: [],
      totalRows: [],
      warnings: [],
      skipped: [],
    };
  }

  parse(): ChunkFindings {
    const { scanner, cells, batch, found } = this;
    while (this.readSome());
    const warnings = found.warnings.concat(findOutliers(batch, cells.layout));
    const { spouseLinks } = this.member;
    return { ...found, warnings, lines: scanner.nextLine, evidence: cells.evidence, ids: idsOf(batch), spouseLinks };
  }

  /** V8 optimises a function that is called often just once, but one long loop twice: as it runs, and for its next call. */
  private readSome(): boolean {
    for (let count = 0; count < RECORDS_AT_ONCE; count++) {
      if (this.found.fault || !this.scanner.next()) return false;
      this.readRecord();
    }
    return true;
  }

  private readRecord(): void {
    const { scanner, cells, batch } = this;
    const fault = recordFault(cells);
    if (fault) this.found.fault = { line: scanner.line, kind: fault };
    else if (scanner.isBlank()) this.skip('emptyRows', '');
    else {
      cells.beginRecord();
      this.member.read(batch.length);
      const misshapen = shapeError(cells);
      if (misshapen || cells.errors.length > 0) this.sortOut(misshapen ? [misshapen] : cells.errors);
      else this.keep(batch.length++);
    }
  }

  private keep(row: number): void {
    const { batch, cells, found } = this;
    const amount = batch.amount[row] * batch.count[row];
    found.valued.rows++;
    if (batch.status[row] === ACTIVE) found.valued.salaries += amount;
    else found.valued.benefits += amount;
    this.addToSums();
    if (cells.warnings.length > 0)
      found.warnings.push(...cells.warnings.map((issue) => ({ ...issue, id: idAt(batch, row) })));
    if (this.scanner.count > this.firstUnnamed && !this.sawNoteBeside) this.findNoteBeside();
  }

  private sortOut(issues: Issue[]): void {
    const { scanner, found, member } = this;
    const cells = scanner.texts();
    const kind = classifyRow(cells, this.cells.layout);
    const row = { line: scanner.line, id: idAt(this.batch, this.batch.length), cells };
    if (kind === 'member') this.reject({ ...row, issues });
    else if (kind === 'secondTable') found.fault = { line: row.line, kind };
    else if (kind === 'empty') this.skip('emptyRows', '');
    else if (kind === 'note' || kind === 'heading') this.skip(kind, cells.filter(Boolean).join(' '));
    else if (kind === 'groupTitle') {
      this.skip('title', cells.join(''));
      found.groupTitle ??= { line: row.line, rowsAbove: found.sums.rows };
    } else {
      const { salary, benefit } = member;
      found.totalRows.push({ ...row, labelled: kind === 'total', salary, benefit, above: { ...found.sums } });
    }
  }

  private reject(row: ChunkFindings['badRows'][number]): void {
    const { batch, found, member } = this;
    const status = batch.status[batch.length];
    const count = batch.count[batch.length] >= 0 ? batch.count[batch.length] : 1;
    const isSalary = status === ACTIVE || (Number.isNaN(member.benefit) && status > 127);
    found.badRows.push(row);
    found.rejected.rows++;
    found.rejected[isSalary ? 'salaries' : 'benefits'] += count * (isSalary ? member.salary : member.benefit) || 0;
    this.addToSums();
  }

  private addToSums(): void {
    const { sums } = this.found;
    sums.rows++;
    sums.salary += this.member.salary || 0;
    sums.benefit += this.member.benefit || 0;
  }

  private skip(reason: SkipReason, text: string): void {
    const { line } = this.scanner;
    const last = this.found.skipped.at(-1);
    if (reason === 'emptyRows' && last?.reason === reason && last.line + last.count === line) last.count++;
    else this.found.skipped.push({ line, reason, text, count: 1 });
  }

  private findNoteBeside(): void {
    const { scanner } = this;
    const { headings, width } = this.cells.layout;
    for (let column = this.firstUnnamed; column < scanner.count && !this.sawNoteBeside; column++) {
      this.sawNoteBeside = !scanner.isEmpty(column) && (column >= width || headings[column] === '');
      if (this.sawNoteBeside) this.skip('beside', scanner.text(column));
    }
  }
}
