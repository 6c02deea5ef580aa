import { ABSENT, ageInYears, OLDEST_MEMBER } from '../../../../src/basis/member.js';
import type { Layout, Slot } from '../layout/layout.js';
import { TEMPORARY_PENSION_END } from '../layout/sprev.js';
import { UNKNOWN } from '../layout/words.js';
import type { RosterBatch } from '../types.js';
import { ageSlot, YOUNGEST_WORKER } from './ages.js';
import type { CellReader } from './cell-reader.js';
import { CodedColumn, NO_CODE } from './coded-column.js';
import { BENEFICIARY, DEFERRED } from './statuses.js';

const ADULT = 18;
const TEMPORARY = 1;

/** Reads the ages at which a pension starts and ends. */
export class TermReader {
  private readonly fields: Layout['fields'];
  private readonly duration: CodedColumn;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    const { fields } = cells.layout;
    this.fields = fields;
    this.duration = new CodedColumn(cells, 'duration', fields.duration);
  }

  read(row: number, status: number): void {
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
    const duration = cells.blank && status === BENEFICIARY ? this.duration.optional() : UNKNOWN;
    if (duration === NO_CODE && known && age < ADULT)
      cells.warn('lifelongChild', ageSlot(cells, this.batch, row), { age: ADULT });
    if (duration === TEMPORARY) {
      const years = this.wholeYears(fields.duration_years);
      end = years > 0 ? age + years : (cells.layout.temporaryEndAge ?? TEMPORARY_PENSION_END);
      slot = fields.duration;
    }
    batch.endAge[row] = end;
    if (known && end !== ABSENT && end <= start) cells.warn('ended', slot, { age: end });
    if (known && status !== BENEFICIARY && age < YOUNGEST_WORKER)
      cells.warn('tooYoung', ageSlot(cells, this.batch, row), { age: YOUNGEST_WORKER });
  }

  private wholeYears(slot: Slot): number {
    const years = this.cells.number(slot);
    if (Number.isNaN(years)) return ABSENT;
    if (Number.isInteger(years) && years >= 0 && years <= OLDEST_MEMBER) return years;
    this.cells.fail('notWholeYears', slot, { most: OLDEST_MEMBER });
    return ABSENT;
  }
}
