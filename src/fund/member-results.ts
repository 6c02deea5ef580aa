import { dayFrom, inYears, originOf, type Day } from '../formula/dates.js';
import { givesText } from '../formula/uses.js';
import { DAY, factsOf } from '../model/inputs.js';
import { resultModel, type ResultModel } from '../model/results.js';
import type { Basis, Result } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { formulasOfResults } from '../basis/formulas.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { Evaluation } from '../worksheet/evaluate.js';
import { cohortIndex, COHORTS } from './layout.js';
import { MemberSlots } from './member-slots.js';
import { MemberFault } from './valuer.js';

/** A date is YYYY-MM-DD. Undefined where a result does not apply, or its condition never holds. */
export type ResultValue = number | string | undefined;

const ACTIVE = STATUSES.indexOf('active');

/** A time further off than this many years is in nobody's life, and stands for never. */
const NEVER = 150;

const written = ([year, month, day]: Day): string =>
  `${year}-${month < 10 ? 0 : ''}${month}-${day < 10 ? 0 : ''}${day}`;

/** The days of a leap year. In another, 29 February stands for the 28th. */
const DAYS = Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(2000, 0, day + 1))).map((date) => [
  date.getUTCMonth() + 1,
  date.getUTCDate(),
]);

function dayOf(year: number, index: number): Day {
  const [month, day] = DAYS[index];
  return [year, month, Number.isNaN(inYears(year, month, day)) ? day - 1 : day];
}

/** Works out the config's `results`: the columns of `members.csv` that are not money to be added up. */
export class MemberResults {
  private readonly slots: MemberSlots;
  private readonly columns: (ResultModel & { result: Result; kernel: Kernel; isText: boolean })[];
  private readonly origin: number;
  /** Whether it was found, and its value. */
  private readonly outcome = new Float64Array(2);

  constructor(
    private readonly basis: Basis,
    valuationDate: string,
  ) {
    this.origin = originOf(valuationDate);
    this.slots = new MemberSlots(basis, formulasOfResults(basis));
    this.columns = basis.results.map((result) => {
      const model = resultModel(basis, result);
      const kernel = compile([model.found, model.value], [], this.slots, COHORTS);
      return { ...model, result, kernel, isText: result.value !== undefined && givesText(result.value.expression) };
    });
  }

  /** For each row. @throws MemberFault */
  of(batch: MemberBatch): ResultValue[][] {
    this.slots.open(batch);
    return Array.from({ length: batch.length }, (_, row) => {
      try {
        return this.ofRow(batch, row);
      } catch (error) {
        throw error instanceof ValuationFault ? new MemberFault(row, error) : error;
      }
    });
  }

  private ofRow(batch: MemberBatch, row: number): ResultValue[] {
    const { basis, slots, outcome, origin } = this;
    const age = ageInYears(batch.ageMonths[row], basis.ages);
    slots.load(batch, row, age);
    return this.columns.map(({ result, kernel, isText, forActives, found, value }) => {
      if (forActives !== (batch.status[row] === ACTIVE)) return undefined;
      const holds = (time = 0, year = basis.firstYear): boolean => {
        slots.setDay(time, year);
        if (kernel.run(cohortIndex(batch.sex[row], age), outcome, 0) && Number.isFinite(outcome[0] + outcome[1]))
          return outcome[0] !== 0;
        const member = factsOf(memberAt(batch, row), basis.ages);
        const steps = new Evaluation({
          ...member,
          facts: { ...member.facts, [DAY.time.name]: time, [DAY.year.name]: year },
        });
        for (const node of [found, value]) steps.value(node);
        throw new Error('The kernel refused a result that the evaluation accepts.');
      };
      if (result.first?.of === 'date') {
        const hired = origin + (batch.numbers.get('hire_date')?.[row] ?? NaN);
        const since = Number.isNaN(hired) ? origin - batch.service[row] : hired;
        const lastYear = basis.firstYear + Math.max(0, basis.decrements.finalAge - age) + 1;
        const day = firstDay(since, lastYear, (date, year) => holds(date - origin, year));
        if (!day || !result.value) return day && written(day);
      } else if (!holds()) return undefined;
      if (result.isDate) return Math.abs(outcome[1]) < NEVER ? written(dayFrom(origin + outcome[1])) : undefined;
      return isText ? slots.textOf(outcome[1]) : outcome[1];
    });
  }
}

/**
 * The first day from the date `since`, in years, on which something `holds`; that is the last day asked about. Rules
 * may tighten on 1 January, so each year is searched apart. Within one, what holds is taken to hold until its end.
 */
function firstDay(since: number, lastYear: number, holds: (date: number, year: number) => boolean): Day | undefined {
  const holdsOn = (year: number, index: number): boolean => {
    const date = inYears(...dayOf(year, index));
    return date > since - 1e-9 && holds(date, year);
  };
  for (let year = Math.floor(since + 1e-9); year <= lastYear; year++) {
    let [before, after] = [-1, DAYS.length - 1];
    if (!holdsOn(year, after)) continue;
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (holdsOn(year, middle)) after = middle;
      else before = middle;
    }
    holdsOn(year, after);
    return dayOf(year, after);
  }
  return undefined;
}
