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
import { claimFamily, Family, familyTable, Used, type FamilyTable } from '../rows/family-table.js';
import { addEvidence, type SourceEvidence } from './formats.js';
import { headingKey } from '../layout/headings.js';
import type { Layout } from '../layout/layout.js';
import type { Log, Place } from './log.js';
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

interface DependantRow {
  plan: SourcePlan;
  line: number;
  id: string;
  birthDate: number;
  sex: number;
  disabled: boolean;
}

/** The dependants under one member's id. */
interface ListedFamily {
  spouse?: DependantRow;
  children?: DependantRow[];
  /** Of the members who have its id. */
  memberBirth?: number;
  shared?: boolean;
  /** Bits of `Used`. */
  used: number;
}

/**
 * The spouses and children in lists of dependants. These rows are not members, so their faults are warnings; a member
 * whose value depends on a faulty one is rejected.
 */
export class Dependants {
  readonly counts = new Map<SourcePlan, DependantCounts>();
  private readonly spouses: DependantRow[] = [];
  /** Empty unless children are valued. */
  private readonly children: DependantRow[] = [];
  private readonly byEntry = new Map<number, ListedFamily>();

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
    if (this.spouses.length + this.children.length === 0) return undefined;
    const table = familyTable(this.spouses.length, this.children.length);
    const { entries } = table;
    for (const row of this.spouses) {
      const entry = claimFamily(entries, row.id);
      const family = this.familyAt(entry);
      const known = family.spouse;
      if (known && known.birthDate !== row.birthDate) this.warn(row, say.roster.twoSpouses());
      if (known && (known.birthDate === BAD || (row.birthDate !== BAD && row.birthDate <= known.birthDate))) continue;
      entries[entry + Family.spouseBirth] = row.birthDate;
      entries[entry + Family.spouseSex] = row.sex;
      family.spouse = row;
    }
    for (const row of this.children) {
      const entry = claimFamily(entries, row.id);
      entries[entry + Family.children] = (this.familyAt(entry).children ??= []).push(row);
    }
    let next = 1;
    for (const [entry, { children }] of this.byEntry) {
      if (!children) continue;
      entries[entry + Family.children] = next;
      for (const { birthDate } of children) table.children[next++] = birthDate;
      next++;
    }
    return table;
  }

  /** Takes note of `ChunkFindings.familyLinks`. */
  link(links: number[]): void {
    for (let at = 0; at < links.length; at += 3) {
      const family = this.familyAt(links[at]);
      family.memberBirth ??= links[at + 1];
      family.shared ||= family.memberBirth !== links[at + 1];
      family.used |= links[at + 2];
    }
  }

  reportLinks(): void {
    for (const { spouse, children = [], memberBirth, shared, used } of this.byEntry.values()) {
      if (spouse && memberBirth === undefined) this.warn(spouse, say.roster.orphanSpouse());
      else if (spouse && shared && used & Used.spouse) this.warn(spouse, say.roster.sharedSpouse());
      if (children.length > 0 && memberBirth === undefined) this.warn(children[0], say.roster.orphanChild());
      if (!(used & Used.children)) continue;
      if (shared) this.warn(children[0], say.roster.sharedChild());
      const births = new Set<number>();
      for (const child of children) {
        if (child.disabled) this.warn(child, say.roster.disabledChild());
        if (births.has(child.birthDate)) this.warn(child, say.roster.twins());
        if (child.birthDate !== BAD) births.add(child.birthDate);
      }
    }
  }

  private familyAt(entry: number): ListedFamily {
    if (!this.byEntry.has(entry)) this.byEntry.set(entry, { used: 0 });
    return this.byEntry.get(entry) as ListedFamily;
  }

  private warn(row: DependantRow, said: Message): void {
    this.log.warn(placeOf(row), said);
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

function placeOf({ plan, line, id }: DependantRow): Place {
  const { headings, fields } = plan.layout;
  return { ...plan.place, line, column: headings[fields.member_id.column], value: id, id };
}
