import { MonthCounter } from '../../../io/input/calendar.js';
import { sayRecordFault } from '../../../io/input/faults.js';
import { Scanner } from '../../../io/input/scanner.js';
import { say } from '../../../messages/catalogue.js';
import { spouseMonths } from '../rows/ages.js';
import { BAD, BLANK, CellReader } from '../rows/cell-reader.js';
import { chunksOf } from './chunks.js';
import { CodedColumn } from '../rows/coded-column.js';
import { addEvidence, type SourceEvidence } from './formats.js';
import type { Log, Place } from './log.js';
import { classifyRow } from '../rows/odd-rows.js';
import type { SourcePlan } from '../layout/plan-source.js';
import { recordFault, shapeError } from '../rows/row-shape.js';
import { claimSpouse, Spouse, spouseTable, type SpouseTable } from '../rows/spouse-table.js';
import type { RosterChunk } from '../types.js';

const NOT_SPOUSE = 0;

interface SpouseRow {
  plan: SourcePlan;
  line: number;
  id: string;
  birthDate: number;
  sex: number;
  /** Of the members who have its id. */
  memberBirth?: number;
  shared?: boolean;
  used?: boolean;
}

/**
 * The spouses in lists of dependants. These rows are not members, so their faults are warnings; a member whose value
 * depends on a faulty one is rejected.
 */
export class Dependants {
  readonly counts = new Map<SourcePlan, { rows: number; spouses: number }>();
  private readonly rows: SpouseRow[] = [];
  private readonly byEntry = new Map<number, SpouseRow>();

  constructor(private readonly log: Log) {}

  async read(plan: SourcePlan, evidence: SourceEvidence): Promise<void> {
    const spousesBefore = this.rows.length;
    let [firstLine, rows] = [plan.heading.nextLine, 0];
    for await (const [chunk] of chunksOf(plan)) {
      const cells = cellsOf(chunk);
      rows += this.readChunk(cells, plan, firstLine);
      addEvidence(evidence, cells.evidence, firstLine);
      firstLine += cells.scanner.nextLine;
    }
    this.counts.set(plan, { rows, spouses: this.rows.length - spousesBefore });
  }

  table(): SpouseTable | undefined {
    if (this.rows.length === 0) return undefined;
    const table = spouseTable(this.rows.length);
    for (const row of this.rows) {
      const entry = claimSpouse(table, row.id);
      const known = this.byEntry.get(entry);
      if (known && known.birthDate !== row.birthDate) this.log.warn(placeOf(row), say.roster.twoSpouses());
      if (known && (known.birthDate === BAD || (row.birthDate !== BAD && row.birthDate <= known.birthDate))) continue;
      table[entry + Spouse.birthDate] = row.birthDate;
      table[entry + Spouse.sex] = row.sex;
      this.byEntry.set(entry, row);
    }
    return table;
  }

  /** Takes note of `ChunkFindings.spouseLinks`. */
  link(links: number[]): void {
    for (let at = 0; at < links.length; at += 3) {
      const row = this.byEntry.get(links[at]) as SpouseRow;
      row.memberBirth ??= links[at + 1];
      row.shared ||= row.memberBirth !== links[at + 1];
      row.used ||= links[at + 2] === 1;
    }
  }

  reportLinks(): void {
    for (const row of this.byEntry.values()) {
      if (row.memberBirth === undefined) this.log.warn(placeOf(row), say.roster.orphanSpouse());
      else if (row.shared && row.used) this.log.warn(placeOf(row), say.roster.sharedSpouse());
    }
  }

  /** Gives the number of dependants. */
  private readChunk(cells: CellReader, plan: SourcePlan, firstLine: number): number {
    const { scanner, layout } = cells;
    const relationship = new CodedColumn(cells, 'relationship', layout.fields.relationship);
    const sexes = new CodedColumn(cells, 'sex', layout.fields.sex);
    let rows = 0;
    while (scanner.next()) {
      const line = firstLine + scanner.line;
      const fault = recordFault(cells);
      if (fault) this.log.fault({ ...plan.place, line }, sayRecordFault(fault));
      if (fault || scanner.isBlank()) continue;
      cells.beginRecord();
      const birthDate = cells.date(layout.fields.birth_date);
      const misshapen = shapeError(cells);
      rows++;
      if (relationship.required() === NOT_SPOUSE && !misshapen) continue;
      const id = cells.id(layout.fields.member_id);
      const sex = sexes.optional();
      checkSpouse(cells, id, birthDate);
      const errors = misshapen ? [misshapen] : cells.errors;
      if (errors.length > 0 && classifyRow(scanner.texts(), layout) !== 'member') {
        this.log.skip({ ...plan.place, line }, 'note', scanner.texts().filter(Boolean).join(' '));
        rows--;
        continue;
      }
      for (const issue of [...errors, ...cells.warnings])
        this.log.addIssue('warning', { ...issue, id }, plan, firstLine);
      if (id !== '') this.rows.push({ plan, line, id, sex, birthDate: errors.length > 0 ? BAD : birthDate });
    }
    return rows;
  }
}

/** What the first dates of a list of dependants show of their format. */
export function sampleDependants(chunk: RosterChunk): SourceEvidence {
  const cells = cellsOf(chunk);
  while (cells.scanner.next()) cells.date(chunk.layout.fields.birth_date);
  return cells.evidence;
}

function cellsOf({ bytes, layout }: RosterChunk): CellReader {
  return new CellReader(new Scanner(bytes, layout.dialect), layout);
}

function checkSpouse(cells: CellReader, id: string, birthDate: number): void {
  const { fields, valuationDate } = cells.layout;
  if (id === '') cells.failMissing(fields.member_id);
  if (birthDate === BLANK) cells.failMissing(fields.birth_date);
  else spouseMonths(cells, new MonthCounter(valuationDate), birthDate, fields.birth_date);
}

function placeOf({ plan, line, id }: SpouseRow): Place {
  const { headings, fields } = plan.layout;
  return { ...plan.place, line, column: headings[fields.member_id.column], value: id, id };
}
