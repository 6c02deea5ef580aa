import type { Flow } from '../model/model.js';
import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { SEXES, STATUSES } from '../basis/member.js';
import type { Figures, Group } from '../basis/results.js';
import { REACH } from '../worksheet/graph.js';
import { Register } from '../worksheet/register.js';
import { AGES, cohortIndex, GROUP, TallyLayout } from './layout.js';

/** The running totals of one batch: by group, by year, and then by the key of each lookup. */
export type BatchTally = Float64Array[];

/** The running totals of a whole roster. Batches are added in roster order, so the last digit is the same anywhere. */
export class Tally {
  readonly layout: TallyLayout;
  private readonly sums: Float64Array;
  private readonly years: Float64Array;
  private readonly registers: Register[];

  constructor(basis: Basis) {
    const layout = (this.layout = new TallyLayout(basis));
    this.sums = layout.groups();
    this.years = new Float64Array(REACH * layout.byYear.length);
    this.registers = [...layout.byKey].map(([{ key }, flows]) => new Register(key.length, flows.length));
  }

  add([groups, years, ...keyed]: BatchTally): void {
    addInto(this.sums, groups);
    addInto(this.years, years);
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

  groups(): Group[] {
    const { layout, sums } = this;
    const groups: Group[] = [];
    for (const [statusIndex, status] of STATUSES.entries()) {
      for (const [sexIndex, sex] of SEXES.entries()) {
        for (let age = 0; age < AGES; age++) {
          const at = layout.group(statusIndex, cohortIndex(sexIndex, age));
          const members = sums[at + GROUP.members];
          if (members === 0) continue;
          const figures = Object.fromEntries(
            layout.columns.map((name, column) => [name, sums[at + GROUP.figures + column]]),
          );
          groups.push({
            status,
            sex,
            age,
            members,
            amount: sums[at + GROUP.amount],
            service: sums[at + GROUP.service],
            figures,
          });
        }
      }
    }
    return groups;
  }

  totals(): Figures {
    const groups = this.groups();
    return Object.fromEntries(this.layout.columns.map((name) => [name, sum(groups, ({ figures }) => figures[name])]));
  }
}

function addInto(totals: Float64Array, sums: Float64Array): void {
  for (let at = 0; at < sums.length; at++) totals[at] += sums[at];
}
