import { ABSENT, MOST_MONTHS } from '../../../../src/basis/member.js';
import { MonthCounter } from '../../../io/input/calendar.js';
import type { Layout } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';
import { spouseMonths } from './ages.js';
import { BAD, BLANK, type CellReader } from './cell-reader.js';
import { ChildReader } from './child-reader.js';
import { CodedColumn } from './coded-column.js';
import { Family, findFamily, isFree, Used, type FamilyTable } from './family-table.js';
import { ACTIVE, BENEFICIARY } from './statuses.js';

/** Reads a member's spouse and children, from the record or from a list of dependants. */
export class FamilyReader {
  readonly links: number[] = [];
  /** Of the last record: undefined if its column was not read. */
  spouseBirth: number | undefined = undefined;
  linkedSpouseBirth = BLANK;
  private readonly fields: Layout['fields'];
  private readonly months: MonthCounter;
  private readonly children: ChildReader | undefined;
  private readonly spouseSex: CodedColumn;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    const { fields, valuationDate } = cells.layout;
    this.fields = fields;
    this.months = new MonthCounter(valuationDate);
    this.children = batch.childAgeMonths && new ChildReader(cells, batch, batch.childAgeMonths);
    this.spouseSex = new CodedColumn(cells, 'sex', fields.spouse_sex);
  }

  read(row: number, status: number): void {
    const { batch } = this;
    const { families } = this.cells.layout;
    batch.spouseAgeMonths[row] = ABSENT;
    batch.spouseSex[row] = 1 - batch.sex[row];
    this.spouseBirth = undefined;
    this.linkedSpouseBirth = BLANK;
    const hasFamily = status > ACTIVE && status !== BENEFICIARY;
    if (hasFamily) this.readSpouse(row);
    this.children?.read(row, hasFamily);
    if (families) this.link(row, families, hasFamily);
  }

  private readSpouse(row: number): void {
    const { cells, batch } = this;
    const slot = this.fields.spouse_birth_date;
    const born = (this.spouseBirth = cells.date(slot));
    if (born === BLANK) return;
    batch.spouseAgeMonths[row] = spouseMonths(cells, this.months, born, slot);
    const sex = this.spouseSex.optional();
    if (sex >= 0) batch.spouseSex[row] = sex;
  }

  /** A spouse or children on the member's own row come before those in the list of dependants. */
  private link(row: number, { entries, children }: FamilyTable, hasFamily: boolean): void {
    const { batch } = this;
    if (batch.status[row] === BENEFICIARY) return;
    const entry = findFamily(entries, batch.idBytes, batch.idOffsets[row], batch.idOffsets[row + 1]);
    if (isFree(entries, entry)) return;
    const born = (this.linkedSpouseBirth = entries[entry + Family.spouseBirth]);
    const firstChild = entries[entry + Family.children];
    const usesSpouse = hasFamily && born !== BLANK && batch.spouseAgeMonths[row] === ABSENT;
    const usesChildren = hasFamily && firstChild > 0 && this.children?.link(row, children, firstChild);
    const used = (usesSpouse ? Used.spouse : 0) | (usesChildren ? Used.children : 0);
    this.links.push(entry, batch.birthDate[row] || batch.ageMonths[row], used);
    if (!usesSpouse) return;
    if (born === BAD) this.cells.fail('badSpouseRow', this.fields.id);
    else batch.spouseAgeMonths[row] = Math.min(this.months.since(born), MOST_MONTHS);
    if (entries[entry + Family.spouseSex] >= 0) batch.spouseSex[row] = entries[entry + Family.spouseSex];
  }
}
