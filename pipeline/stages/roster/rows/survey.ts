import { STATUSES } from '../../../../src/basis/member.js';
import { DateParser, NoDate } from '../../../io/input/date-parser.js';
import { Evidence } from '../../../io/input/evidence.js';
import type { CellReader } from './cell-reader.js';
import { DistinctCells } from './distinct.js';
import type { Example, Sighting } from './findings.js';
import { NUMBER_FIELDS, type Field } from '../layout/headings.js';
import type { Watched } from '../layout/layout.js';
import { ACTIVE, BENEFICIARY, DEFERRED, RETIRED } from './statuses.js';
import type { RosterBatch } from '../types.js';
import {
  codeKey,
  DIED,
  DISABILITY,
  furtherCodes,
  isNothing,
  LEFT,
  meaningOf,
  MENTIONS_LEAVING,
  UNKNOWN,
} from '../layout/words.js';

/** A column with more kinds of cell than this in one chunk holds names, amounts or dates, and has shown which. */
const MOST_DISTINCT = 64;
/** Remarks are worth reading for longer, and to the end in a workbook or a small file. */
const MOST_REMARKS = 500;
const SMALL_CHUNK = 1 << 19;
const MOST_REMEMBERED = 20_000;
const LONGEST = 200;

// A cell's verdict has a bit for each status at which it is alarming, and then these.
const [FILLED, UNKNOWN_STATUS, SAYS_NO, IS_DATE, HAS_WORDS] = [1, 2, 4, 8, 16].map((bit) => bit << STATUSES.length);
const ALL = FILLED - 1;

const NO = /^(?:n|no|nao|non|false|falso|0|0[0/.: -]*)$/;
const DENIAL = /\b(?:nao|non|not|no|sem|sin|sans)\b/;
const STOPPED =
  /^(?:cancelad[oa]|cancell?ed|encerrad[oa]|cessad[oa]|ceased|extint[oa]|suspens[oa]|suspended|suspendid[oa])\b/;
const INACTIVE = /^(?:inactive|inactiv[oa]|inactif)s?$/;
const MONTH = /^(?:(?:0?[1-9]|1[0-2])[/-](?:19|20)\d\d|(?:19|20)\d\d[/-](?:0[1-9]|1[0-2]))$/;
const NAMED_MONTH =
  /^(?:jan|ene|fe[vb]|mar|a[bpv]r|ma[iy]|jui?[nl]|ago|aug|aou|se[tp]|out|oct|nov|d[ei][zc])[a-z]*\.?[ /-](?:19|20)?\d\d$/i;
/** What databases write for a date that has not come. */
const NO_DATE = /\b9999\b|^\W?(?:99991231|1899-12-3[01]|1900-01-01|3[01]\/12\/1899|0?1\/0?1\/1900)/;
const STATUS_WORDS = furtherCodes('status', 2);
const dates = new DateParser();

/** Looks at what a column that is not read holds, in the rows that are valued. */
export class ColumnSurvey {
  readonly sighting: Sighting;
  private readonly column: number;
  private readonly rivalOf: Field | undefined;
  private readonly distinct: DistinctCells;
  private readonly sexes: DistinctCells;
  private done = false;

  constructor(
    private readonly cells: CellReader,
    { column, rivalOf }: Watched,
  ) {
    this.column = column;
    this.rivalOf = rivalOf;
    // With every key from the start, all sightings have one shape.
    this.sighting = {
      column,
      dates: 0,
      others: 0,
      varies: false,
      first: undefined,
      alarming: undefined,
      differs: undefined,
      unknownStatus: undefined,
      no: undefined,
    };
    this.distinct = new DistinctCells(cells.scanner, (text) => this.judge(text));
    this.sexes = new DistinctCells(cells.scanner, (text) => meaningOf('sex', text, cells.layout.fields.sex.codes));
  }

  add(batch: RosterBatch, row: number): void {
    const { sighting, column, rivalOf } = this;
    if (this.cells.isEmpty(column)) return void (sighting.varies = true);
    if (rivalOf && !sighting.differs && this.differs(rivalOf, batch, row)) sighting.differs = this.example();
    if (this.done) return;
    const verdict = this.distinct.get(column);
    if (verdict & FILLED) sighting.first ??= this.example();
    if (verdict & (1 << batch.status[row])) sighting.alarming ??= this.example();
    if (verdict & SAYS_NO && batch.status[row] === ACTIVE) sighting.no ??= this.example();
    if (verdict & UNKNOWN_STATUS) sighting.unknownStatus ??= this.example();
  }

  private differs(field: Field, batch: RosterBatch, row: number): boolean {
    const { cells, column } = this;
    const slot = cells.layout.fields[field];
    const isActive = batch.status[row] === ACTIVE;
    if (field === 'benefit' ? isActive : !isActive && ['salary', 'hire_date', 'service'].includes(field)) return false;
    if (cells.holdsNothing(column)) return false;
    if (field === 'sex')
      return (
        this.sexes.get(column) === 1 - batch.sex[row] && cells.scanner.text(column) !== cells.scanner.text(slot.column)
      );
    if (NUMBER_FIELDS.includes(field))
      return cells.quietNumber(column) > 0 && cells.quietNumber(column) !== cells.quietNumber(slot.column);
    const text = cells.scanner.text(column);
    const read = field === 'birth_date' ? batch.birthDate[row] : batch.hireDate[row];
    return (
      text !== cells.scanner.text(slot.column) &&
      [Evidence.first, Evidence.second].every((order) => cells.dates.parseText(text, order) !== read)
    );
  }

  private judge(text: string): number {
    const { sighting, distinct } = this;
    const { scanner, layout } = this.cells;
    const verdict =
      this.column === layout.fields.status.column ? verdictOn(text, layout.fields.status.codes) : remembered(text);
    const mostRemarks = scanner.bytes.length < SMALL_CHUNK ? Infinity : MOST_REMARKS;
    sighting.varies ||= distinct.size > 1;
    this.done = distinct.size >= (verdict & HAS_WORDS ? mostRemarks : MOST_DISTINCT);
    if (verdict & FILLED) sighting[verdict & IS_DATE ? 'dates' : 'others']++;
    return verdict;
  }

  private example(): Example {
    const { scanner } = this.cells;
    return { line: scanner.line, value: scanner.text(this.column).slice(0, LONGEST) };
  }
}

const verdicts = new Map<string, number>();

/** Every chunk has the same departments and job titles, and judging one costs as much as reading several rows. */
function remembered(text: string): number {
  let verdict = verdicts.get(text);
  if (verdict !== undefined) return verdict;
  if (verdicts.size === MOST_REMEMBERED) verdicts.clear();
  verdict = verdictOn(text);
  if (text.length <= LONGEST) verdicts.set(text, verdict);
  return verdict;
}

function verdictOn(text: string, codes = STATUS_WORDS): number {
  if (isNothing(text) || NO_DATE.test(text)) return 0;
  const key = codeKey(text.slice(0, LONGEST));
  if (NO.test(key)) return SAYS_NO;
  if (isDate(text)) return FILLED | IS_DATE;
  const status = meaningOf('status', text, codes);
  const words = /\p{L}{3}/u.test(key) ? HAS_WORDS | (DENIAL.test(key) ? 0 : alarmingFor(key, status)) : 0;
  return FILLED | (status === UNKNOWN ? UNKNOWN_STATUS : 0) | words;
}

/** The statuses, as bits, of members who would be valued wrongly if these words were true of them. */
function alarmingFor(key: string, status: number): number {
  if (STOPPED.test(key)) return ALL & ~(1 << DEFERRED);
  if (status === BENEFICIARY && !/^(?:viuv|viud|veu|widow)/.test(key)) return (1 << ACTIVE) | (1 << RETIRED);
  // On a survivor's row, a death is the member's.
  if (DIED.test(key)) return ALL & ~(1 << BENEFICIARY);
  if (DISABILITY.test(key)) return (1 << ACTIVE) | (1 << RETIRED);
  return LEFT.test(key) || MENTIONS_LEAVING.test(key) || INACTIVE.test(key) || status === RETIRED || status === DEFERRED
    ? 1 << ACTIVE
    : 0;
}

function isDate(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const date = dates.parseText(text, Evidence.first);
  return (
    date === NoDate.twoDigitYear ||
    (date >= 1899_00_00 && date < 2200_00_00) ||
    NAMED_MONTH.test(text) ||
    MONTH.test(text)
  );
}
