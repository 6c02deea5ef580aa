import { ageInYears } from '../../../../src/basis/member.js';
import { MonthCounter } from '../../../io/input/calendar.js';
import { sayRecordFault } from '../../../io/input/faults.js';
import { Scanner } from '../../../io/input/scanner.js';
import { say } from '../../../messages/catalogue.js';
import type { Message } from '../../../messages/message.js';
import { monthsOfLife, spouseMonths } from '../rows/ages.js';
import { BAD, BLANK, CellReader } from '../rows/cell-reader.js';
import { chunksOf } from './chunks.js';
import { CodedColumn } from '../rows/coded-column.js';
import { claimFamily, Family, familyTable, isFree, Used, type FamilyTable } from '../rows/family-table.js';
import { DependantRows } from './dependant-rows.js';
import { addEvidence, type SourceEvidence } from './formats.js';
import { headingKey } from '../layout/headings.js';
import type { Layout } from '../layout/layout.js';
import type { Log } from './log.js';
import { classifyRow } from '../rows/odd-rows.js';
import type { SourcePlan } from '../layout/plan-source.js';
import { recordFault, shapeError } from '../rows/row-shape.js';
import { sprevDisabled } from '../layout/sprev.js';
import type { RosterChunk } from '../types.js';
import { codeKey, DISABILITY, MEANINGS } from '../layout/words.js';

const [OTHER, CHILD, DISABLED_CHILD] = ['other', 'child', 'disabled_child'].map((meaning) =>
  Object.keys(MEANINGS.relationship).indexOf(meaning),
);
const YES = /^(?:s|sim|si|y|yes|oui|x|true|verdadeiro)$/;

export interface DependantCounts {
  rows: number;
  spouses: number;
  children: number;
}

/** The bits that say what a family's members showed, beside those of `Used`. */
const [MET, SHARED] = [4, 8];

/**
 * The spouses and children in lists of dependants. These rows are not members, so their faults are warnings; a member
 * whose value depends on a faulty one is rejected.
 */
export class Dependants {
  readonly counts = new Map<SourcePlan, DependantCounts>();
  private readonly spouses = new DependantRows();
  /** Empty unless children are valued. */
  private readonly children = new DependantRows();
  /** The entries of the table that have a family, in the order of their first rows. */
  private readonly entries: number[] = [];
  /** For each entry: its spouse's row plus 1, the birth date of its first member, and its bits. */
  private spouseRows = new Int32Array(0);
  private memberBirths = new Int32Array(0);
  private bits = new Uint8Array(0);
  private readonly childRows = new Map<number, number[]>();

  constructor(private readonly log: Log) {}

  async read(plan: SourcePlan, evidence: SourceEvidence): Promise<void> {
    const counts = { rows: 0, spouses: 0, children: 0 };
    let firstLine = plan.heading.nextLine;
    for await (const [chunk] of chunksOf(plan)) {
      const cells = cellsOf(chunk);
      this.readChunk(cells, plan, firstLine, counts);
      addEvidence(evidence, cells.evidence.byColumn(), firstLine);
      firstLine += cells.scanner.nextLine;
    }
    this.counts.set(plan, counts);
  }

  table(): FamilyTable | undefined {
    const { spouses, children, childRows } = this;
    if (spouses.length + children.length === 0) return undefined;
    const table = familyTable(spouses.length, children.length);
    const { entries } = table;
    const room = entries.length / Family.size;
    [this.spouseRows, this.memberBirths, this.bits] = [
      new Int32Array(room),
      new Int32Array(room),
      new Uint8Array(room),
    ];
    const claim = (rows: DependantRows, row: number): number => {
      const entry = claimFamily(entries, ...rows.id(row));
      if (isFree(entries, entry)) this.entries.push(entry);
      return entry;
    };
    for (let row = 0; row < spouses.length; row++) {
      const [entry, born] = [claim(spouses, row), spouses.birthDate(row)];
      const known = entries[entry + Family.spouseBirth];
      if (known !== BLANK && known !== born) this.warn(spouses, row, say.roster.twoSpouses());
      if (known !== BLANK && (known === BAD || (born !== BAD && born <= known))) continue;
      entries[entry + Family.spouseBirth] = born;
      entries[entry + Family.spouseSex] = spouses.sex(row);
      this.spouseRows[entry / Family.size] = row + 1;
    }
    for (let row = 0; row < children.length; row++) {
      const entry = claim(children, row);
      if (childRows.has(entry)) childRows.get(entry)?.push(row);
      else childRows.set(entry, [row]);
      entries[entry + Family.children] = 1;
    }
    let next = 1;
    for (const [entry, rows] of childRows) {
      entries[entry + Family.children] = next;
      for (const row of rows) table.children[next++] = children.birthDate(row);
      next++;
    }
    return table;
  }

  /** Takes note of `ChunkFindings.familyLinks`. */
  link(links: number[]): void {
    const { memberBirths, bits } = this;
    for (let at = 0; at < links.length; at += 3) {
      const family = links[at] / Family.size;
      if (!(bits[family] & MET)) memberBirths[family] = links[at + 1];
      bits[family] |= MET | links[at + 2] | (memberBirths[family] === links[at + 1] ? 0 : SHARED);
    }
  }

  reportLinks(): void {
    const { spouses, children } = this;
    for (const entry of this.entries) {
      const [spouse, bits] = [this.spouseRows[entry / Family.size] - 1, this.bits[entry / Family.size]];
      const rows = this.childRows.get(entry) ?? [];
      if (spouse >= 0 && !(bits & MET)) this.warn(spouses, spouse, say.roster.orphanSpouse());
      else if (spouse >= 0 && bits & SHARED && bits & Used.spouse)
        this.warn(spouses, spouse, say.roster.sharedSpouse());
      if (rows.length > 0 && !(bits & MET)) this.warn(children, rows[0], say.roster.orphanChild());
      if (!(bits & Used.children)) continue;
      if (bits & SHARED) this.warn(children, rows[0], say.roster.sharedChild());
      const births = new Set<number>();
      for (const row of rows) {
        const born = children.birthDate(row);
        if (children.isDisabled(row)) this.warn(children, row, say.roster.disabledChild());
        if (births.has(born)) this.warn(children, row, say.roster.twins());
        if (born !== BAD) births.add(born);
      }
    }
  }

  private warn(rows: DependantRows, row: number, said: Message): void {
    const { plan, line, id } = rows.place(row);
    const { headings, fields } = plan.layout;
    this.log.warn({ ...plan.place, line, column: headings[fields.member_id.column], value: id, id }, said);
  }

  private readChunk(cells: CellReader, plan: SourcePlan, firstLine: number, counts: DependantCounts): void {
    const { scanner, layout } = cells;
    const { fields, childAgeLimit } = layout;
    const relationship = new CodedColumn(cells, 'relationship', fields.relationship);
    const sexes = new CodedColumn(cells, 'sex', fields.sex);
    const months = new MonthCounter(layout.valuationDate);
    const saysDisabled = disabilityTest(layout);
    while (scanner.next()) {
      const line = firstLine + scanner.line;
      const fault = recordFault(cells);
      if (fault) this.log.fault({ ...plan.place, line }, sayRecordFault(fault));
      if (fault || scanner.isBlank()) continue;
      cells.beginRecord();
      const birthDate = cells.date(fields.birth_date);
      const misshapen = shapeError(cells);
      counts.rows++;
      // A row that cannot be placed may be the spouse's.
      const kind = misshapen ? undefined : relationship.required();
      const isChild = kind === CHILD || kind === DISABLED_CHILD;
      if (isChild) counts.children++;
      if ((isChild || kind === OTHER) && childAgeLimit === undefined) continue;
      const id = cells.id(fields.member_id);
      if (kind === OTHER) {
        if (birthDate > 0 && ageInYears(months.since(birthDate), layout.ages) < (childAgeLimit as number)) {
          cells.warn('youngDependant', fields.relationship);
          this.log.addIssue('warning', { ...cells.warnings[0], id }, plan, firstLine);
        }
        continue;
      }
      const sex = isChild ? -1 : sexes.optional();
      if (id === '') cells.failMissing(fields.member_id);
      if (birthDate === BLANK) cells.failMissing(fields.birth_date);
      else (isChild ? monthsOfLife : spouseMonths)(cells, months, birthDate, fields.birth_date);
      const errors = misshapen ? [misshapen] : cells.errors;
      if (errors.length > 0 && !isChild && classifyRow(scanner.texts(), layout) !== 'member') {
        this.log.skip({ ...plan.place, line }, 'note', scanner.texts().filter(Boolean).join(' '));
        counts.rows--;
        continue;
      }
      for (const issue of [...errors, ...cells.warnings])
        this.log.addIssue('warning', { ...issue, id }, plan, firstLine);
      if (id === '') continue;
      const disabled = kind === DISABLED_CHILD || (isChild && saysDisabled(scanner));
      const row = { plan, line, id, sex, disabled, birthDate: errors.length > 0 ? BAD : birthDate };
      (isChild ? this.children : this.spouses).push(row);
      if (!isChild) counts.spouses++;
    }
  }
}

/** What the first dates of a list of dependants show of their format. */
export function sampleDependants(chunk: RosterChunk): SourceEvidence {
  const cells = cellsOf(chunk);
  while (cells.scanner.next()) cells.date(chunk.layout.fields.birth_date);
  return cells.evidence.byColumn();
}

function cellsOf({ bytes, layout }: RosterChunk): CellReader {
  return new CellReader(new Scanner(bytes, layout.dialect), layout);
}

/** Whether a column of the dependant's condition shows a disability. */
function disabilityTest({ headings }: Layout): (scanner: Scanner) => boolean {
  const columns = [...headings.map(headingKey).entries()].filter(
    ([, key]) => DISABILITY.test(key) || /condi[ct]|situac|status/.test(key),
  );
  return (scanner) =>
    columns.some(([column, key]) => {
      const code = codeKey(scanner.text(column));
      return sprevDisabled(key, code) || (DISABILITY.test(key) && YES.test(code)) || code.search(DISABILITY) === 0;
    });
}
