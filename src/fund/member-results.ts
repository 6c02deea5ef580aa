import { dayFrom, inYears, originOf, type Day } from '../formula/dates.js';
import { givesText } from '../formula/uses.js';
import { DAY, factsOf } from '../model/inputs.js';
import { resultModels, type ResultModel } from '../model/results.js';
import type { Basis, Result } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { formulasOfResults } from '../basis/formulas.js';
import { ageInYears, memberAt, STATUSES, type MemberBatch } from '../basis/member.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { Evaluation } from '../worksheet/evaluate.js';
import type { Node } from '../worksheet/graph.js';
import { cohortIndex, COHORTS } from './layout.js';
import { MemberSlots } from './member-slots.js';
import { ResultColumn } from './result-column.js';
import { MemberFault } from './valuer.js';

const ACTIVE = STATUSES.indexOf('active');

/** A time further off than this many years is in nobody's life, and stands for never. */
const NEVER = 150;

/** The days of a leap year. In another, 29 February stands for the 28th. */
const DAYS = Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(2000, 0, day + 1))).map((date) => [
  date.getUTCMonth() + 1,
  date.getUTCDate(),
]);

function dayOf(year: number, index: number): Day {
  const [month, day] = DAYS[index];
  return [year, month, Number.isNaN(inYears(year, month, day)) ? day - 1 : day];
}

interface Column extends ResultModel {
  result: Result;
  values: ResultColumn;
}

/** Results that one run of a kernel gives: for each, whether it was found, and its value. */
interface Together {
  columns: Column[];
  nodes: Node[];
  kernel: Kernel;
}

/** Works out the config's `results`: the columns of `members.csv` that are not money to be added up. */
export class MemberResults {
  private readonly slots: MemberSlots;
  private readonly columns: Column[];
  private readonly runs: Together[];
  private readonly origin: number;
  private readonly outcome: Float64Array;

  constructor(
    private readonly basis: Basis,
    valuationDate: string,
  ) {
    this.origin = originOf(valuationDate);
    this.slots = new MemberSlots(basis, formulasOfResults(basis));
    this.columns = resultModels(basis).map(({ forActives, found, value }, at) => {
      const result = basis.results[at];
      return { forActives, found, value, result, values: this.columnFor(result) };
    });
    this.outcome = new Float64Array(2 * this.columns.length);
    // Plain results mostly share their formulas. One that looks for a first time has a search of its own.
    const plain = (wanted: boolean): Column[] =>
      this.columns.filter(({ result, forActives }) => !result.first && forActives === wanted);
    const searches = this.columns.filter(({ result }) => result.first).map((column) => [column]);
    this.runs = [plain(true), plain(false), ...searches]
      .filter(({ length }) => length > 0)
      .map((columns) => {
        const nodes = columns.flatMap(({ found, value }) => [found, value]);
        return { columns, nodes, kernel: compile(nodes, [], this.slots, COHORTS) };
      });
  }

  /** The next batch overwrites them. @throws MemberFault */
  of(batch: MemberBatch): ResultColumn[] {
    const columns = this.columns.map(({ values }) => values);
    for (const column of columns) column.open(batch.length);
    this.slots.open(batch);
    for (let row = 0; row < batch.length; row++) this.fillRow(batch, row);
    return columns;
  }

  private columnFor({ first, value, isDate }: Result): ResultColumn {
    if (isDate || (first?.of === 'date' && !value)) return new ResultColumn(written, true);
    // A batch has codes of its own for the roster's texts.
    if (value && givesText(value.expression)) return new ResultColumn((code) => this.slots.textOf(code), false);
    return new ResultColumn((number) => number, true);
  }

  private fillRow(batch: MemberBatch, row: number): void {
    const { runs } = this;
    const age = ageInYears(batch.ageMonths[row], this.basis.ages);
    this.slots.load(batch, row, age);
    for (let run = 0; run < runs.length; run++)
      if (runs[run].columns[0].forActives === (batch.status[row] === ACTIVE)) this.fill(runs[run], batch, row, age);
  }

  private fill(run: Together, batch: MemberBatch, row: number, age: number): void {
    const { outcome } = this;
    const { columns } = run;
    const { first, value } = columns[0].result;
    if (first?.of === 'date') {
      const day = this.firstDay(run, batch, row, age);
      if (!day) return;
      if (!value) return columns[0].values.set(row, numbered(day));
    } else this.work(run, batch, row, age, 0, this.basis.firstYear);
    for (let at = 0; at < columns.length; at++) {
      const { result, values } = columns[at];
      const number = outcome[2 * at + 1];
      if (outcome[2 * at] === 0 || (result.isDate && !(Math.abs(number) < NEVER))) continue;
      values.set(row, result.isDate ? numbered(dayFrom(this.origin + number)) : number);
    }
  }

  private firstDay(run: Together, batch: MemberBatch, row: number, age: number): Day | undefined {
    const { basis, origin } = this;
    const hired = origin + (batch.numbers.get('hire_date')?.[row] ?? NaN);
    const since = Number.isNaN(hired) ? origin - batch.service[row] : hired;
    const lastYear = basis.firstYear + Math.max(0, basis.decrements.finalAge - age) + 1;
    return firstDay(since, lastYear, (date, year) => {
      this.work(run, batch, row, age, date - origin, year);
      return this.outcome[0] !== 0;
    });
  }

  /** Fills `outcome`, for the day at this `time`. */
  private work(
    { kernel, nodes }: Together,
    batch: MemberBatch,
    row: number,
    age: number,
    time: number,
    year: number,
  ): void {
    const { outcome } = this;
    this.slots.setDay(time, year);
    let isSound = kernel.run(cohortIndex(batch.sex[row], age), outcome, 0);
    for (let at = 0; at < nodes.length; at++) isSound &&= Number.isFinite(outcome[at]);
    if (isSound) return;
    const member = factsOf(memberAt(batch, row), this.basis.ages);
    const steps = new Evaluation({
      ...member,
      facts: { ...member.facts, [DAY.time.name]: time, [DAY.year.name]: year },
    });
    try {
      for (const node of nodes) steps.value(node);
    } catch (error) {
      throw error instanceof ValuationFault ? new MemberFault(row, error) : error;
    }
    throw new Error('The kernel refused a result that the evaluation accepts.');
  }
}

/** Of YYYYMMDD. */
const written = (date: number): string => String(date).replace(/(..)(..)$/, '-$1-$2');

const numbered = ([year, month, day]: Day): number => 10_000 * year + 100 * month + day;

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
