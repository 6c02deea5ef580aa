import { ABSENT } from '../../../../src/basis/member.js';
import type { Slot } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';
import { AgeReader } from './age-reader.js';
import { AmountReader } from './amount-reader.js';
import { CareerCheck } from './career-check.js';
import { BLANK, type CellReader } from './cell-reader.js';
import { CodedColumn } from './coded-column.js';
import { FamilyReader } from './family-reader.js';
import type { ChunkFindings } from './findings.js';
import { readId } from './read-id.js';
import { EARLY_RETIREMENT, StatusReader } from './status-reader.js';
import { ACTIVE, RETIRED } from './statuses.js';
import { TermReader } from './term-reader.js';
import { readVariables, variableReader, type VariableReader } from './variable-reader.js';

/** Reads a record into a row of the batch. Whatever is wrong is left in `cells`, and no error hides another. */
export class MemberReader {
  readonly familyLinks: number[];
  readonly kinds: ChunkFindings['kinds'];
  /** Of the last record: 1 for each variable that took its default. */
  readonly defaulted: Uint8Array;
  private readonly status: StatusReader;
  private readonly sex: CodedColumn;
  private readonly ages: AgeReader;
  private readonly amounts: AmountReader;
  private readonly term: TermReader;
  private readonly family: FamilyReader;
  private readonly variables: VariableReader[];
  private readonly career: CareerCheck;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
    private readonly firstLine = 0,
  ) {
    const { fields, variables } = cells.layout;
    this.status = new StatusReader(cells, batch);
    this.sex = new CodedColumn(cells, 'sex', fields.sex);
    this.ages = new AgeReader(cells, batch);
    this.amounts = new AmountReader(cells, batch);
    this.term = new TermReader(cells, batch);
    this.family = new FamilyReader(cells, batch);
    this.variables = variables.map((variable) =>
      variableReader(cells, variable, batch, (slot, row) => this.dateIn(slot, row)),
    );
    this.career = new CareerCheck(cells, batch);
    this.familyLinks = this.family.links;
    this.kinds = this.variables.map(({ kinds }) => kinds);
    this.defaulted = new Uint8Array(variables.length);
  }

  get salary(): number {
    return this.amounts.salary;
  }

  get benefit(): number {
    return this.amounts.benefit;
  }

  read(row: number): void {
    const { cells, batch } = this;
    readId(cells, batch, row, this.firstLine);
    const status = this.status.read();
    batch.status[row] = status;
    batch.sex[row] = this.sex.required();
    batch.lineOffsets[row] = cells.scanner.line;
    batch.service[row] = batch.hireDate[row] = 0;
    batch.startAge[row] = batch.endAge[row] = ABSENT;
    this.ages.readAge(row);
    if (status === ACTIVE) this.ages.readService(row);
    this.amounts.read(row, status);
    if (status > ACTIVE) this.term.read(row, status);
    if (status === RETIRED && batch.ageMonths[row] < 12 * EARLY_RETIREMENT) this.status.checkEarlyRetirement(row);
    this.family.read(row, status);
    readVariables(cells, this.variables, row, this.defaulted);
    if (status === ACTIVE) this.career.check(row);
  }

  /** A date that a field has read is not read again for formulas, which would report it twice. */
  private dateIn(slot: Slot, row: number): number {
    const { cells, batch, family } = this;
    const { fields } = cells.layout;
    if (isSame(fields.birth_date, slot)) return batch.birthDate[row];
    if (isSame(fields.hire_date, slot) && batch.status[row] === ACTIVE) return batch.hireDate[row];
    const date = (isSame(fields.spouse_birth_date, slot) ? family.spouseBirth : undefined) ?? cells.date(slot);
    if (date !== BLANK || family.linkedSpouseBirth === BLANK) return date;
    return slot.name === 'spouse_birth_date' ? family.linkedSpouseBirth : BLANK;
  }
}

function isSame(field: Slot, slot: Slot): boolean {
  return field.column === slot.column && ((slot.column >= 0 && field.value === slot.value) || field.name === slot.name);
}
