import { OLDEST_MEMBER, SEXES } from '../../../../src/basis/member.js';
import { NO_EXIT } from '../../../../src/experience/exposure.js';
import { isoDate } from '../../../io/input/calendar.js';
import { isGiven, type Slot } from '../../roster/layout/layout.js';
import { codeKey, saysGone } from '../../roster/layout/words.js';
import { ZERO_DATES } from '../../roster/rows/ages.js';
import { BAD, BLANK, type CellReader } from '../../roster/rows/cell-reader.js';
import { CodedColumn } from '../../roster/rows/coded-column.js';
import { DistinctCells } from '../../roster/rows/distinct.js';
import { LARGEST_AMOUNT } from '../../roster/rows/amount-reader.js';
import { ACTIVE } from '../../roster/rows/statuses.js';
import type { RowReader } from '../../roster/rows/parse-chunk.js';
import { readId } from '../../roster/rows/read-id.js';
import { readVariables, variableReader, type VariableReader } from '../../roster/rows/variable-reader.js';
import type { RosterBatch } from '../../roster/types.js';
import { causeNamed, STAYS, usualCause } from '../causes.js';
import { CENSUS_COLUMNS } from './columns.js';
import { NO_CAUSE, type Spells } from './spells.js';

/** In a batch, the sex of a file that gives none. */
const NO_SEX = SEXES.length;
const UNKNOWN_CAUSE = -2;
/** Databases write a far year for an exit that has not come. */
const NEVER = 2900_00_00;
/** In years, between spouses. A wider one is a slip, as in 0195 for 1950. */
const WIDEST_GAP = 90;

/** Reads a record of a census into the place after the spells so far. No error hides another. */
export class SpellReader implements RowReader {
  /** The amount of the last record. */
  salary = NaN;
  readonly benefit = NaN;
  readonly familyLinks = [];
  readonly kinds: RowReader['kinds'];
  readonly defaulted: RowReader['defaulted'];
  private readonly entry: Slot;
  private readonly exit: Slot;
  private readonly cause: Slot;
  private readonly sex: CodedColumn | undefined;
  private readonly hasAmount: boolean;
  private readonly causeCells: DistinctCells;
  /** Gives 1 for a status that says that the life has left or died. */
  private readonly goneCells: DistinctCells;
  private readonly givenCause: number;
  private readonly variables: VariableReader[];

  constructor(
    private readonly spells: Spells,
    private readonly causes: string[],
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
    private readonly firstLine = 0,
  ) {
    const { fields, variables } = cells.layout;
    [this.entry, this.exit, this.cause] = variables.map(({ slots }) => slots[0]);
    this.sex = isGiven(fields.sex) ? new CodedColumn(cells, 'sex', fields.sex) : undefined;
    this.hasAmount = isGiven(fields.salary);
    this.causeCells = new DistinctCells(cells.scanner, (text) => this.causeOf(text));
    this.goneCells = new DistinctCells(cells.scanner, (text) => Number(saysGone(text)));
    this.givenCause = this.cause.value === undefined ? NO_CAUSE : causes.indexOf(causeNamed(this.cause.value));
    this.variables = variables
      .slice(CENSUS_COLUMNS.length)
      .map((variable) => variableReader(cells, variable, batch, (slot) => cells.date(slot)));
    this.defaulted = new Uint8Array(variables.length);
    this.kinds = [...CENSUS_COLUMNS.map(() => undefined), ...this.variables.map(({ kinds }) => kinds)];
  }

  read(row: number): void {
    const { cells, batch, spells, variables } = this;
    const at = spells.length + row;
    spells.makeRoom(at + 1);
    readId(cells, batch, row, this.firstLine);
    batch.status[row] = ACTIVE;
    batch.sex[row] = this.sex ? this.sex.required() : NO_SEX;
    batch.lineOffsets[row] = cells.scanner.line;
    this.readDates(at);
    batch.hireDate[row] = spells.hire[at];
    this.readCause(at);
    for (let index = 0; index < CENSUS_COLUMNS.length; index++) {
      const [slot] = cells.layout.variables[index].slots;
      this.defaulted[index] = Number(slot?.value !== undefined && cells.holdsNothing(slot.column));
    }
    this.readWeights(row, at);
    readVariables(cells, variables, row, this.defaulted);
  }

  private readDates(at: number): void {
    const { cells, spells } = this;
    const { fields, valuationDate: lastDay } = cells.layout;
    const birth = (spells.birth[at] = this.required(fields.birth_date));
    const entry = (spells.entry[at] = this.required(this.entry));
    const hired = this.optional(fields.hire_date);
    const left = this.optional(this.exit);
    const exit = (spells.exit[at] = left === BLANK || left > NEVER ? NO_EXIT : left);
    spells.hire[at] = hired > 0 ? hired : entry;
    const spouse = (spells.spouseBirth[at] = this.optional(fields.spouse_birth_date));
    if (spouse > 0 && birth > 0 && Math.abs(spouse - birth) > WIDEST_GAP * 10_000)
      cells.fail('impossibleDate', fields.spouse_birth_date);
    if (hired === BLANK && fields.hire_date.column >= 0) cells.failMissing(fields.hire_date);
    if (entry > 0 && exit > 0 && exit < entry) cells.fail('exitBeforeEntry', this.exit, { entry: isoDate(entry) });
    if (entry > 0 && hired > entry) cells.fail('hiredAfterEntry', fields.hire_date);
    if (birth === BAD) return;
    if (entry > 0 && entry < birth) cells.fail('entryBeforeBirth', this.entry);
    else if (hired > 0 && hired < birth) cells.fail('hiredBeforeBirth', fields.hire_date);
    if (Math.min(exit, lastDay) - birth >= (OLDEST_MEMBER + 1) * 10_000)
      cells.fail('tooOld', fields.birth_date, { oldest: OLDEST_MEMBER });
  }

  private optional(slot: Slot): number {
    const date = this.cells.date(slot);
    return date > 0 && date <= ZERO_DATES[2] && ZERO_DATES.includes(date) ? BLANK : date;
  }

  private required(slot: Slot): number {
    const date = this.optional(slot);
    if (date === BLANK) this.cells.failMissing(slot);
    return date === BLANK ? BAD : date;
  }

  private readCause(at: number): void {
    const { cells, spells, cause: slot } = this;
    const exit = spells.exit[at];
    const isEmpty = cells.isEmpty(slot.column);
    const cause = !isEmpty ? this.causeCells.get(slot.column) : exit === NO_EXIT ? NO_CAUSE : this.givenCause;
    spells.cause[at] = cause;
    if (cause === UNKNOWN_CAUSE) {
      if (cells.holdsError(slot.column)) cells.fail('errorCell', slot);
      else
        cells.fail('unknownCause', slot, { cell: cells.scanner.text(slot.column).slice(0, 80), causes: this.causes });
    } else if (exit === NO_EXIT) {
      const { status } = cells.layout.fields;
      if (cause !== NO_CAUSE) cells.fail('causeWithoutExit', this.exit);
      else if (!cells.isEmpty(status.column) && this.goneCells.get(status.column) === 1)
        cells.warn('goneWithoutExit', status);
    } else if (cause === NO_CAUSE && exit !== BAD) cells.fail('exitWithoutCause', slot);
  }

  /** The config's codes come first, then its own causes, and then the usual words. */
  private causeOf(text: string): number {
    const key = codeKey(text);
    const coded = this.cause.codes?.get(key);
    const cause = coded !== undefined ? causeNamed(coded) : this.causes.includes(key) ? key : usualCause(text);
    return cause === STAYS ? NO_CAUSE : cause === undefined ? UNKNOWN_CAUSE : this.causes.indexOf(cause);
  }

  private readWeights(row: number, at: number): void {
    const { cells, batch, spells } = this;
    const { salary: slot, count: countSlot } = cells.layout.fields;
    const amount = this.hasAmount ? cells.number(slot) : NaN;
    this.salary = spells.amount[at] = amount;
    batch.amount[row] = amount || 0;
    if (this.hasAmount && cells.blank) cells.fail('noAmount', slot);
    else this.checkSize(amount, slot);
    const count = cells.number(countSlot);
    batch.count[row] = spells.count[at] = cells.blank ? 1 : count;
    this.checkSize(count, countSlot);
  }

  private checkSize(value: number, slot: Slot): void {
    if (value === 0) this.cells.warn('zeroAmount', slot);
    else if (value < 0) this.cells.fail('negative', slot);
    else if (value > LARGEST_AMOUNT) this.cells.fail('tooLarge', slot);
  }
}
