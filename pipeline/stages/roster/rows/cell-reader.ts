import { evaluate } from '../../../../src/formula/evaluate.js';
import { fromIsoDate, serialToDate } from '../../../io/input/calendar.js';
import { DateParser, NoDate } from '../../../io/input/date-parser.js';
import { Evidence, type Format } from '../../../io/input/evidence.js';
import { NumberParser } from '../../../io/input/number-parser.js';
import type { Scanner } from '../../../io/input/scanner.js';
import { Mark } from '../../../io/input/source.js';
import { DateCell, EvidenceCounter } from './evidence-counter.js';
import type { Issue, IssueDetails, IssueKind } from './findings.js';
import type { Layout, RowFormula, Slot } from '../layout/layout.js';
import { codeKey, isNothing } from '../layout/words.js';

/** What `date` gives in place of a date. */
export const BLANK = 0;
export const BAD = -1;

/** Numbers below these are more likely years or ages, and above them digits run together. */
export const SERIALS = { least: 2200, most: 80_000 };
/** How databases write no date: 0, 00000000, 00/00/0000 or 0000-00-00 00:00:00. */
const ZERO_DATE = /^0[0/.: -]*$/;
const [DASH, ZERO] = [45, 48];

/** Reads the cells of the scanner's current record, and notes what is wrong with them and what format they show. */
export class CellReader {
  /** Of the current record. */
  errors: Issue[] = [];
  warnings: Issue[] = [];
  /** The last `number` was NaN because its cell holds nothing. */
  blank = false;
  /** Set whenever a default stands in for a cell, and cleared by whoever counts them. */
  defaulted = false;
  readonly evidence: EvidenceCounter;
  readonly numbers: NumberParser;
  readonly dates: DateParser;

  constructor(
    readonly scanner: Scanner,
    readonly layout: Layout,
  ) {
    this.evidence = new EvidenceCounter(scanner, layout);
    this.numbers = new NumberParser(layout.inputVersion);
    this.dates = new DateParser(layout.firstYear, layout.inputVersion);
  }

  beginRecord(): void {
    if (this.errors.length > 0) this.errors = [];
    if (this.warnings.length > 0) this.warnings = [];
  }

  fail<Kind extends IssueKind>(kind: Kind, slot: Slot, ...details: IssueDetails<Kind>): void {
    this.errors.push(this.issue(kind, slot, details[0]));
  }

  warn<Kind extends IssueKind>(kind: Kind, slot: Slot, ...details: IssueDetails<Kind>): void {
    this.warnings.push(this.issue(kind, slot, details[0]));
  }

  failMissing(slot: Slot): void {
    const operand = slot.formula?.operands.find(
      (each) => each.slot.value === undefined && this.holdsNothing(each.slot.column),
    )?.slot;
    if (operand) this.fail('missingOperand', operand, { name: operand.name });
    else this.fail(slot.column < 0 && !slot.formula ? 'noColumnForRow' : 'missing', slot);
  }

  /** ="007" is how some systems keep Excel from dropping the zeros. */
  id(slot: Slot): string {
    return this.scanner.text(slot.column).replace(/^="([^"]*)"$/, '$1');
  }

  /** The number, or NaN if the cell is `blank` or has been reported. */
  number(slot: Slot, allowPercent = false): number {
    const isPlain = slot.codes === undefined && slot.formula === undefined && slot.value === undefined;
    return isPlain ? this.cellNumber(slot, allowPercent) : this.configuredNumber(slot, allowPercent);
  }

  /** Kept apart, so that the usual case is small enough to be inlined in the loop over rows. */
  private configuredNumber(slot: Slot, allowPercent: boolean): number {
    const coded = slot.codes?.get(codeKey(this.scanner.text(slot.column)));
    this.blank = false;
    if (coded !== undefined) return Number(coded);
    const value = slot.formula ? this.compute(slot, slot.formula) : this.cellNumber(slot, allowPercent);
    if (!this.blank || slot.value === undefined) return value;
    this.blank = false;
    this.defaulted = true;
    return Number(slot.value);
  }

  /** For a text that formulas compare. */
  text(slot: Slot): string {
    if (this.isEmpty(slot.column)) return slot.value ?? '';
    const text = this.scanner.text(slot.column);
    return slot.codes?.get(codeKey(text)) ?? text;
  }

  /** An amount that is only added up, to compare with a total. Nothing is reported. */
  quietAmount(slot: Slot): number {
    if (!slot.formula) return this.quietNumber(slot.column);
    const errors = this.errors.length;
    const amount = this.compute(slot, slot.formula);
    this.errors.length = errors;
    return amount;
  }

  private compute(slot: Slot, { expression, operands }: RowFormula): number {
    const numbers: Record<string, number> = {};
    const texts: Record<string, string> = {};
    const errors = this.errors.length;
    let anyBlank = false;
    operands.forEach((operand, index) => {
      if (operand.type === 'text') return void (texts[index] = this.text(operand.slot));
      numbers[index] = this.number(operand.slot, true);
      anyBlank ||= this.blank;
    });
    const value = evaluate(expression, { sex: '', numbers, texts });
    const reported = this.errors.length > errors;
    this.blank = anyBlank && !reported && Number.isNaN(value);
    if (Number.isFinite(value)) return value;
    if (!this.blank && !reported) this.fail('formulaResult', slot);
    return NaN;
  }

  private cellNumber(slot: Slot, allowPercent: boolean): number {
    const value = this.quietNumber(slot.column);
    if (this.blank) return NaN;
    if (Number.isNaN(value) || (this.numbers.percent && !allowPercent)) return this.failNumber(slot);
    const { evidence } = this.numbers;
    if (evidence === Evidence.none) return value;
    this.evidence.add('decimal', slot.column, evidence);
    if (!contradicts(evidence, this.layout.decimal)) return value;
    this.fail('againstDecimal', slot);
    return NaN;
  }

  /** The number or NaN, with nothing noted. */
  quietNumber(column: number): number {
    const { scanner, numbers } = this;
    this.blank = this.isEmpty(column);
    if (this.blank) return NaN;
    const mark = scanner.mark(column);
    const start = scanner.starts[column];
    const end = scanner.ends[column];
    if (mark === 0) return numbers.parse(scanner.bytes, start, end, this.layout.formats[column] as Format);
    if (mark !== Mark.number) return NaN;
    const value = numbers.parse(scanner.bytes, start + 1, end, Evidence.first);
    numbers.evidence = Evidence.none;
    return value;
  }

  /** YYYYMMDD, `BLANK`, or `BAD` once reported. */
  date(slot: Slot, inItsPlace?: Slot): number {
    const date = this.cellDate(slot);
    if (date !== BLANK || slot.value === undefined) return date;
    this.defaulted = true;
    // The row's own age or service comes before the config's date.
    return inItsPlace && !this.holdsNothing(inItsPlace.column) ? BLANK : fromIsoDate(slot.value);
  }

  private cellDate(slot: Slot): number {
    const { scanner, dates } = this;
    const { column } = slot;
    if (this.isEmpty(column)) return BLANK;
    const mark = scanner.mark(column);
    const start = scanner.starts[column] + (mark === 0 ? 0 : 1);
    const date = dates.parse(scanner.bytes, start, scanner.ends[column], this.layout.formats[column] as Format);
    if (date <= 0) return this.oddDate(slot, date);
    if (mark === Mark.date) this.evidence.add('date', column, date % 100 > 12 ? DateCell.lateDay : DateCell.earlyDay);
    if (dates.evidence === Evidence.none) return date;
    this.evidence.add('date', column, dates.evidence);
    if (!contradicts(dates.evidence, this.layout.dateOrder)) return date;
    this.fail('againstDateOrder', slot);
    return BAD;
  }

  /** Empty, or the lone dash that many rosters have in every unused cell. */
  isEmpty(column: number): boolean {
    const { scanner } = this;
    if (scanner.isEmpty(column)) return true;
    return scanner.ends[column] - scanner.starts[column] === 1 && scanner.bytes[scanner.starts[column]] === DASH;
  }

  holdsNothing(column: number): boolean {
    if (this.isEmpty(column)) return true;
    const first = this.scanner.bytes[this.scanner.starts[column]];
    return !(first >= ZERO && first <= ZERO + 9) && isNothing(this.scanner.text(column));
  }

  /** An error cell, or its text in a CSV file. */
  holdsError(column: number): boolean {
    return this.scanner.mark(column) === Mark.error || isErrorText(this.scanner.text(column));
  }

  private failNumber(slot: Slot): number {
    const text = this.scanner.text(slot.column);
    this.blank = isNothing(text) || /^R\$\s*-$/.test(text);
    if (!this.blank) this.fail(this.holdsError(slot.column) ? 'errorCell' : 'notNumber', slot);
    return NaN;
  }

  private oddDate(slot: Slot, why: number): number {
    const text = this.scanner.text(slot.column);
    if (isNothing(text) || ZERO_DATE.test(text)) return BLANK;
    const isSerial = Number(text) >= SERIALS.least && Number(text) <= SERIALS.most;
    if (isSerial && this.scanner.mark(slot.column) === Mark.number) {
      this.evidence.add('date', slot.column, DateCell.serial);
      return serialToDate(Number(text), this.layout.dialect.date1904 ?? false);
    }
    if (isSerial) this.fail('serialDate', slot);
    else if (why === NoDate.impossible) this.fail('impossibleDate', slot);
    else if (why === NoDate.twoDigitYear) this.fail('twoDigitYear', slot);
    else this.fail(this.holdsError(slot.column) ? 'errorCell' : 'notDate', slot);
    return BAD;
  }

  private issue(kind: IssueKind, { name, column }: Slot, details?: object): Issue {
    const { scanner } = this;
    return { kind, line: scanner.line, name, column, value: scanner.text(column), details } as Issue;
  }
}

function contradicts(evidence: Evidence, setting: Format | undefined): boolean {
  return setting !== undefined && evidence + setting === Evidence.first + Evidence.second;
}

export function isErrorText(text: string): boolean {
  return /^#(?:N\/[AD]|[A-ZÚ/0]+[!?]|#+|UNCALCULATED)$/.test(text);
}
