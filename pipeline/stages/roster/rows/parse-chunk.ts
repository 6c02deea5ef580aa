import { sum } from '../../../../src/sum.js';
import { Scanner } from '../../../io/input/scanner.js';
import { emptyBatch, idAt } from './batch.js';
import { CellReader } from './cell-reader.js';
import { addTotals, noTotals, type ChunkFindings, type Issue } from './findings.js';
import { idsOf } from './chunk-ids.js';
import { Excluder } from './exclusions.js';
import { columnsOf, type Layout, type Slot } from '../layout/layout.js';
import { MemberReader } from './member-reader.js';
import type { SkipReason } from '../report/labels.js';
import { classifyRow, type RowKind } from './odd-rows.js';
import { findOutliers } from './outliers.js';
import { recordFault, shapeError } from './row-shape.js';
import { ACTIVE } from './statuses.js';
import { ColumnSurvey } from './survey.js';
import type { RosterBatch, RosterChunk } from '../types.js';

export type { ChunkFindings } from './findings.js';

const RECORDS_AT_ONCE = 32;

/** Kept between chunks: when the last object of a class is collected, V8 throws away the code optimised for it. */
let parser: ChunkParser;

/** Reads a record into a row of the batch, and leaves whatever is wrong with it in the cells' reader. */
export type RowReader = Pick<MemberReader, 'read' | 'salary' | 'benefit' | 'familyLinks' | 'kinds' | 'defaulted'>;
export type MakeReader = (cells: CellReader, batch: RosterBatch, firstLine?: number) => RowReader;

const memberReader: MakeReader = (cells, batch, firstLine) => new MemberReader(cells, batch, firstLine);

/** The good rows of a chunk, and all else that it held. The batch's arrays are reused by the next call. */
export function parseChunk(
  chunk: RosterChunk,
  reader = memberReader,
): { members: RosterBatch; findings: ChunkFindings } {
  parser = new ChunkParser(chunk, reader);
  return { members: parser.batch, findings: parser.parse() };
}

function slotsWithChoices({ fields, variables }: Layout): Slot[] {
  return [...Object.values(fields), ...variables.flatMap(({ slots }) => slots)].filter(({ choices }) => choices);
}

class ChunkParser {
  readonly batch: RosterBatch;
  private readonly scanner: Scanner;
  private readonly cells: CellReader;
  private readonly member: RowReader;
  private readonly found: Omit<ChunkFindings, 'lines' | 'ids' | 'evidence' | 'kinds' | 'familyLinks'>;
  private readonly excluder: Excluder | undefined;
  private readonly surveys: ColumnSurvey[];
  /** The slots that are read from the first filled of several columns. */
  private readonly choosing: Slot[];
  /** The config gives so much that a total or a note could pass for a member. */
  private readonly givesAge: boolean;
  /** The first column with no heading, or with one beside the table. */
  private readonly firstUnnamed: number;
  private sawNoteBeside = false;

  constructor(
    private readonly chunk: RosterChunk,
    reader: MakeReader,
  ) {
    const { bytes, firstLine } = chunk;
    // Each row sets the column of such a slot, and the plan's own layout must not move with it.
    const layout = slotsWithChoices(chunk.layout).length > 0 ? structuredClone(chunk.layout) : chunk.layout;
    this.choosing = slotsWithChoices(layout);
    this.givesAge = (layout.fields.age.value ?? layout.fields.birth_date.value) !== undefined;
    this.batch = emptyBatch(bytes.length, layout);
    this.scanner = new Scanner(bytes, layout.dialect);
    this.cells = new CellReader(this.scanner, layout);
    this.member = reader(this.cells, this.batch, firstLine);
    const excluder = new Excluder(this.cells);
    this.excluder = excluder.hasRules ? excluder : undefined;
    this.surveys = layout.watched.map((watched) => new ColumnSurvey(this.cells, watched));
    this.firstUnnamed = [...layout.headings.slice(0, layout.width), ''].indexOf('');
    const sums = { rows: 0, salary: 0, benefit: 0 };
    this.found = {
      valued: noTotals(),
      rejected: noTotals(),
      excluded: noTotals(),
      excludedRows: [],
      sightings: this.surveys.map(({ sighting }) => sighting),
      sums,
      defaults: layout.variables.map(() => 0),
      badRows: [],
      totalRows: [],
      warnings: [],
      skipped: [],
    };
  }

  parse(): ChunkFindings {
    const { scanner, cells, batch, found } = this;
    while (this.readSome());
    const warnings = found.warnings.concat(findOutliers(batch, this.chunk.layout));
    const { familyLinks, kinds } = this.member;
    return {
      ...found,
      warnings,
      lines: scanner.nextLine,
      evidence: cells.evidence.byColumn(),
      kinds,
      ids: idsOf(batch),
      familyLinks,
    };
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
      if (this.choosing.length > 0) this.chooseColumns();
      this.member.read(batch.length);
      const misshapen = shapeError(cells);
      const reason = misshapen ? undefined : this.excluder?.reason(batch, batch.length);
      if (reason) this.exclude(reason);
      else if (misshapen || cells.errors.length > 0) this.sortOut(misshapen ? [misshapen] : cells.errors);
      else if (this.givesAge && this.kindOfRow() !== 'member') this.sortOut([]);
      else this.keep(batch.length++);
    }
  }

  private chooseColumns(): void {
    for (const slot of this.choosing) {
      const choices = slot.choices as number[];
      // Payrolls put 0 in the column that does not apply.
      const filled = choices.filter((column) => !this.cells.holdsNothing(column));
      slot.column = filled.find((column) => this.cells.quietNumber(column) !== 0) ?? filled[0] ?? choices[0];
    }
  }

  private kindOfRow(texts = this.scanner.texts()): RowKind {
    return classifyRow(texts, this.cells.layout, this.scanner.hasSum());
  }

  private exclude({ column }: Slot): void {
    const { scanner, batch, found } = this;
    // A subtotal may be labelled with the very code.
    if (this.cells.errors.length > 0 && this.kindOfRow() !== 'member') return this.sortOut(this.cells.errors);
    const [salary, benefit] = this.amounts();
    addTotals(found.excluded, { rows: 1, salaries: salary, benefits: benefit });
    found.excludedRows.push({
      line: scanner.line,
      id: idAt(batch, batch.length),
      column: this.cells.layout.headings[column],
      value: scanner.text(column),
      salary,
      benefit,
      presumed: this.excluder?.presumed ?? false,
    });
    this.addToSums();
  }

  private keep(row: number): void {
    const { batch, cells, found } = this;
    const amount = batch.amount[row] * batch.count[row];
    found.valued.rows++;
    if (batch.status[row] === ACTIVE) found.valued.salaries += amount;
    else found.valued.benefits += amount;
    this.addToSums();
    for (let index = 0; index < found.defaults.length; index++) found.defaults[index] += this.member.defaulted[index];
    for (let index = 0; index < this.surveys.length; index++) this.surveys[index].add(batch, row);
    if (cells.warnings.length > 0)
      found.warnings.push(...cells.warnings.map((issue) => ({ id: idAt(batch, row), ...issue })));
    if (this.scanner.count > this.firstUnnamed && !this.sawNoteBeside) this.findNoteBeside();
  }

  private sortOut(issues: Issue[]): void {
    const { scanner, found, member } = this;
    const cells = scanner.texts();
    const kind = this.kindOfRow(cells);
    const row = { line: scanner.line, id: idAt(this.batch, this.batch.length), cells };
    if (kind === 'member') this.reject({ issues, ...row });
    else if (kind === 'secondTable') found.fault = { line: row.line, kind };
    else if (kind === 'empty') this.skip('emptyRows', '');
    else if (kind === 'note' || kind === 'heading') this.skip(kind, cells.filter(Boolean).join(' '));
    else if (kind === 'groupTitle') {
      this.skip('title', cells.join(''));
      found.groupTitle ??= { line: row.line, rowsAbove: found.sums.rows };
    } else {
      const { fields } = this.cells.layout;
      const salary = this.totalUnder([fields.salary], member.salary);
      const benefit = this.totalUnder([fields.benefit, fields.deferred_benefit], member.benefit);
      found.totalRows.push({ ...row, labelled: kind === 'total', salary, benefit, above: { ...found.sums } });
    }
  }

  /** A field that is read from several columns has a total under each. */
  private totalUnder(slots: Slot[], read: number): number {
    const columns = slots.flatMap((slot) => (slot.formula ? [] : columnsOf(slot)));
    const totals = columns.map((column) => this.cells.quietNumber(column)).filter(Number.isFinite);
    return columns.length > 1 && totals.length > 0 ? sum(totals, (total) => total) : read;
  }

  private reject(row: ChunkFindings['badRows'][number]): void {
    const [salaries, benefits] = this.amounts();
    this.found.badRows.push(row);
    addTotals(this.found.rejected, { rows: 1, salaries, benefits });
    this.addToSums();
  }

  /** Of a record that is not valued, as far as they can be read. */
  private amounts(): [salary: number, benefit: number] {
    const { batch, member } = this;
    const status = batch.status[batch.length];
    const count = batch.count[batch.length] >= 0 ? batch.count[batch.length] : 1;
    const isSalary = status === ACTIVE || (Number.isNaN(member.benefit) && status > 127);
    return isSalary ? [count * member.salary || 0, 0] : [0, count * member.benefit || 0];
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
