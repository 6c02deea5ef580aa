import { ageInYears, OLDEST_MEMBER } from '../../../../src/basis/member.js';
import { MonthCounter } from '../../../io/input/calendar.js';
import { NO_COLUMN, type Layout, type Slot } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';
import { ageSlot, monthsOfLife, YOUNGEST_WORKER } from './ages.js';
import { BAD, BLANK, type CellReader } from './cell-reader.js';

/** An age or a length of service may have been rounded, or counted at another date in the year. */
const YEARS_APART = 1.5;

/** Reads a member's age, and an active's service, each from a date or from years. */
export class AgeReader {
  private readonly fields: Layout['fields'];
  private readonly months: MonthCounter;
  private readonly serviceMonths: MonthCounter;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    const { fields, valuationDate, serviceEnd } = cells.layout;
    this.fields = fields;
    this.months = new MonthCounter(valuationDate);
    this.serviceMonths = new MonthCounter(serviceEnd);
  }

  /** Leaves a negative `ageMonths` if there is none. */
  readAge(row: number): void {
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

  readService(row: number): void {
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
    if (ageInYears(ageMonths, ages) >= finalAge)
      cells.warn('pastFinalAge', ageSlot(cells, this.batch, row), { finalAge });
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
}
