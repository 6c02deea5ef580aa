import { ABSENT, ageInYears, MOST_CHILDREN } from '../../../../src/basis/member.js';
import { MonthCounter } from '../../../io/input/calendar.js';
import type { RosterBatch } from '../types.js';
import { monthsOfLife, YOUNGEST_WORKER } from './ages.js';
import { BAD, BLANK, type CellReader } from './cell-reader.js';

/** Puts a member's children into a row of the batch: those on the record, or else those in a list of dependants. */
export class ChildReader {
  private readonly months: MonthCounter;
  /** Of the current record, in completed months. */
  private ages: number[] = [];

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
    private readonly childAgeMonths: Int16Array,
  ) {
    this.months = new MonthCounter(cells.layout.valuationDate);
  }

  read(row: number, hasFamily: boolean): void {
    const { cells } = this;
    for (let child = 0; child < MOST_CHILDREN; child++) this.childAgeMonths[row * MOST_CHILDREN + child] = ABSENT;
    if (!hasFamily) return;
    if (this.ages.length > 0) this.ages = [];
    for (const slot of cells.layout.children) {
      const born = cells.date(slot);
      if (born === BLANK) continue;
      const months = monthsOfLife(cells, this.months, born, slot);
      if (months !== BAD && this.isTooOld(months, row)) cells.warn('oldChild', slot, { age: YOUNGEST_WORKER });
      this.ages.push(months);
    }
    if (this.ages.length > 0) this.keep(row);
  }

  /** Takes the birth dates from `start` up to the next 0, and tells whether they are used. */
  link(row: number, births: Int32Array, start: number): boolean {
    const { cells } = this;
    const { id } = cells.layout.fields;
    const listed = [...births.subarray(start, births.indexOf(BLANK, start))];
    const ages = listed.map((born) => (born === BAD ? BAD : this.months.since(born))).sort((a, b) => a - b);
    if (this.ages.length > 0) {
      if (ages.join() !== this.ages.join()) cells.warn('otherChildren', id);
      return false;
    }
    if (ages.includes(BAD)) cells.fail('badChildRow', id);
    else if (this.isTooOld(ages[ages.length - 1], row)) cells.warn('oldChild', id, { age: YOUNGEST_WORKER });
    this.ages = ages;
    this.keep(row);
    return true;
  }

  private isTooOld(months: number, row: number): boolean {
    const own = this.batch.ageMonths[row];
    return own >= 0 && own - months < 12 * YOUNGEST_WORKER;
  }

  private keep(row: number): void {
    const { cells, ages } = this;
    const { fields, childAgeLimit = 0, ages: rule } = cells.layout;
    if (ages.length > 1) ages.sort((a, b) => a - b);
    if (ages.length > MOST_CHILDREN && ageInYears(ages[MOST_CHILDREN], rule) < childAgeLimit)
      cells.fail('manyChildren', fields.id, { most: MOST_CHILDREN });
    for (let child = 0; child < Math.min(ages.length, MOST_CHILDREN); child++)
      this.childAgeMonths[row * MOST_CHILDREN + child] = ages[child];
  }
}
