import { ABSENT, ageInYears, MOST_MONTHS, OLDEST_MEMBER, STATUSES } from '../../../../src/basis/member.js';
import { MonthCounter } from '../../../io/input/calendar.js';
import { monthsOfLife, spouseMonths, YOUNGEST_WORKER } from './ages.js';
import { BAD, BLANK, type CellReader } from './cell-reader.js';
import { CareerCheck } from './career-check.js';
import { ChildReader } from './child-reader.js';
import { CodedColumn, NO_CODE } from './coded-column.js';
import { DistinctCells } from './distinct.js';
import type { ChunkFindings } from './findings.js';
import { NO_COLUMN, type Layout, type Slot } from '../layout/layout.js';
import { Family, findFamily, isFree, Used, type FamilyTable } from './family-table.js';
import { readId } from './read-id.js';
import { TEMPORARY_PENSION_END } from '../layout/sprev.js';
import type { RosterBatch } from '../types.js';
import { readVariables, variableReader, type VariableReader } from './variable-reader.js';
import { codeKey, UNKNOWN } from '../layout/words.js';

export const [ACTIVE, DEFERRED, RETIRED, DISABLED, BENEFICIARY] = STATUSES.keys();
/** Above this, sums of money would lose their cents; such a figure is a document number in the wrong column. */
export const LARGEST_AMOUNT = 1e12;
const ADULT = 18;
/** Hardly anyone retires in good health before the first of these ages, and few before the second. */
const [EARLIEST_RETIREMENT, EARLY_RETIREMENT] = [40, 50];
/** An age or a length of service may have been rounded, or counted at another date in the year. */
const YEARS_APART = 1.5;
const AMOUNT_HEADING = /pens|benef|provent|aposent|rend|rent|sal[aá]|sueldo|pay|wage|remun/i;
const [DISABILITY, TEMPORARY] = [1, 1];

/** Reads a record into a row of the batch. Whatever is wrong is left in `cells`, and no error hides another. */
export class MemberReader {
  /** Of the last record, whatever its status: NaN if empty or unreadable. */
  salary = NaN;
  benefit = NaN;
  readonly familyLinks: number[] = [];
  readonly kinds: ChunkFindings['kinds'];
  /** Of the last record: 1 for each variable that took its default. */
  readonly defaulted: Uint8Array;
  /** Of the last record: undefined if its column was not read. */
  private spouseBirth: number | undefined;
  private linkedSpouseBirth = BLANK;
  private readonly fields: Layout['fields'];
  private readonly months: MonthCounter;
  private readonly serviceMonths: MonthCounter;
  private readonly children: ChildReader | undefined;
  private readonly career: CareerCheck;
  private readonly variables: VariableReader[];
  /** Gives 1 for a status that payrolls also use for leavers. */
  private readonly looseStatus: DistinctCells;
  private readonly coded: Record<'status' | 'sex' | 'spouseSex' | 'retirementType' | 'duration', CodedColumn>;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
    private readonly firstLine = 0,
  ) {
    const { fields, valuationDate, serviceEnd, variables } = cells.layout;
    this.fields = fields;
    this.months = new MonthCounter(valuationDate);
    this.serviceMonths = new MonthCounter(serviceEnd);
    this.children = batch.childAgeMonths && new ChildReader(cells, batch, batch.childAgeMonths);
    this.variables = variables.map((variable) =>
      variableReader(cells, variable, batch, (slot, row) => this.dateIn(slot, row)),
    );
    this.career = new CareerCheck(cells, batch);
    this.defaulted = new Uint8Array(variables.length);
    this.kinds = this.variables.map(({ kinds }) => kinds);
    this.looseStatus = new DistinctCells(cells.scanner, (text) =>
      Number(codeKey(text).startsWith('inativ') && !fields.status.codes?.has(codeKey(text))),
    );
    this.coded = {
      status: new CodedColumn(cells, 'status', fields.status),
      sex: new CodedColumn(cells, 'sex', fields.sex),
      spouseSex: new CodedColumn(cells, 'sex', fields.spouse_sex),
      retirementType: new CodedColumn(cells, 'retirement_type', fields.retirement_type),
      duration: new CodedColumn(cells, 'duration', fields.duration),
    };
  }

  read(row: number): void {
    const { batch, variables } = this;
    readId(this.cells, batch, row, this.firstLine);
    const status = this.readStatus();
    batch.status[row] = status;
    batch.sex[row] = this.coded.sex.required();
    batch.lineOffsets[row] = this.cells.scanner.line;
    batch.service[row] = batch.hireDate[row] = 0;
    batch.startAge[row] = batch.endAge[row] = batch.spouseAgeMonths[row] = ABSENT;
    batch.spouseSex[row] = 1 - batch.sex[row];
    this.spouseBirth = undefined;
    this.linkedSpouseBirth = BLANK;
    this.readAge(row);
    if (status === ACTIVE) this.readCareer(row);
    this.readAmounts(row, status);
    if (status > ACTIVE) this.readTerm(row, status);
    if (status === RETIRED && batch.ageMonths[row] < 12 * EARLY_RETIREMENT) this.checkEarlyRetirement(row);
    const hasFamily = status > ACTIVE && status !== BENEFICIARY;
    if (hasFamily) this.readSpouse(row);
    this.children?.read(row, hasFamily);
    if (this.cells.layout.families) this.linkFamily(row, this.cells.layout.families, hasFamily);
    readVariables(this.cells, variables, row, this.defaulted);
    if (status === ACTIVE) this.career.check(row);
  }

  private readStatus(): number {
    const fixed = this.cells.layout.status;
    const own = fixed < 0 ? this.coded.status.required() : this.coded.status.peek();
    if (fixed >= 0 && own >= 0 && own !== fixed)
      this.cells.warn('otherStatus', this.fields.status, { status: STATUSES[fixed] });
    const status = fixed < 0 ? own : fixed;
    return status === RETIRED && this.coded.retirementType.optional() === DISABILITY ? DISABLED : status;
  }

  /** "Inativo" is a pensioner in a public regime, and in a payroll anyone who has left. */
  private checkEarlyRetirement(row: number): void {
    const { cells, fields } = this;
    const age = Math.floor(this.batch.ageMonths[row] / 12);
    const { column } = fields.status;
    const loose =
      cells.layout.status < 0 &&
      !cells.isEmpty(column) &&
      this.looseStatus.get(column) === 1 &&
      this.coded.retirementType.peek() < 0;
    if (age < 0) return;
    if (loose && age < EARLIEST_RETIREMENT && cells.layout.inputVersion > 1)
      cells.fail('looseStatus', fields.status, { age, cell: cells.scanner.text(column) });
    else if (loose) cells.warn('looseStatus', fields.status, { age, cell: cells.scanner.text(column) });
    else if (age < EARLIEST_RETIREMENT && age >= YOUNGEST_WORKER)
      cells.warn('retiredYoung', this.ageSlot(row), { age: EARLIEST_RETIREMENT });
  }

  /** Where a row gives one fact twice, the date is used. */
  private compareYears(slot: Slot, years: number, date: Slot): void {
    const { cells } = this;
    if (!(years >= 0 && Math.abs(cells.quietNumber(slot.column) - years) > YEARS_APART)) return;
    cells.warn('disagrees', slot, {
      heading: cells.layout.headings[date.column],
      years: Math.floor(years),
      name: date.name,
    });
  }

  /** Leaves a negative `ageMonths` if there is none. */
  private readAge(row: number): void {
    const { cells, batch, fields } = this;
    const born = cells.date(fields.birth_date, fields.age);
    batch.birthDate[row] = born;
    if (born !== BLANK) {
      batch.ageMonths[row] = monthsOfLife(cells, this.months, born, fields.birth_date);
      if (fields.age.column !== NO_COLUMN)
        this.compareYears(fields.age, Math.floor(batch.ageMonths[row] / 12), fields.birth_date);
      return;
    }
    const age = cells.number(fields.age);
    const possible = age >= 0 && age < OLDEST_MEMBER + 1;
    if (cells.blank) cells.failMissing(fields.birth_date.column < 0 ? fields.age : fields.birth_date);
    else if (age < 0) cells.fail('negative', fields.age);
    else if (!possible && !Number.isNaN(age)) cells.fail('tooOld', fields.age, { oldest: OLDEST_MEMBER });
    // An age computed as months / 12 may fall a hair short of them.
    batch.ageMonths[row] = possible ? Math.floor(12 * age + 1e-9) : BAD;
  }

  private readCareer(row: number): void {
    const { cells, batch, fields } = this;
    const hired = cells.date(fields.hire_date, fields.service);
    const slot = hired === BLANK ? fields.service : fields.hire_date;
    const service = hired === BLANK ? cells.number(slot) : hired === BAD ? NaN : this.serviceMonths.since(hired) / 12;
    batch.hireDate[row] = hired;
    batch.service[row] = service;
    const ageMonths = batch.ageMonths[row];
    const born = batch.birthDate[row];
    // An age in whole years may be short of the true one by up to a year.
    const monthsAtHire = ageMonths - 12 * service + (born === BLANK ? 11 : 0);
    if (hired === BLANK && cells.blank)
      cells.failMissing(fields.hire_date.column < 0 && (slot.column >= 0 || slot.formula) ? slot : fields.hire_date);
    else if (hired > this.months.end) cells.fail('afterValuation', slot);
    else if (service < 0) cells.fail('negative', slot);
    else if (ageMonths < 0) return;
    else if (monthsAtHire < 0 || (hired > 0 && hired <= born)) cells.fail('hiredBeforeBirth', slot);
    else if (hired > 0 && born > 0 ? hired - born < YOUNGEST_WORKER * 10_000 : monthsAtHire < 12 * YOUNGEST_WORKER) {
      cells.warn('hiredYoung', slot, { age: YOUNGEST_WORKER });
    }
    if (hired > 0 && fields.service.column !== NO_COLUMN) this.compareYears(fields.service, service, fields.hire_date);
    const { ages, finalAge } = cells.layout;
    if (ageInYears(ageMonths, ages) >= finalAge) cells.warn('pastFinalAge', this.ageSlot(row), { finalAge });
  }

  private readAmounts(row: number, status: number): void {
    const { cells, batch, fields } = this;
    const isActive = status === ACTIVE;
    const slot = isActive ? fields.salary : status === DEFERRED ? this.deferredSlot() : fields.benefit;
    const other = cells.quietAmount(isActive ? fields.benefit : fields.salary);
    const amount = status < 0 ? cells.quietAmount(slot) : cells.number(slot);
    this.salary = isActive ? amount : other;
    this.benefit = isActive ? other : amount;
    batch.amount[row] = amount;
    if (status >= 0) {
      if (cells.blank) this.failNoAmount(slot);
      else if (amount === 0) cells.warn('zeroAmount', slot);
      else this.checkSize(amount, slot);
    }
    const count = cells.number(fields.count);
    batch.count[row] = cells.blank ? 1 : count;
    if (count === 0) cells.warn('zeroAmount', fields.count);
    this.checkSize(count, fields.count);
  }

  /** Deferred pensions may have a column of their own, beside those in payment. */
  private deferredSlot(): Slot {
    const { benefit, deferred_benefit: deferred } = this.fields;
    const own = this.cells.quietAmount(deferred);
    if (this.cells.blank) return benefit;
    const usual = this.cells.quietAmount(benefit);
    if (usual > 0 && own > 0 && usual !== own)
      this.cells.warn('twoAmounts', deferred, { heading: this.cells.layout.headings[benefit.column] ?? benefit.name });
    return usual > 0 ? benefit : deferred;
  }

  private failNoAmount(slot: Slot): void {
    const { cells } = this;
    const { watched, headings } = cells.layout;
    const other = watched.find(({ column }) => AMOUNT_HEADING.test(headings[column]) && cells.quietNumber(column) > 0);
    if (other && slot.column >= 0)
      cells.fail('missingHere', slot, {
        name: slot.name,
        heading: headings[slot.column],
        other: headings[other.column],
      });
    else cells.failMissing(slot);
  }

  private checkSize(value: number, slot: Slot): void {
    if (value < 0) this.cells.fail('negative', slot);
    else if (value > LARGEST_AMOUNT) this.cells.fail('tooLarge', slot);
  }

  private readTerm(row: number, status: number): void {
    const { cells, batch, fields } = this;
    const age = ageInYears(batch.ageMonths[row], cells.layout.ages);
    const known = batch.ageMonths[row] >= 0;
    let start = age;
    if (status === DEFERRED) {
      batch.startAge[row] = this.wholeYears(fields.start_age);
      if (cells.blank && cells.layout.deferredStartAge === undefined) cells.fail('noStartAge', fields.start_age);
      start = Math.max(age, cells.blank ? (cells.layout.deferredStartAge ?? 0) : batch.startAge[row]);
    }
    let slot = fields.end_age;
    let end = this.wholeYears(slot);
    const duration = cells.blank && status === BENEFICIARY ? this.coded.duration.optional() : UNKNOWN;
    if (duration === NO_CODE && known && age < ADULT) cells.warn('lifelongChild', this.ageSlot(row), { age: ADULT });
    if (duration === TEMPORARY) {
      const years = this.wholeYears(fields.duration_years);
      end = years > 0 ? age + years : (cells.layout.temporaryEndAge ?? TEMPORARY_PENSION_END);
      slot = fields.duration;
    }
    batch.endAge[row] = end;
    if (known && end !== ABSENT && end <= start) cells.warn('ended', slot, { age: end });
    if (known && status !== BENEFICIARY && age < YOUNGEST_WORKER)
      cells.warn('tooYoung', this.ageSlot(row), { age: YOUNGEST_WORKER });
  }

  private wholeYears(slot: Slot): number {
    const years = this.cells.number(slot);
    if (Number.isNaN(years)) return ABSENT;
    if (Number.isInteger(years) && years >= 0 && years <= OLDEST_MEMBER) return years;
    this.cells.fail('notWholeYears', slot, { most: OLDEST_MEMBER });
    return ABSENT;
  }

  private readSpouse(row: number): void {
    const { cells, batch } = this;
    const slot = this.fields.spouse_birth_date;
    const born = (this.spouseBirth = cells.date(slot));
    if (born === BLANK) return;
    batch.spouseAgeMonths[row] = spouseMonths(cells, this.months, born, slot);
    const sex = this.coded.spouseSex.optional();
    if (sex >= 0) batch.spouseSex[row] = sex;
  }

  /** A spouse or children on the member's own row come before those in the list of dependants. */
  private linkFamily(row: number, { entries, children }: FamilyTable, hasFamily: boolean): void {
    const { batch } = this;
    if (batch.status[row] === BENEFICIARY) return;
    const entry = findFamily(entries, batch.idBytes, batch.idOffsets[row], batch.idOffsets[row + 1]);
    if (isFree(entries, entry)) return;
    const born = (this.linkedSpouseBirth = entries[entry + Family.spouseBirth]);
    const firstChild = entries[entry + Family.children];
    const usesSpouse = hasFamily && born !== BLANK && batch.spouseAgeMonths[row] === ABSENT;
    const usesChildren = hasFamily && firstChild > 0 && this.children?.link(row, children, firstChild);
    const used = (usesSpouse ? Used.spouse : 0) | (usesChildren ? Used.children : 0);
    this.familyLinks.push(entry, batch.birthDate[row] || batch.ageMonths[row], used);
    if (!usesSpouse) return;
    if (born === BAD) this.cells.fail('badSpouseRow', this.fields.id);
    else batch.spouseAgeMonths[row] = Math.min(this.months.since(born), MOST_MONTHS);
    if (entries[entry + Family.spouseSex] >= 0) batch.spouseSex[row] = entries[entry + Family.spouseSex];
  }

  /** A date for formulas. One that a field has read is not read again, which would report it twice. */
  private dateIn(slot: Slot, row: number): number {
    const { batch, fields } = this;
    const isSame = (field: Slot): boolean =>
      field.column === slot.column && (field.name === slot.name || (slot.column >= 0 && field.value === slot.value));
    if (isSame(fields.birth_date)) return batch.birthDate[row];
    if (isSame(fields.hire_date) && batch.status[row] === ACTIVE) return batch.hireDate[row];
    const date = (isSame(fields.spouse_birth_date) ? this.spouseBirth : undefined) ?? this.cells.date(slot);
    return date === BLANK && slot.name === 'spouse_birth_date' ? this.linkedSpouseBirth : date;
  }

  private ageSlot(row: number): Slot {
    return this.batch.birthDate[row] === BLANK ? this.fields.age : this.fields.birth_date;
  }
}
