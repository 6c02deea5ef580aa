import type { Flow } from '../model/model.js';
import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { SEXES, STATUSES } from '../basis/member.js';
import type { Figures, AgeGroup } from '../basis/results.js';
import { REACH } from '../worksheet/graph.js';
import { Register } from '../worksheet/register.js';
import { AGES, COHORTS, SUMS, TallyLayout } from './layout.js';

/** The running totals of one batch: by age group, by year, and then by the key of each lookup. */
export type BatchTally = Float64Array[];

/** The running totals of a roster, or a group of it. Batches are added in roster order, so the last digit is the same anywhere. */
export class Tally {
  private readonly sums: Register;
  private readonly years: Float64Array;
  private readonly registers: Register[];

  constructor(
    basis: Basis,
    readonly layout = new TallyLayout(basis),
  ) {
    this.sums = new Register(1, layout.width);
    this.years = new Float64Array(REACH * layout.byYear.length);
    this.registers = [...layout.byKey].map(([{ key }, flows]) => new Register(key.length, flows.length));
  }

  add([sums, years, ...keyed]: BatchTally): void {
    this.sums.add(sums);
    for (let at = 0; at < years.length; at++) this.years[at] += years[at];
    keyed.forEach((entries, index) => this.registers[index].add(entries));
  }

  /** Each flow that is added up by year, with its sums from year 0. */
  byYear(): [Flow, number[]][] {
    const flows = this.layout.byYear;
    return flows.map((flow, column) => [
      flow,
      Array.from({ length: REACH }, (_, t) => this.years[t * flows.length + column]),
    ]);
  }

  /** The flows of each lookup, with their sums for each key. */
  byKey(): [Flow[], ReturnType<Register['entries']>][] {
    return [...this.layout.byKey.values()].map((flows, index) => [flows, this.registers[index].entries()]);
  }

  /** In the order of status, sex and age. */
  ageGroups(): AgeGroup[] {
    return this.sums.entries().map(({ key: [index], values }) => ({
      status: STATUSES[Math.floor(index / COHORTS)],
      sex: SEXES[Math.floor((index % COHORTS) / AGES)],
      age: index % AGES,
      members: values[SUMS.members],
      amount: values[SUMS.amount],
      service: values[SUMS.service],
      figures: Object.fromEntries(this.layout.columns.map((name, column) => [name, values[SUMS.figures + column]])),
    }));
  }

  totals(): Figures {
    const groups = this.ageGroups();
    return Object.fromEntries(this.layout.columns.map((name) => [name, sum(groups, ({ figures }) => figures[name])]));
  }
}
